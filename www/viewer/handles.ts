// Things on the stage that follow the figure, and can be moved by pointer or by keys.
import type { Point } from '#core';
import { svg } from '../dom/build.ts';
import { type Spot, spotOf } from './gestures.ts';
import type { Viewer } from './viewer.ts';

const NUDGES: Record<string, Spot> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** Puts an element at a point of the game, or hides it if that is off the stage. */
export function place(viewer: Viewer, element: HTMLElement, point: Point | undefined): void {
  const spot = point && viewer.spotAt(point);
  element.hidden = !spot?.every((at) => at > -0.1 && at < 1.1);
  // The styles say how far in from the edge a mark must stay, so as not to be cut off.
  const position = (at: number): string =>
    at < 0 || at > 1 ? `${at * 100}%` : `clamp(var(--inset, 0px), ${at * 100}%, 100% - var(--inset, 0px))`;
  if (spot) Object.assign(element.style, { left: position(spot[0]), top: position(spot[1]) });
}

export function pathLayer(...paths: SVGElement[]): SVGElement {
  return svg(
    'svg',
    { class: 'layer', viewBox: '0 0 1 1', preserveAspectRatio: 'none', 'aria-hidden': 'true' },
    ...paths,
  );
}

/** For a path in a `pathLayer`. */
export function pathThrough(viewer: Viewer, points: (Point | undefined)[]): string {
  const spots = points.map((point) => point && viewer.spotAt(point));
  return spots.length && spots.every((spot) => spot?.every((at) => Math.abs(at) < 1e6)) ? `M${spots.join('L')}` : '';
}

/** Gives a layer this many children. */
export function resize<E extends Element>(layer: Element, count: number, make: (index: number) => E): E[] {
  while (layer.children.length > count) layer.lastChild?.remove();
  while (layer.children.length < count) layer.append(make(layer.children.length));
  return [...layer.children] as E[];
}

export interface Movable {
  point(): Point | undefined;
  moveTo(point: Point): void;
}

export function makeMovable(viewer: Viewer, handle: HTMLElement, { point, moveTo }: Movable): void {
  const { stage, model } = viewer;
  const move = (spot: Spot): void => {
    const to = viewer.pointAt(spot);
    if (to) moveTo(to);
  };
  let grab: { offset: Spot; start: PointerEvent; hasMoved: boolean; wasFitted: boolean } | undefined;

  handle.addEventListener('pointerdown', (start) => {
    start.stopPropagation();
    const pointer = spotOf(stage, start);
    const at = viewer.spotAt(point() ?? [0, 0]) ?? pointer;
    grab = {
      offset: [at[0] - pointer[0], at[1] - pointer[1]],
      start,
      hasMoved: false,
      wasFitted: !model.settings.view,
    };
    if (start.isTrusted) handle.setPointerCapture(start.pointerId);
  });
  handle.addEventListener('pointermove', (event) => {
    if (!grab || (!grab.hasMoved && Math.hypot(event.x - grab.start.x, event.y - grab.start.y) < 4)) return;
    // A fitted view would follow the figure, and slide from under the pointer.
    if (!grab.hasMoved) model.beginDrag(grab.wasFitted ? { view: viewer.viewport?.slice(0, 3).join() ?? '' } : {});
    grab.hasMoved = true;
    const [x, y] = spotOf(stage, event);
    move([x + grab.offset[0], y + grab.offset[1]]);
  });
  for (const ending of ['pointerup', 'pointercancel']) {
    handle.addEventListener(ending, () => {
      if (grab?.hasMoved) model.endDrag(grab.wasFitted ? { view: '' } : {});
      grab = undefined;
    });
  }
  for (const type of ['click', 'dblclick']) handle.addEventListener(type, (event) => event.preventDefault());
  handle.addEventListener('keydown', (event) => {
    const [nudge, at] = [NUDGES[event.key], viewer.spotAt(point() ?? [0, 0])];
    if (!nudge || !at) return;
    event.preventDefault();
    const pixels = event.shiftKey ? 40 : 6;
    move([at[0] + (nudge[0] * pixels) / stage.clientWidth, at[1] + (nudge[1] * pixels) / stage.clientHeight]);
  });
}
