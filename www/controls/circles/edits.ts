// Changes, adds and removes one circle, by rewriting the lists in the link.
import type { Circle, Point } from '#core';
import { roundToDigits } from '../../dom/format.ts';
import { circlesOf } from '../../viewer/circles.ts';
import type { Changes, Model } from '../../viewer/model.ts';
import type { Projection } from '../../viewer/projection.ts';
import { gapBetween, snapCenter } from './snap.ts';

export const MIN_CIRCLES = 2;
export const MAX_CIRCLES = 64;

/** A place for a new circle is looked for on a grid with this many lines across the view. */
const SEARCH_LINES = 41;
/** These are fractions of the view's half side. */
const MAX_NEW_RADIUS = 0.3;
const MIN_NEW_RADIUS = 0.02;
const NEW_RADIUS_DIGITS = 3;

function setCircles(circles: Circle[]): Changes {
  return { circles: circles.map(({ center, radius }) => [...center, radius]).join(';') };
}

/** Changes the weights along with the circles, if the link gives any. */
function editWeights(model: Model, edit: (weights: number[]) => number[]): Changes {
  const { fields, weights } = model.settings;
  return fields.weights ? { weights: edit(weights).join(';') } : {};
}

export function replaceCircle(model: Model, index: number, circle: Circle): void {
  model.edit(setCircles(circlesOf(model.settings).with(index, circle)));
}

export function removeCircle(model: Model, index: number): void {
  const circles = circlesOf(model.settings);
  if (circles.length <= MIN_CIRCLES) return;
  const weights = editWeights(model, (values) => values.toSpliced(index, 1));
  model.edit({ ...setCircles(circles.toSpliced(index, 1)), ...weights });
}

/** Adds a circle in the widest gap between those in view, and returns its index. */
export function addCircle(model: Model, projection: Projection): number {
  const circles = circlesOf(model.settings);
  if (circles.length >= MAX_CIRCLES) return circles.length - 1;

  const { halfSide } = projection;
  const { center, radius } = widestGap(circles, projection);
  const size = Math.min(Math.max(radius, MIN_NEW_RADIUS * halfSide), MAX_NEW_RADIUS * halfSide);
  const reach = (4 * halfSide) / SEARCH_LINES;
  const circle = snapCenter({ center, radius: roundToDigits(size, NEW_RADIUS_DIGITS) }, circles, reach);

  model.edit({ ...setCircles([...circles, circle]), ...editWeights(model, (values) => [...values, 1]) });
  return circles.length;
}

/** The largest circle in view that overlaps none of these. Its radius is negative if they cover the view. */
function widestGap(circles: Circle[], projection: Projection): Circle {
  const [middleX, middleY] = projection.stageToGame([0.5, 0.5]) ?? [0, 0];
  let widest: Circle = { center: [middleX, middleY], radius: Number.NEGATIVE_INFINITY };
  for (let cell = 0; cell < SEARCH_LINES ** 2; cell++) {
    const onStage = [cell % SEARCH_LINES, Math.floor(cell / SEARCH_LINES)].map((line) => (line + 0.5) / SEARCH_LINES);
    const center = projection.stageToGame(onStage as Point) ?? widest.center;
    const dot = { center, radius: Number.MIN_VALUE };
    const toEdge = projection.halfSide - Math.hypot(center[0] - middleX, center[1] - middleY);
    const radius = Math.min(toEdge, ...circles.map((circle) => gapBetween(dot, circle)));
    if (radius > widest.radius) widest = { center, radius };
  }
  return widest;
}
