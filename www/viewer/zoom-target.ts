// Chooses the point to zoom in on. Many figures have a hole at their center, where a zoom would soon show nothing.
import { type Point, toPixel, toWorld, type Viewport } from '#core';

/** Sides of squares around the center of the view, as fractions of its shorter side. */
const CENTER_SQUARE = 1 / 8;
const SEARCH_SQUARE = 1 / 2;
const MARGIN_PX = 2;

/**
 * Returns the lit point that is nearest to the center of `wanted`, in the view's coordinates. Returns undefined if the
 * center will do, because a lit point is close to it, or if none is found.
 * The canvas shows the viewport `drawn`, on the `background` color, which is given as `#rrggbb`.
 */
export function findZoomTarget(
  canvas: HTMLCanvasElement,
  background: string,
  drawn: Viewport,
  wanted: Viewport,
): Point | undefined {
  const [x, y] = toPixel(drawn, ...wanted.view.center);
  const isOnCanvas = x >= 0 && y >= 0 && x <= canvas.width && y <= canvas.height;
  if (!isOnCanvas) return undefined;

  const viewSidePx = Math.min(canvas.width, canvas.height) * Math.min(wanted.view.halfSide / drawn.view.halfSide, 1);
  const backgroundRgb = Number.parseInt(background.slice(1, 7), 16);
  const searchSquare = (fraction: number): Point | undefined =>
    nearestLitPixel(canvas, backgroundRgb, [x, y], Math.ceil(viewSidePx * fraction) + MARGIN_PX);

  if (searchSquare(CENTER_SQUARE)) return undefined;
  const pixel = searchSquare(SEARCH_SQUARE);
  return pixel && toWorld(drawn, ...pixel);
}

/** Searches a square of `side` pixels around a position on the canvas. */
function nearestLitPixel(
  canvas: HTMLCanvasElement,
  backgroundRgb: number,
  [centerX, centerY]: Point,
  side: number,
): Point | undefined {
  const left = Math.round(centerX - side / 2);
  const top = Math.round(centerY - side / 2);
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const pixels = new DataView(context.getImageData(left, top, side, side).data.buffer);

  let nearest: Point | undefined;
  let minSquaredDistance = Number.POSITIVE_INFINITY;
  for (let index = 0; index < side * side; index++) {
    if (!isLit(pixels.getUint32(4 * index), backgroundRgb)) continue;
    const x = left + (index % side) + 0.5;
    const y = top + Math.floor(index / side) + 0.5;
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
