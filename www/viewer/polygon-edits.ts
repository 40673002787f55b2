// Moves, adds and removes one vertex of a polygon, by rewriting the lists in the link.
import type { Point, Polygon } from '#core';
import { roundToDigits } from '../dom/format.ts';
import type { Changes, Model } from './model.ts';

/** The link keys that can list one value for each target, and the fields of `Polygon` that hold those values. */
export const TARGET_LISTS = { r: 'ratios', turn: 'turns', weights: 'weights' } as const;
export type TargetListKey = keyof typeof TARGET_LISTS;

const MIN_VERTICES = 2;
/** A regular polygon's vertices have seventeen digits, which a link does not need once they are edited by hand. */
const DECIMALS_OF_REGULAR_VERTEX = 4;

/** The index of the vertex that a target is, if it is one. A side counts as the vertex at its start. */
export function vertexOf(model: Model, target: number): number | undefined {
  const { polygon } = model.settings;
  if (!polygon || target >= polygon.ringSize) return undefined;
  const vertex = target / targetsPerVertex(polygon);
  return Number.isInteger(vertex) ? vertex : undefined;
}

export function moveVertex(model: Model, target: number, point: Point): void {
  const vertex = vertexOf(model, target);
  if (vertex === undefined) return;
  model.edit({ points: editableVertices(model).with(vertex, point).join(';') });
}

/** Adds a vertex halfway to the next one, with the same ratio, turn and weight. Returns the new vertex's target. */
export function addVertex(model: Model, target: number): number {
  const { polygon } = model.settings;
  const vertex = vertexOf(model, target);
  if (!polygon || vertex === undefined) return target;

  const vertices = editableVertices(model);
  const from = vertices[vertex] as Point;
  const to = vertices[(vertex + 1) % vertices.length] as Point;
  const midpoint: Point = [average(from[0], to[0]), average(from[1], to[1])];
  const points = vertices.toSpliced(vertex + 1, 0, midpoint).join(';');

  const nextTarget = target + targetsPerVertex(polygon);
  const duplicate = (values: number[]): number[] => values.toSpliced(target, 0, ...values.slice(target, nextTarget));
  model.edit({ points, ...editTargetLists(model, polygon, duplicate) });
  return nextTarget;
}

export function removeVertex(model: Model, target: number): void {
  const { polygon } = model.settings;
  const vertex = vertexOf(model, target);
  if (!polygon || vertex === undefined || polygon.vertices.length === MIN_VERTICES) return;

  const points = editableVertices(model).toSpliced(vertex, 1).join(';');
  const remove = (values: number[]): number[] => values.toSpliced(target, targetsPerVertex(polygon));
  model.edit({ points, ...editTargetLists(model, polygon, remove) });
}

/** It is 2 if the midpoints of the sides are targets too, and otherwise 1. */
function targetsPerVertex({ ringSize, vertices }: Polygon): number {
  return ringSize / vertices.length;
}

function editableVertices(model: Model): Point[] {
  const { polygon, fields } = model.settings;
  const vertices = polygon?.vertices ?? [];
  if (fields.points) return vertices;
  const round = (coordinate: number): number => Number(coordinate.toFixed(DECIMALS_OF_REGULAR_VERTEX));
  return vertices.map((point) => point.map(round) as Point);
}

/** Applies `edit` to each list that the link gives in full, rather than as one value for all targets. */
function editTargetLists(model: Model, polygon: Polygon, edit: (values: number[]) => number[]): Changes {
  const changes: Changes = {};
  for (const key of Object.keys(TARGET_LISTS) as TargetListKey[]) {
    if (model.settings.fields[key]?.includes(';')) changes[key] = edit(polygon[TARGET_LISTS[key]]).join(';');
  }
  return changes;
}

/** It is rounded to 15 digits, which keeps floating-point error out of the link. */
function average(a: number, b: number): number {
  return roundToDigits(a / 2 + b / 2, 15);
}
