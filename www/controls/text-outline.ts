// Turns text into a polygon, by drawing it on a canvas and tracing the contours of its pixels.
import type { Point } from '#core';
import { html } from '../dom/build.ts';
import { simplifyToFit } from './simplify.ts';

const CANVAS_SIDE = 240;
const FONT_SIZE = CANVAS_SIDE * 0.7;
const MAX_TEXT_WIDTH = CANVAS_SIDE - 4;
const HALF_OPAQUE = 127;
const TOLERANCE_PX = 1;
/** A contour with no more points than this is a speck, and is dropped. */
const MAX_SPECK_POINTS = 12;
const MAX_CONTOURS = 16;

/** Tells whether the text covers a pixel. */
type Mask = (x: number, y: number) => boolean;

function rasterize(text: string): Mask | undefined {
  const canvas = html('canvas', { width: CANVAS_SIDE, height: CANVAS_SIDE });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return undefined;

  context.font = `bold ${FONT_SIZE}px system-ui, sans-serif`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.fillText(text, CANVAS_SIDE / 2, CANVAS_SIDE / 2, MAX_TEXT_WIDTH);

  const { data } = context.getImageData(0, 0, CANVAS_SIDE, CANVAS_SIDE);
  return (x, y) => {
    if (x < 0 || x >= CANVAS_SIDE) return false;
    const alpha = data[4 * (y * CANVAS_SIDE + x) + 3] ?? 0;
    return alpha > HALF_OPAQUE;
  };
}

/**
 * The pixel edges between covered and empty pixels, directed clockwise round the covered ones.
 * The map leads from a start point, as text, to the ends of the edges that start there.
 */
function boundaryEdges(isCovered: Mask): Map<string, Point[]> {
  const edges = new Map<string, Point[]>();
  const addEdge = (start: Point, end: Point): void => {
    const ends = edges.get(`${start}`) ?? [];
    edges.set(`${start}`, [...ends, end]);
  };

  for (let y = 0; y < CANVAS_SIDE; y++) {
    for (let x = 0; x < CANVAS_SIDE; x++) {
      if (!isCovered(x, y)) continue;
      if (!isCovered(x, y - 1)) addEdge([x, y], [x + 1, y]);
      if (!isCovered(x + 1, y)) addEdge([x + 1, y], [x + 1, y + 1]);
      if (!isCovered(x, y + 1)) addEdge([x + 1, y + 1], [x, y + 1]);
      if (!isCovered(x - 1, y)) addEdge([x, y + 1], [x, y]);
    }
  }
  return edges;
}

/** The longest contours of the mask, longest first. Each ends with its first point. */
function traceContours(mask: Mask): Point[][] {
  const edges = boundaryEdges(mask);
  const contours: Point[][] = [];
  for (const ends of edges.values()) {
    // Each edge is removed as it is followed, so that no contour is traced twice.
    const contour: Point[] = [];
    let point = ends.pop();
    while (point) {
      contour.push(point);
      point = edges.get(`${point}`)?.pop();
    }
    const closed = contour.concat(contour.slice(0, 1));
    if (closed.length > MAX_SPECK_POINTS) contours.push(closed);
  }
  return contours.sort((a, b) => b.length - a.length).slice(0, MAX_CONTOURS);
}

/** Centers pixel coordinates on the origin, scales their longer side to 1, and makes y point up. */
function normalize(points: Point[]): Point[] {
  const xs = points.map(([x]) => x);
  const ys = points.map(([, y]) => y);
  const left = Math.min(...xs);
  const right = Math.max(...xs);
  const top = Math.min(...ys);
  const bottom = Math.max(...ys);
  const size = Math.max(right - left, bottom - top);
  return points.map(([x, y]) => [(x - (left + right) / 2) / size, ((top + bottom) / 2 - y) / size]);
}

/** One polygon for all of `text`, centered on the origin and 1 across. */
export function outlineOfText(text: string): Point[] {
  const mask = rasterize(text);
  if (!mask) return [];
  return normalize(simplifyToFit(traceContours(mask), TOLERANCE_PX));
}
