// Films of a figure, played shot by shot.
import { backdrop, freshSeed, type Point, type Settings, stepStateAt, toPixel } from '#core';
import { html } from '../../dom/build.ts';
import { readStrictly } from '../../picture/api.ts';
import { Drawing, type DrawingOptions, type Size } from '../../picture/drawing.ts';
import { wholeImage } from '../../picture/image.ts';
import type { Task } from '../../picture/poster.ts';
import { defaultWorkers } from '../../picture/workers.ts';
import { BUILDUP_MS, fromOnePoint, jumpsAt, MOST_JUMPS_SHOWN } from '../../player/buildup.ts';
import { phaseAt, spinOf } from '../../player/motion.ts';
import { findPivot, rotateCamera } from '../../viewer/camera.ts';

export interface Shot {
  image: ImageData;
  ms: number;
}

/** `frameMs` is the shortest shot that is worth making. */
export type Film = (link: string, size: Size, frameMs: number, task: Task) => AsyncGenerator<Shot>;

const FINALE_MS = 2500;
/** There and back, so about half of them are played. */
const MORPH_SHOTS = 100;
/** A slower spin is filmed faster, or its file would be huge. */
const MOST_SPIN_SHOTS = 180;
const LOOP_SHOT_MS = 50;
const POINTS_PER_PIXEL = 60;

async function finished(
  settings: Settings,
  options: Omit<DrawingOptions, 'workers'>,
  signal: AbortSignal,
): Promise<ImageData> {
  signal.throwIfAborted();
  const drawing = await Drawing.open(settings, { ...options, workers: defaultWorkers() });
  try {
    await drawing.playToEnd(signal);
    return wholeImage(await drawing.paint(settings.link, 'light'), options);
  } finally {
    drawing.close();
  }
}

/** A morph goes there and back, and a spin goes round once. */
export const loop: Film = async function* (link, size, _, { signal, progress }) {
  const [given, seed, pivot] = [readStrictly(link), freshSeed(), findPivot(link)];
  const spin = spinOf(given);
  const usualCount = given.space?.isTraced ? undefined : size.width * size.height * POINTS_PER_PIXEL;
  const shots = spin ? Math.min(Math.round(360_000 / Math.abs(spin) / LOOP_SHOT_MS), MOST_SPIN_SHOTS) : MORPH_SHOTS;
  const toPlay = spin ? shots : shots / 2 + 1;
  const played: Shot[] = [];
  for (let shot = 0; shot < toPlay; shot++) {
    const settings = rotateCamera(given, { yaw: (Math.sign(spin) * 360 * shot) / shots, pitch: 0 }, pivot);
    const options = { ...size, seed, phase: phaseAt(shot / shots) };
    played.push({
      image: await finished({ ...settings, count: given.count ?? usualCount }, options, signal),
      ms: LOOP_SHOT_MS,
    });
    progress((shot + 1) / toPlay);
  }
  yield* spin ? played : [...played, ...played.slice(1, -1).reverse()];
};

/** Adds the corners and the latest jump, as the stage shows them. */
function withMarks(image: ImageData, { settings, layout, played }: Drawing): ImageData {
  const { width, height } = image;
  const [pen, moment] = [html('canvas', { width, height }).getContext('2d'), stepStateAt(settings.link, 0n, played, 1)];
  if (!pen || !moment) return image;
  const [mark, signal] = backdrop(settings.link, 'light').isDark ? ['#f4f1ea', '#5fdcff'] : ['#1c1b22', '#c9300c'];
  const unit = Math.max(Math.min(width, height) / 300, 1);
  const stroke = (points: Point[], color: string, thickness: number): void => {
    Object.assign(pen, { strokeStyle: color, lineWidth: thickness * unit, lineCap: 'round' }).beginPath();
    points.forEach((point, at) => {
      const [x, y] = toPixel({ view: layout.view, size: { width, height } }, ...point, settings.rotate);
      // A canvas leaves out a line of no length.
      pen.lineTo(x + at / 100, y);
    });
    pen.stroke();
  };
  pen.putImageData(image, 0, 0);
  for (const { from, to } of settings.space?.edges ?? [])
    stroke(
      [from, to].map((vertex) => settings.polygon?.vertices[vertex] ?? [0, 0]),
      `${mark}55`,
      0.5,
    );
  if (moment.aim) stroke([moment.from, moment.aim], mark, 0.3);
  settings.polygon?.targets.forEach(
    (corner, at) => void stroke([corner, corner], at === moment.chosen ? signal : mark, 8),
  );
  stroke([moment.from, moment.to], signal, 1.2);
  stroke([moment.to, moment.to], signal, 6);
  return pen.getImageData(0, 0, width, height);
}

export const buildingUp: Film = async function* (link, size, frameMs, { signal, progress }) {
  const whole = readStrictly(link, { start: '', step: '', picks: '', goal: '' });
  const settings = fromOnePoint(whole);
  const drawing = await Drawing.open(settings, { ...size, workers: defaultWorkers(), seed: 0n });
  try {
    const jumpsBy = (ms: number): number => jumpsAt(ms, whole.count);
    for (let ms = 0; ms < BUILDUP_MS; ) {
      signal.throwIfAborted();
      const [start, jumps] = [ms, jumpsBy(ms)];
      while (ms < BUILDUP_MS && jumpsBy(ms) === jumps) ms += frameMs;
      while (drawing.played < jumps && !drawing.standing.isDone) await drawing.playToward(jumps);
      const image = wholeImage(await drawing.paint(settings.link, 'light'), size);
      yield { image: jumps <= MOST_JUMPS_SHOWN ? withMarks(image, drawing) : image, ms: ms - start };
      progress((0.9 * ms) / BUILDUP_MS);
    }
  } finally {
    drawing.close();
  }
  yield { image: await finished(whole, { ...size, seed: freshSeed() }, signal), ms: FINALE_MS };
};
