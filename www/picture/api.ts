// `describe` and `render`, the public functions of chaos-game.js. They are documented in public.d.ts.
import { freshSeed, type KeyValues, readSettings, type Settings } from '#core';
import type { Description, Rendered, RenderOptions } from '../public.d.ts';
import { linkError } from '../worker/link-error.ts';
import { Drawing } from './drawing.ts';
import {
  defaultWorkerCount,
  endpointAt,
  loadCoreAndStartWorkers,
  retainWorkers,
  retryOnWorkerLoss,
} from './worker-pool.ts';

const MAX_WORKERS = 64;
/** At 8192 × 8192, the counts and the image take half a gigabyte, and more while the bands are joined. */
const MAX_PIXELS = 2 ** 26;

/** Like `readSettings`, but throws the first problem as a `LinkError`. */
export function readStrictly(link: string, changes?: KeyValues): Settings {
  const settings = readSettings(link, changes);
  const [problem] = settings.problems;
  if (problem) throw linkError(problem);
  return settings;
}

export async function describe(link: string): Promise<Description> {
  checkLinkType(link);
  const releaseWorkers = retainWorkers();
  try {
    return await retryOnWorkerLoss(async () => {
      const endpoint = await endpointAt(0);
      return endpoint.call('describe', { link });
    });
  } finally {
    releaseWorkers();
  }
}

export async function render(link: string, options: RenderOptions): Promise<Rendered> {
  const { width, height, workers = defaultWorkerCount(), signal } = options ?? {};
  checkLinkType(link);
  checkOptions(width, height, workers);
  signal?.throwIfAborted();

  await loadCoreAndStartWorkers(workers);
  const settings = readStrictly(link);
  const stillSettings = { ...settings, count: settings.stillCount };
  const drawing = await Drawing.open(stillSettings, { width, height, workers, seed: freshSeed() });
  try {
    await drawing.playToEnd(signal);
    const { image, counts } = await drawing.imageAndCounts(settings.link, 'light');
    const { center, halfSide } = drawing.layout.view;
    return { counts, image, points: drawing.played, view: [...center, halfSide] };
  } finally {
    drawing.close();
  }
}

function checkLinkType(link: unknown): void {
  if (typeof link !== 'string') throw new TypeError(`The link must be a string such as "n=5", not ${typeof link}.`);
}

/** The core makes the other checks of the size. */
function checkOptions(width: unknown, height: unknown, workers: number): void {
  if (typeof width !== 'number' || typeof height !== 'number') {
    throw new TypeError('render needs a width and a height, as numbers of pixels.');
  }
  if (!Number.isInteger(workers) || workers < 1 || workers > MAX_WORKERS) {
    throw new RangeError(`workers must be a whole number from 1 to ${MAX_WORKERS}, not ${workers}.`);
  }
  if (width * height > MAX_PIXELS) {
    throw new RangeError(
      `The size ${width}×${height} is too large for memory: render takes at most ${MAX_PIXELS} pixels, ` +
        'with width and height up to 16384. The PNG export and the command line go further.',
    );
  }
}
