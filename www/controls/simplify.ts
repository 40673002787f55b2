// Simplifies the outline of a cutout, until it has few enough points to go in a link.
import type { Point } from '#core';

const MAX_POINTS = 256;
/** The factor by which the tolerance grows after a result with too many points. */
const TOLERANCE_GROWTH = 1.4;

/** The distance to the line through `start` and `end`, or to `start` if they coincide, as they do in a closed loop. */
function distanceToLine([x, y]: Point, start: Point, end: Point): number {
  const dx = end[0] - start[0];
  const dy = end[1] - start[1];
  if (dx === 0 && dy === 0) return Math.hypot(x - start[0], y - start[1]);
  return Math.abs((x - start[0]) * dy - (y - start[1]) * dx) / Math.hypot(dx, dy);
}

/** The Douglas-Peucker algorithm: keeps the ends, and enough points that no other is further off than `tolerance`. */
function simplify(points: Point[], tolerance: number): Point[] {
  const first = points[0];
  const last = points.at(-1);
  if (!first || !last || points.length < 3) return points;

  const distances = points.map((point) => distanceToLine(point, first, last));
  const farthest = distances.indexOf(Math.max(...distances));
  if ((distances[farthest] ?? 0) <= tolerance) return [first, last];

  const before = simplify(points.slice(0, farthest + 1), tolerance);
  const after = simplify(points.slice(farthest), tolerance);
  return [...before.slice(0, -1), ...after];
}

/** Makes one path of several closed loops. Each is reached by a line that goes out and back, and so encloses nothing. */
function joinLoops([firstLoop = [], ...otherLoops]: Point[][]): Point[] {
  const origin = firstLoop.slice(0, 1);
  return [...firstLoop, ...otherLoops.flatMap((loop) => [...loop, ...origin])];
}

/** Simplifies the loops and joins them into one outline. Raises the tolerance as far as it must for that to fit. */
export function simplifyToFit(loops: Point[][], tolerance: number): Point[] {
  const outline = joinLoops(loops.map((loop) => simplify(loop, tolerance)));
  if (outline.length <= MAX_POINTS) return outline;
  return simplifyToFit(loops, TOLERANCE_GROWTH * tolerance);
}
