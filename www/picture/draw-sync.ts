// Draws a picture synchronously on the calling thread, for printing, which does not wait for workers.
import { type Band, type ColorScheme, type Layout, Scene, Scheduler, type Settings, type Size } from '#core';
import { takePendingRead } from '../worker/chunked-blob.ts';

/** How many points the fastest games play for each pixel. A million pixels then take about a twentieth of a second. */
const POINTS_PER_PIXEL = 16;

/** Returns undefined if the picture needs a part of a sequence file that is not in memory. */
export function drawSync(
  settings: Settings,
  size: Size,
  seed: bigint,
  colorScheme: ColorScheme,
): ImageData | undefined {
  const { link } = settings;
  const rows = { top: 0, bottom: size.height };
  const scene = new Scene({ link, size, seed, phase: 0, isDraft: false });
  const layout = scene.layout(rows, 1);
  const points = pointsToPlay(settings, size, layout);

  const band = scene.intoBand(rows);
  try {
    if (!tryToPlay(band, layout, points)) return undefined;
    const image = new ImageData(size.width, size.height);
    band.beginPainting(link, colorScheme, band.histogram(), points);
    band.paint(rows, new Uint8Array(image.data.buffer));
    return image;
  } finally {
    band.free();
  }
}

function pointsToPlay({ count, step, sequence }: Settings, { width, height }: Size, { cost }: Layout): number {
  const requested = Math.min(count ?? Number.POSITIVE_INFINITY, step ?? Number.POSITIVE_INFINITY);
  // A part of a sequence gives another picture, so a file is played whole. That is quick if it fits in the cache.
  if (sequence?.file !== undefined) return requested;

  // This is POINTS_PER_PIXEL at a cost of 1, and fewer for slower games.
  const affordable = Math.ceil((2 * POINTS_PER_PIXEL * width * height) / (1 + cost));
  return Math.min(requested, affordable);
}

/** Gives up at the first chunk that has not loaded, since none can arrive before this returns. */
function tryToPlay(band: Band, layout: Layout, points: number): boolean {
  // This discards any read that another caller left pending.
  void takePendingRead();
  const scheduler = new Scheduler(layout.schedulerConfig, layout.bands, 1);
  try {
    scheduler.beginBatch({ start: 0, end: points, includesTracing: true });
    for (let task = scheduler.nextTask(0); task; task = scheduler.nextTask(0)) {
      band.beginTask(task);
      while (!band.advanceTask()) {
        if (takePendingRead()) return false;
      }
    }
    return true;
  } finally {
    scheduler.free();
  }
}
