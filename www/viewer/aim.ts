// Many figures have a hole in the middle, where zooming straight in would soon show nothing.
import { type Point, toPixel, toWorld, type Viewport } from '#core';

/**
 * The lit point nearest the middle of the wanted view, if none is near enough to stay in sight by itself.
 * The canvas shows `drawn`, on the background `ground`, a hex color.
 */
export function nearestInk(
  canvas: HTMLCanvasElement,
  ground: string,
  drawn: Viewport,
  wanted: Viewport,
): Point | undefined {
  const [x, y] = toPixel(drawn, wanted[0], wanted[1]);
  const reach = Math.min(canvas.width, canvas.height) * Math.min(wanted[2] / drawn[2], 1);
  const blank = Number.parseInt(ground.slice(1, 7), 16);
  const nearestWithin = (side: number): Point | undefined => {
    const [left, top] = [Math.round(x - side / 2), Math.round(y - side / 2)];
    const pixels = new DataView(
      (canvas.getContext('2d') as CanvasRenderingContext2D).getImageData(left, top, side, side).data.buffer,
    );
    let [least, nearest] = [Number.POSITIVE_INFINITY, undefined as Point | undefined];
    for (let at = 0; at < side * side; at++) {
      const rgba = pixels.getUint32(4 * at);
      if ((rgba & 255) === 0 || ((rgba & 255) === 255 && rgba >>> 8 === blank)) continue;
      const [across, down] = [left + (at % side) + 0.5, top + Math.floor(at / side) + 0.5];
      const distance = (across - x) ** 2 + (down - y) ** 2;
      if (distance < least) [least, nearest] = [distance, [across, down]];
    }
    return nearest;
  };
  const isOffCanvas = !(x >= 0 && y >= 0 && x <= canvas.width && y <= canvas.height);
  if (isOffCanvas || nearestWithin(Math.ceil(reach / 8) + 2)) return undefined;
  const pixel = nearestWithin(Math.ceil(reach / 2) + 2);
  return pixel && toWorld(drawn, ...pixel);
}
