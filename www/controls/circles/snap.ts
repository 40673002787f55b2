// Adjusts a circle so that it touches those that it nearly touches.
import type { Circle, Point } from '#core';

/** What may change: the center, the radius, or both. */
type Freedom = { center: 0 | 1; radius: 0 | 1 };

const MAX_SWEEPS = 3000;
/** Relative to the circle's radius. The core takes circles that are this near to touch. */
const MAX_RESIDUAL = 1e-12;
const DECIMALS = 12;

/** -1 if one circle has its outside as its disc, so that the other touches it from within. */
function orientation(a: Circle, b: Circle): number {
  return a.radius > 0 && b.radius > 0 ? 1 : -1;
}

/** The distance between two discs. It is negative if they overlap. */
export function gapBetween(a: Circle, b: Circle): number {
  const distance = Math.hypot(a.center[0] - b.center[0], a.center[1] - b.center[1]);
  return orientation(a, b) * distance - a.radius - b.radius;
}

/** Moves a circle to touch one or two others. Among three, it is also resized to touch them all. */
export function snapCenter(circle: Circle, others: Circle[], reach: number): Circle {
  const neighbors = nearestWithin(circle, others, reach);
  for (let count = Math.min(neighbors.length, 3); count > 0; count--) {
    const snapped = touch(circle, neighbors.slice(0, count), { center: 1, radius: count === 3 ? 1 : 0 });
    if (snapped && displacement(circle, snapped) <= count * reach) return snapped;
  }
  return circle;
}

export function snapRadius(circle: Circle, others: Circle[], reach: number): Circle {
  const neighbors = nearestWithin(circle, others, reach).slice(0, 1);
  if (neighbors.length === 0) return circle;
  return touch(circle, neighbors, { center: 0, radius: 1 }) ?? circle;
}

/** The nearest comes first. */
function nearestWithin(circle: Circle, others: Circle[], reach: number): Circle[] {
  const distanceOf = (other: Circle): number => Math.abs(gapBetween(circle, other));
  return others.filter((other) => distanceOf(other) <= reach).sort((a, b) => distanceOf(a) - distanceOf(b));
}

function displacement(from: Circle, to: Circle): number {
  return Math.hypot(to.center[0] - from.center[0], to.center[1] - from.center[1], to.radius - from.radius);
}

/** Kaczmarz's method: closes each gap in turn by the smallest change, until all stay closed. */
function touch(start: Circle, neighbors: Circle[], freedom: Freedom): Circle | undefined {
  const tolerance = MAX_RESIDUAL * Math.abs(start.radius);
  let circle = start;
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    for (const neighbor of neighbors) circle = closeGap(circle, neighbor, freedom);
    if (neighbors.every((neighbor) => Math.abs(gapBetween(circle, neighbor)) <= tolerance)) {
      return circle.radius * start.radius > 0 ? rounded(circle) : undefined;
    }
  }
  return undefined;
}

function closeGap(circle: Circle, neighbor: Circle, freedom: Freedom): Circle {
  const [x, y] = circle.center;
  const step = gapBetween(circle, neighbor) / (freedom.center + freedom.radius);
  const angle = Math.atan2(neighbor.center[1] - y, neighbor.center[0] - x);
  const approach = freedom.center * orientation(circle, neighbor) * step;
  return {
    center: [x + approach * Math.cos(angle), y + approach * Math.sin(angle)],
    radius: circle.radius + freedom.radius * step,
  };
}

/** Keeps rounding error out of the link. A circle that is smaller than 1 keeps more decimals. */
function rounded({ center, radius }: Circle): Circle {
  const decimals = DECIMALS + Math.max(0, -Math.ceil(Math.log10(Math.abs(radius))));
  const round = (number: number): number => Number(number.toFixed(decimals));
  return { center: center.map(round) as Point, radius: round(radius) };
}
