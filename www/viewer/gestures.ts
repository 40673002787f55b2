// Wheel, drag, pinch and keys, as two kinds of gesture: to steer the view, and to turn a figure in space.

/** A place on the stage, from 0 to 1 across and down. */
export type Spot = [x: number, y: number];

export interface Steerable {
  /** Carries what is at `from` to `to`, and magnifies about it. */
  steer(from: Spot, to: Spot, magnify: number): void;
  /** Moves the front of a figure in space, by degrees. */
  turn(right: number, down: number): void;
  /** A pointer or a key is no longer down. */
  letGo(): void;
  zoomIn(): void;
  fit(): void;
  /** Whether the wheel and touch belong to the figure just now, and not to the page around it. */
  readonly isEngaged: boolean;
  /** Whether a drag or an arrow key turns it, and pans only with Shift. */
  readonly isInSpace: boolean;
}

export const MIDDLE: Spot = [0.5, 0.5];
const PAN = 0.1;
/** In degrees: for a key, and for a drag across the stage's shorter side. */
const TURN_BY_KEY = 5;
const TURN_BY_DRAG = 200;

function arrow(right: number, down: number): (target: Steerable, event: KeyboardEvent) => void {
  return (target, { shiftKey }) =>
    target.isInSpace && !shiftKey
      ? target.turn(right * TURN_BY_KEY, down * TURN_BY_KEY)
      : target.steer(MIDDLE, [0.5 - right * PAN, 0.5 - down * PAN], 1);
}

const KEYS: Record<string, (target: Steerable, event: KeyboardEvent) => void> = {
  '+': (target) => target.zoomIn(),
  '=': (target) => target.zoomIn(),
  '-': (target) => target.steer(MIDDLE, MIDDLE, 1 / 2),
  '0': (target) => target.fit(),
  ArrowLeft: arrow(-1, 0),
  ArrowRight: arrow(1, 0),
  ArrowUp: arrow(0, -1),
  ArrowDown: arrow(0, 1),
};

/** Acts on a key that zooms, pans or turns, if this is one. */
export function steerByKey(target: Steerable, event: KeyboardEvent): void {
  const act = KEYS[event.key];
  if (!act || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  act(target, event);
}

export function spotOf(stage: Element, { clientX, clientY }: MouseEvent): Spot {
  const box = stage.getBoundingClientRect();
  return [(clientX - box.left) / box.width, (clientY - box.top) / box.height];
}

export function listenForGestures(stage: HTMLElement, target: Steerable): void {
  stage.addEventListener('keydown', (event) => steerByKey(target, event));

  stage.addEventListener('keyup', () => target.letGo());

  const onWheel = (event: WheelEvent): void => {
    if (!target.isEngaged) return;
    event.preventDefault();
    const pixels = event.deltaY * ([1, 32, 400][event.deltaMode] ?? 1);
    // A pinch on a trackpad arrives as a wheel with the control key, in much smaller steps.
    const doublings = event.ctrlKey ? -Math.max(-40, Math.min(pixels, 40)) / 70 : -pixels / 250;
    const spot = spotOf(stage, event);
    target.steer(spot, spot, 2 ** Math.max(-8, Math.min(doublings, 8)));
  };
  stage.addEventListener('wheel', onWheel, { passive: false });

  stage.addEventListener('dblclick', (event) => {
    if (event.defaultPrevented) return;
    const spot = spotOf(stage, event);
    target.steer(spot, spot, event.shiftKey ? 1 / 3 : 3);
  });

  const pointers = new Map<number, PointerEvent>();
  let hasDragged = false;
  // The end of a drag is no click.
  stage.addEventListener('click', (event) => hasDragged && event.preventDefault(), { capture: true });
  stage.addEventListener('pointerdown', (event) => {
    if (event.button !== 0 || (event.pointerType !== 'mouse' && !target.isEngaged)) return;
    pointers.set(event.pointerId, event);
    hasDragged = false;
    if (event.isTrusted) stage.setPointerCapture(event.pointerId);
  });
  stage.addEventListener('pointermove', (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    const other = [...pointers.values()].find(({ pointerId }) => pointerId !== event.pointerId);
    // A click is rarely quite still, and should not move the view.
    if (!other && before.type === 'pointerdown' && distance(before, event) < 4) return;
    pointers.set(event.pointerId, event);
    hasDragged = true;
    if (other) {
      const magnify = Math.max(distance(event, other), 1) / Math.max(distance(before, other), 1);
      const between = (finger: PointerEvent): Spot => midpoint(spotOf(stage, finger), spotOf(stage, other));
      target.steer(between(before), between(event), magnify);
    } else if (target.isInSpace && !event.shiftKey) {
      const degrees = TURN_BY_DRAG / Math.min(stage.clientWidth, stage.clientHeight);
      target.turn((event.clientX - before.clientX) * degrees, (event.clientY - before.clientY) * degrees);
    } else {
      target.steer(spotOf(stage, before), spotOf(stage, event), 1);
    }
  });
  for (const ending of ['pointerup', 'pointercancel'] as const) {
    stage.addEventListener(ending, (event) => pointers.delete(event.pointerId) && target.letGo());
  }
}

function distance(a: MouseEvent, b: MouseEvent): number {
  return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
}

function midpoint(a: Spot, b: Spot): Spot {
  return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
}
