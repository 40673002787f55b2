// Changes to one vertex or target, as changes to the link's lists.
import type { Point, Polygon } from '#core';
import type { Changes, Model } from './model.ts';

export const LISTS = { r: 'ratios', turn: 'turns', weights: 'weights' } as const;
export type ListKey = keyof typeof LISTS;

function targetsPerVertex({ ring, vertices }: Polygon): number {
  return ring / vertices.length;
}

/** The vertex that a target is, if it is one. A side stands for the vertex at its start. */
export function vertexOf(model: Model, target: number): number | undefined {
  const { polygon } = model.settings;
  const vertex = polygon && target < polygon.ring ? target / targetsPerVertex(polygon) : Number.NaN;
  return Number.isInteger(vertex) ? vertex : undefined;
}

/** A regular polygon's corners have seventeen digits, which no link needs once one of them has been moved by hand. */
function verticesOf(model: Model): Point[] {
  const { polygon, fields } = model.settings;
  return (polygon?.vertices ?? []).map((point) =>
    fields.points ? point : (point.map((x) => Number(x.toFixed(4))) as Point),
  );
}

export function moveVertex(model: Model, target: number, point: Point): void {
  const vertex = vertexOf(model, target);
  if (vertex !== undefined) model.edit({ points: verticesOf(model).with(vertex, point).join(';') });
}

/** Does the same to each list that has its own number for every target. */
function editLists(model: Model, polygon: Polygon, edit: (values: number[]) => number[]): Changes {
  const keys = (Object.keys(LISTS) as ListKey[]).filter((key) => model.settings.fields[key]?.includes(';'));
  return Object.fromEntries(keys.map((key) => [key, edit(polygon[LISTS[key]]).join(';')]));
}

/** Adds a vertex halfway to the next one, with the same settings. Returns its target. */
export function addVertex(model: Model, target: number): number {
  const [{ polygon }, vertex, vertices] = [model.settings, vertexOf(model, target), verticesOf(model)];
  if (!polygon || vertex === undefined) return target;
  const [from, to] = [vertices[vertex], vertices[(vertex + 1) % vertices.length]] as [Point, Point];
  const halfway = (axis: 0 | 1): number => Number((from[axis] / 2 + to[axis] / 2).toPrecision(15));
  const lists = editLists(model, polygon, (all) =>
    all.toSpliced(target, 0, ...all.slice(target, target + targetsPerVertex(polygon))),
  );
  model.edit({ points: vertices.toSpliced(vertex + 1, 0, [halfway(0), halfway(1)]).join(';'), ...lists });
  return target + targetsPerVertex(polygon);
}

export function removeVertex(model: Model, target: number): void {
  const [{ polygon }, vertex] = [model.settings, vertexOf(model, target)];
  if (!polygon || vertex === undefined || polygon.vertices.length === 2) return;
  const lists = editLists(model, polygon, (all) => all.toSpliced(target, targetsPerVertex(polygon)));
  model.edit({ points: verticesOf(model).toSpliced(vertex, 1).join(';'), ...lists });
}
