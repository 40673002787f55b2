// Finds the figure on the canvas. A fractal is nearly all gaps, where a zoom would soon show nothing.
import { type Point, toPixel, toWorld, type Viewport } from '#core';
import type { Display } from './display.ts';
import { viewportOf } from './projection.ts';
import type { StagePoint } from './stage.ts';
import type { Theme } from './theme.ts';

/** Reading pixels is slow, so the search starts this near, and widens by this factor. */
const FIRST_REACH_PX = 4;
const REACH_GROWTH = 4;
/** An unfinished picture has unlit pixels inside the figure. A lit one this near counts as under the pointer. */
const GRAIN_PX = 2;

interface Search {
  /** The viewport that the stage is to show. The canvas may lag behind it. */
  viewport: Viewport;
  near: StagePoint;
  /** How far to look along each axis, as a fraction of the stage's shorter side. */
  reach: number;
}

/** The point of the figure that is nearest to a position on the stage. It is that position, if that is on the figure. */
export function findFigure(display: Display, theme: Theme, { viewport, near, reach }: Search): StagePoint | undefined {
  const { frame, canvas } = display;
  if (!frame || !display.showsFrame) return undefined;

  const drawn = viewportOf(frame);
  const { width, height } = viewport.size;
  const origin = toPixel(drawn, ...toWorld(viewport, near[0] * width, near[1] * height));
  const canvasSide = Math.min(canvas.width, canvas.height);
  const maxReachPx = reach * canvasSide * Math.min(viewport.view.halfSide / drawn.view.halfSide, 1);
  const backgroundRgb = Number.parseInt(theme.backdropOf(frame.settings.link).color.slice(1, 7), 16);

  let reachPx = 0;
  while (reachPx < maxReachPx) {
    reachPx = Math.min(Math.max(reachPx * REACH_GROWTH, FIRST_REACH_PX), maxReachPx);
    const pixel = nearestLitPixel(canvas, backgroundRgb, origin, Math.ceil(reachPx));
    if (!pixel) continue;

    const isUnderOrigin = pixel.every((coordinate, axis) => Math.abs(coordinate - (origin[axis] ?? 0)) <= GRAIN_PX);
    if (isUnderOrigin) return near;
    const [x, y] = toPixel(viewport, ...toWorld(drawn, ...pixel));
    return [x / width, y / height];
  }
  return undefined;
}

/** Searches the pixels up to `reach` to each side of a position on the canvas. */
function nearestLitPixel(
  canvas: HTMLCanvasElement,
  backgroundRgb: number,
  [centerX, centerY]: Point,
  reach: number,
): Point | undefined {
  const left = Math.max(Math.floor(centerX) - reach, 0);
  const top = Math.max(Math.floor(centerY) - reach, 0);
  const width = Math.min(Math.floor(centerX) + reach + 1, canvas.width) - left;
  const height = Math.min(Math.floor(centerY) + reach + 1, canvas.height) - top;
  if (!(width > 0 && height > 0)) return undefined;
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const pixels = new DataView(context.getImageData(left, top, width, height).data.buffer);

  let nearest: Point | undefined;
  let minSquaredDistance = Number.POSITIVE_INFINITY;
  for (let index = 0; index < width * height; index++) {
    if (!isLit(pixels.getUint32(4 * index), backgroundRgb)) continue;
    const x = left + (index % width) + 0.5;
    const y = top + Math.floor(index / width) + 0.5;
    const squaredDistance = (x - centerX) ** 2 + (y - centerY) ** 2;
    if (squaredDistance < minSquaredDistance) {
      minSquaredDistance = squaredDistance;
      nearest = [x, y];
    }
  }
  return nearest;
}

function isLit(rgba: number, backgroundRgb: number): boolean {
  const alpha = rgba & 255;
  const isBackground = alpha === 255 && rgba >>> 8 === backgroundRgb;
  return alpha !== 0 && !isBackground;
}
