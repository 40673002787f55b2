// Positions elements and SVG paths on the stage, so that they follow the figure.
import type { Point } from '#core';
import { svg } from '../dom/build.ts';
import type { Projection } from './projection.ts';
import type { StagePoint } from './stage.ts';

/** How far outside the stage an element is still shown, as a fraction of the stage's size. */
const VISIBLE_MARGIN = 0.1;
/** In stage sizes. A path that reaches further, as in a deep zoom, is not drawn. */
const MAX_PATH_COORDINATE = 1e6;

/** Puts an element at a point of the game. Hides it if there is no point, or the point is off the stage. */
export function placeAt(projection: Projection, element: HTMLElement, point: Point | undefined): void {
  const position = point && projection.gameToStage(point);
  element.hidden = !position?.every((coordinate) => coordinate > -VISIBLE_MARGIN && coordinate < 1 + VISIBLE_MARGIN);
  if (!position) return;
  element.style.left = cssOffset(position[0]);
  element.style.top = cssOffset(position[1]);
}

/** An element on the stage keeps its `--inset` away from the edge, so that it is not clipped. */
function cssOffset(coordinate: number): string {
  const percentage = `${coordinate * 100}%`;
  if (coordinate < 0 || coordinate > 1) return percentage;
  return `clamp(var(--inset, 0px), ${percentage}, 100% - var(--inset, 0px))`;
}

/** An SVG element that covers the stage, and whose coordinates are those of a `StagePoint`. */
export function pathLayer(...paths: SVGElement[]): SVGElement {
  const attributes = { class: 'layer', viewBox: '0 0 1 1', preserveAspectRatio: 'none', 'aria-hidden': 'true' };
  return svg('svg', attributes, ...paths);
}

/** The `d` attribute of a polyline in a `pathLayer`. It is empty if any point is missing or too far away. */
export function pathThrough(projection: Projection, points: (Point | undefined)[]): string {
  const positions = points.map((point) => point && projection.gameToStage(point));
  if (positions.length === 0 || !positions.every(isDrawable)) return '';
  return `M${positions.join('L')}`;
}

function isDrawable(position: StagePoint | undefined): boolean {
  return position?.every((coordinate) => Math.abs(coordinate) < MAX_PATH_COORDINATE) ?? false;
}
