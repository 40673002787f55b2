// The build-up as an animation for export: single jumps, then faster and faster ones, and then the finished picture.
import { freshSeed, type Size } from '#core';
import { readStrictly } from '../../../picture/api.ts';
import { Drawing } from '../../../picture/drawing.ts';
import type { Operation } from '../../../picture/operation.ts';
import { BUILD_UP_MS, buildUpSettings, jumpsAt, MAX_MARKED_JUMPS } from '../../../player/build-up-timeline.ts';
import { type Animation, currentImage, renderFinishedImage, type Timing } from './frame.ts';
import { withJumpOverlay } from './jump-overlay.ts';

/** The finished picture is shown for this part of the clip. */
const FINAL_FRAME_FRACTION = 1 / 5;
/** With this length, the building-up has the pace that it has on the screen. */
export const DEFAULT_BUILD_UP_SECONDS = BUILD_UP_MS / (1 - FINAL_FRAME_FRACTION) / 1000;
/** The progress that is reported when only the final frame is left to render. */
const PROGRESS_BEFORE_FINAL_FRAME = 0.9;

/** An interval of the animation in which the number of jumps does not change. It needs only one frame. */
interface Interval {
  jumps: number;
  startMs: number;
  endMs: number;
}

/** Each frame but the last lasts for a multiple of `frameMs`. */
export async function* buildUpFrames(
  link: string,
  size: Size,
  { totalMs, frameMs }: Timing,
  { signal, progress }: Operation,
): Animation {
  const buildUpMs = frameMs * Math.round((totalMs * (1 - FINAL_FRAME_FRACTION)) / frameMs);
  const finalSettings = readStrictly(link, { start: '', step: '', picks: '', goal: '' });
  // These settings have a seed of their own, so the one in the options is not used.
  const stepSettings = buildUpSettings(finalSettings);
  const drawing = await Drawing.open(stepSettings, { ...size, seed: 0n });
  try {
    for (const { jumps, startMs, endMs } of intervals(finalSettings.count, { totalMs: buildUpMs, frameMs })) {
      signal.throwIfAborted();
      while (drawing.played < jumps && !drawing.status.isDone) await drawing.playToward(jumps);

      const picture = await currentImage(drawing);
      const image = jumps <= MAX_MARKED_JUMPS ? await withJumpOverlay(picture, drawing) : picture;
      yield { image, ms: endMs - startMs };
      progress((PROGRESS_BEFORE_FINAL_FRAME * endMs) / buildUpMs);
    }
  } finally {
    drawing.close();
  }

  const finalImage = await renderFinishedImage(finalSettings, { ...size, seed: freshSeed() }, signal);
  yield { image: finalImage, ms: totalMs - buildUpMs };
}

function* intervals(finalCount: number | undefined, { totalMs, frameMs }: Timing): Generator<Interval> {
  const jumpsAtTime = (ms: number): number => jumpsAt((ms * BUILD_UP_MS) / totalMs, finalCount);
  let endMs = 0;
  while (endMs < totalMs) {
    const startMs = endMs;
    const jumps = jumpsAtTime(startMs);
    while (endMs < totalMs && jumpsAtTime(endMs) === jumps) endMs += frameMs;
    yield { jumps, startMs, endMs };
  }
}
