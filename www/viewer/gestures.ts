// Turns the keys, the wheel, double clicks, drags and pinches on the stage into navigation.
import type { Navigation } from './navigation.ts';
import { pointerPosition, STAGE_CENTER, type StagePoint } from './stage.ts';

interface Direction {
  right: number;
  down: number;
}

export const ARROW_DIRECTIONS: Record<string, Direction> = {
  ArrowLeft: { right: -1, down: 0 },
  ArrowRight: { right: 1, down: 0 },
  ArrowUp: { right: 0, down: -1 },
  ArrowDown: { right: 0, down: 1 },
};

/** A pointer often moves a little during a click. A shorter movement than this is not a drag. */
export const DRAG_THRESHOLD_PX = 4;

/** As a fraction of the stage. */
const PAN_PER_KEY = 0.1;
const DEGREES_PER_KEY = 5;
/** For a drag across the stage's shorter side. */
const DEGREES_PER_DRAG = 200;
const DOUBLE_CLICK_ZOOM = 3;
/** The distance between two fingers that pan wavers by up to this much. */
const PINCH_THRESHOLD_PX = 12;

/** Indexed by `WheelEvent.deltaMode`: pixels, lines or pages. */
const PIXELS_PER_WHEEL_UNIT = [1, 32, 400];
const WHEEL_PIXELS_PER_DOUBLING = 250;
const PINCH_PIXELS_PER_DOUBLING = 70;
const MAX_PINCH_PIXELS = 40;
const MAX_DOUBLINGS_PER_EVENT = 8;

export function listenForGestures(stage: HTMLElement, navigation: Navigation): void {
  stage.addEventListener('keydown', (event) => navigateByKey(navigation, event));
  stage.addEventListener('keyup', () => navigation.endGesture());
  listenForWheel(stage, navigation);
  listenForDoubleClicks(stage, navigation);
  listenForDrags(stage, navigation);
}

/** Whether a key press is still unhandled, and has no modifier but Shift. */
export function isPlainKeyPress(event: KeyboardEvent): boolean {
  return !event.defaultPrevented && !event.ctrlKey && !event.metaKey && !event.altKey;
}

/** Handles the keys that zoom, pan and rotate, and ignores all others. */
export function navigateByKey(navigation: Navigation, event: KeyboardEvent): void {
  if (!isPlainKeyPress(event)) return;
  const { key, shiftKey } = event;
  const arrow = ARROW_DIRECTIONS[key];

  if (key === '+' || key === '=') {
    navigation.zoomIn();
  } else if (key === '-') {
    navigation.zoomOut();
  } else if (key === '0') {
    navigation.fit();
  } else if (arrow && navigation.canRotate && !shiftKey) {
    navigation.rotate(arrow.right * DEGREES_PER_KEY, arrow.down * DEGREES_PER_KEY);
  } else if (arrow) {
    navigation.panAndZoom(STAGE_CENTER, [0.5 - arrow.right * PAN_PER_KEY, 0.5 - arrow.down * PAN_PER_KEY], 1);
  } else {
    return;
  }
  event.preventDefault();
}

function listenForWheel(stage: HTMLElement, navigation: Navigation): void {
  const onWheel = (event: WheelEvent): void => {
    if (!navigation.capturesScroll) return;
    event.preventDefault();
    const position = pointerPosition(stage, event);
    navigation.zoomTowardFigure(position, position, zoomFactorOf(event));
  };
  stage.addEventListener('wheel', onWheel, { passive: false });
}

function zoomFactorOf({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  const pixels = deltaY * (PIXELS_PER_WHEEL_UNIT[deltaMode] ?? 1);
  // A pinch on a trackpad arrives as a wheel event with the Control key, in much smaller steps.
  const doublings = ctrlKey
    ? -clampMagnitude(pixels, MAX_PINCH_PIXELS) / PINCH_PIXELS_PER_DOUBLING
    : -pixels / WHEEL_PIXELS_PER_DOUBLING;
  return 2 ** clampMagnitude(doublings, MAX_DOUBLINGS_PER_EVENT);
}

function listenForDoubleClicks(stage: HTMLElement, navigation: Navigation): void {
  stage.addEventListener('dblclick', (event) => {
    if (event.defaultPrevented) return;
    const position = pointerPosition(stage, event);
    navigation.zoomTowardFigure(position, position, event.shiftKey ? 1 / DOUBLE_CLICK_ZOOM : DOUBLE_CLICK_ZOOM);
  });
}

/** One pointer pans or rotates, and two pinch. */
function listenForDrags(stage: HTMLElement, navigation: Navigation): void {
  /** The last event handled for each pointer that is down, by pointer id. */
  const pointers = new Map<number, PointerEvent>();
  let hasDragged = false;
  /** A pinch steers only while it grows wider than this, in CSS pixels. */
  let maxSpread = 0;
  const otherPointer = (event: PointerEvent): PointerEvent | undefined =>
    [...pointers.values()].find(({ pointerId }) => pointerId !== event.pointerId);

  stage.addEventListener('pointerdown', (event) => {
    const scrollsPage = event.pointerType !== 'mouse' && !navigation.capturesScroll;
    if (event.button !== 0 || scrollsPage) return;
    const other = otherPointer(event);
    if (other) maxSpread = distanceBetween(event, other) + PINCH_THRESHOLD_PX;
    pointers.set(event.pointerId, event);
    hasDragged = false;
    // A synthetic event has no pointer to capture.
    if (event.isTrusted) stage.setPointerCapture(event.pointerId);
  });

  stage.addEventListener('pointermove', (event) => {
    const previous = pointers.get(event.pointerId);
    if (!previous) return;
    const other = otherPointer(event);
    const mayBeClick = !other && previous.type === 'pointerdown';
    if (mayBeClick && distanceBetween(previous, event) < DRAG_THRESHOLD_PX) return;
    pointers.set(event.pointerId, event);
    hasDragged = true;

    if (other) {
      const spread = distanceBetween(event, other);
      const factor = Math.max(spread, 1) / Math.max(distanceBetween(previous, other), 1);
      const from = midpoint(stage, previous, other);
      const to = midpoint(stage, event, other);
      // Two fingers that pan move in turn, so their spread wavers. That must not steer.
      if (spread > maxSpread) navigation.zoomTowardFigure(from, to, factor);
      else navigation.panAndZoom(from, to, factor);
      maxSpread = Math.max(maxSpread, spread);
    } else if (navigation.canRotate && !event.shiftKey) {
      const degreesPerPixel = DEGREES_PER_DRAG / Math.min(stage.clientWidth, stage.clientHeight);
      const right = (event.clientX - previous.clientX) * degreesPerPixel;
      const down = (event.clientY - previous.clientY) * degreesPerPixel;
      navigation.rotate(right, down);
    } else {
      navigation.panAndZoom(pointerPosition(stage, previous), pointerPosition(stage, event), 1);
    }
  });

  for (const type of ['pointerup', 'pointercancel'] as const) {
    stage.addEventListener(type, (event) => {
      const wasDown = pointers.delete(event.pointerId);
      if (wasDown) navigation.endGesture();
    });
  }

  // The browser fires a click at the end of a drag. Other listeners ignore one whose default is prevented.
  const cancelClickAfterDrag = (event: MouseEvent): void => {
    if (hasDragged) event.preventDefault();
  };
  stage.addEventListener('click', cancelClickAfterDrag, { capture: true });
}

/** In CSS pixels. */
export function distanceBetween(a: MouseEvent, b: MouseEvent): number {
  return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
}

function midpoint(stage: HTMLElement, a: MouseEvent, b: MouseEvent): StagePoint {
  const [ax, ay] = pointerPosition(stage, a);
  const [bx, by] = pointerPosition(stage, b);
  return [(ax + bx) / 2, (ay + by) / 2];
}

function clampMagnitude(value: number, max: number): number {
  return Math.max(-max, Math.min(value, max));
}
