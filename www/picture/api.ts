// The public functions of chaos-game.js.
import { freshSeed, readSettings, type Settings } from '#core';
import type { Description, Rendered, RenderOptions } from '../public.d.ts';
import { linkError } from '../worker/messages.ts';
import { loadCore } from './core.ts';
import { Drawing } from './drawing.ts';
import { wholeImage } from './image.ts';
import { defaultWorkers, despiteLosses, holdWorkers, portAt } from './workers.ts';

const MOST_WORKERS = 64;
/** The counts and the image of 8192 × 8192 take half a gigabyte, and twice that on their way. */
const MOST_PIXELS = 2 ** 26;

function checkIsText(link: unknown): void {
  if (typeof link !== 'string') throw new TypeError(`The link must be a string such as "n=5", not ${typeof link}.`);
}

/** Reads a link, and throws at its first fault. */
export function readStrictly(link: string, changes: string[] = []): Settings {
  const settings = readSettings(link, changes);
  const [problem] = settings.problems;
  if (problem) throw linkError(problem.message, problem.key, problem.labeled);
  return settings;
}

export async function describe(link: string): Promise<Description> {
  checkIsText(link);
  const release = holdWorkers();
  try {
    return await despiteLosses(async () => (await portAt(0)).call('describe', { link }));
  } finally {
    release();
  }
}

export async function render(link: string, options: RenderOptions): Promise<Rendered> {
  checkIsText(link);
  const { width, height, workers = defaultWorkers(), signal } = options ?? {};
  if (typeof width !== 'number' || typeof height !== 'number') {
    throw new TypeError('render needs a width and a height, as numbers of pixels.');
  }
  if (!Number.isInteger(workers) || workers < 1 || workers > MOST_WORKERS) {
    throw new RangeError(`workers must be a whole number from 1 to ${MOST_WORKERS}, not ${workers}.`);
  }
  if (width * height > MOST_PIXELS) {
    const limit = `at most ${MOST_PIXELS} pixels, with width and height up to 16384. The PNG export and the command line go further`;
    throw new RangeError(`The size ${width}×${height} is too large for memory: render takes ${limit}.`);
  }
  signal?.throwIfAborted();
  await loadCore();
  const settings = readStrictly(link);
  const drawing = await Drawing.open(
    { ...settings, count: settings.stillCount },
    { width, height, workers, seed: freshSeed() },
  );
  try {
    await drawing.playToEnd(signal);
    const image = wholeImage(await drawing.paint(settings.link, false), drawing.size);
    return { counts: await drawing.counts(), image, points: drawing.played, view: drawing.layout.view };
  } finally {
    drawing.close();
  }
}
