// Outlines for the cutout, of few enough points to go in a link.
import type { Point } from '#core';
import { html } from '../dom/build.ts';

const MOST_POINTS = 256;
const SIDE = 240;

/** Douglas and Peucker's method: the ends, and whatever strays further than this from the line between kept points. */
function simplified(points: Point[], slack: number): Point[] {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last || points.length < 3) return points;
  const [dx, dy] = [last[0] - first[0], last[1] - first[1]];
  const stray = ([x, y]: Point): number =>
    dx || dy
      ? Math.abs((x - first[0]) * dy - (y - first[1]) * dx) / Math.hypot(dx, dy)
      : Math.hypot(x - first[0], y - first[1]);
  const strays = points.map(stray);
  const farthest = strays.indexOf(Math.max(...strays));
  if ((strays[farthest] ?? 0) <= slack) return [first, last];
  return [
    ...simplified(points.slice(0, farthest + 1), slack).slice(0, -1),
    ...simplified(points.slice(farthest), slack),
  ];
}

/** `join` makes one outline of the simplified parts. */
function fitting(parts: Point[][], slack: number, join: (parts: Point[][]) => Point[]): Point[] {
  const points = join(parts.map((part) => simplified(part, slack)));
  return points.length <= MOST_POINTS ? points : fitting(parts, 1.4 * slack, join);
}

export function thinned(points: Point[], slack: number): Point[] {
  return fitting([points], slack, (parts) => parts.flat());
}

/** Every closed line between inked and blank pixels. */
function loopsOf(isInked: (x: number, y: number) => boolean): Point[][] {
  const onward = new Map<string, Point[]>();
  for (let at = 0; at < SIDE * SIDE; at++) {
    const [x, y] = [at % SIDE, Math.floor(at / SIDE)];
    if (!isInked(x, y)) continue;
    const sides: [boolean, Point, Point][] = [
      [isInked(x, y - 1), [x, y], [x + 1, y]],
      [isInked(x + 1, y), [x + 1, y], [x + 1, y + 1]],
      [isInked(x, y + 1), [x + 1, y + 1], [x, y + 1]],
      [isInked(x - 1, y), [x, y + 1], [x, y]],
    ];
    for (const [isInner, from, to] of sides)
      if (!isInner) onward.set(`${from}`, [...(onward.get(`${from}`) ?? []), to]);
  }
  const loops = [...onward.values()].map((ways) => {
    const loop: Point[] = [];
    for (let point = ways.pop(); point; point = onward.get(`${point}`)?.pop()) loop.push(point);
    return loop.concat(loop.slice(0, 1));
  });
  // Specks are dropped, and the longest are kept.
  return loops
    .filter((loop) => loop.length > 12)
    .sort((a, b) => b.length - a.length)
    .slice(0, 16);
}

/** About the origin, and 1 across. Its loops are joined by lines that go out and back, and so enclose nothing. */
export function outlineOfText(text: string): Point[] {
  const pen = html('canvas', { width: SIDE, height: SIDE }).getContext('2d', { willReadFrequently: true });
  if (!pen) return [];
  Object.assign(pen, {
    font: `bold ${SIDE * 0.7}px system-ui, sans-serif`,
    textAlign: 'center',
    textBaseline: 'middle',
  });
  pen.fillText(text, SIDE / 2, SIDE / 2, SIDE - 4);
  const { data } = pen.getImageData(0, 0, SIDE, SIDE);
  const loops = loopsOf((x, y) => x >= 0 && x < SIDE && (data[4 * (y * SIDE + x) + 3] ?? 0) > 127);
  const points = fitting(loops, 1, (parts) =>
    parts.flatMap((loop, at) => loop.concat(at ? (parts[0]?.slice(0, 1) ?? []) : [])),
  );
  const [[left, right], [top, bottom]] = ([0, 1] as const).map((axis) =>
    [Math.min, Math.max].map((end) => end(...points.map((point) => point[axis]))),
  ) as [Point, Point];
  const size = Math.max(right - left, bottom - top);
  return points.map(([x, y]) => [(x - (left + right) / 2) / size, ((top + bottom) / 2 - y) / size]);
}
