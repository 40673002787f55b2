// Draws a picture synchronously on the calling thread, for printing, which does not wait for workers.
import { type ColorScheme, Scene, type Settings, type Size } from '#core';

/** The fastest games play this many points in about a twentieth of a second. */
const MAX_POINTS = 2 ** 24;

export function drawSync(settings: Settings, size: Size, seed: bigint, colorScheme: ColorScheme): ImageData {
  const { link, count = MAX_POINTS, step = MAX_POINTS } = settings;
  const rows = { top: 0, bottom: size.height };
  const scene = new Scene({ link, size, seed, phase: 0, isDraft: false });

  // This is MAX_POINTS at a cost of 1, and fewer for slower games.
  const { cost } = scene.layout(rows, 1);
  const affordablePoints = Math.ceil((2 * MAX_POINTS) / (1 + cost));
  const points = Math.min(count, step, affordablePoints);
  const band = scene.intoFinishedBand(points);

  const image = new ImageData(size.width, size.height);
  band.beginPainting(link, colorScheme, band.histogram(), points);
  band.paint(rows, new Uint8Array(image.data.buffer));
  band.free();
  return image;
}
