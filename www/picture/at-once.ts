// A picture made on this thread, with no waiting: a page that is being printed cannot wait.
import { Prepared, type Settings } from '#core';
import type { Size } from './drawing.ts';

/** In points of the fastest games: about a twentieth of a second. */
const MOST_WORK = 2 ** 24;

export function drawAtOnce(
  { link, count, step }: Settings,
  { width, height }: Size,
  seed: bigint,
  isDarkTheme: boolean,
): ImageData {
  const prepared = new Prepared(link, width, height, seed, 0, false);
  const points = Math.min(
    count ?? MOST_WORK,
    step ?? MOST_WORK,
    Math.ceil((2 * MOST_WORK) / (1 + prepared.layout(0, height, 1).cost)),
  );
  const [band, image] = [prepared.intoPlayed(points), new ImageData(width, height)];
  band.setLook(link, isDarkTheme, band.census(), points);
  band.paint(0, height, new Uint8Array(image.data.buffer));
  band.free();
  return image;
}
