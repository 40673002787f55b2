// The animation of a moving figure, as a seamless loop: one turn of a spin, or a morph there and back.
import { freshSeed, type Size } from '#core';
import { readStrictly } from '../../../picture/api.ts';
import type { Operation } from '../../../picture/operation.ts';
import { phaseAt, spinOf } from '../../../player/motion.ts';
import { findPivot, rotateCamera } from '../../../viewer/camera.ts';
import { type Animation, type AnimationFrame, renderFinishedImage } from './frame.ts';

const FRAME_MS = 50;
const MORPH_FRAME_COUNT = 100;
/** A spin that would need more frames is sped up, to limit the size of the file. */
const MAX_SPIN_FRAME_COUNT = 180;
/** For a link with no count. */
const SAMPLES_PER_PIXEL = 60;
const FULL_TURN_DEGREES = 360;

export async function* loopFrames(link: string, size: Size, { signal, progress }: Operation): Animation {
  const settings = readStrictly(link);
  const pivot = findPivot(link);
  // All frames have the same seed, so that the noise does not flicker.
  const seed = freshSeed();
  const defaultCount = settings.space?.isTraced ? undefined : size.width * size.height * SAMPLES_PER_PIXEL;
  const count = settings.count ?? defaultCount;

  const spin = spinOf(settings);
  const isSpinning = spin !== 0;
  const frameCount = isSpinning ? spinFrameCount(spin) : MORPH_FRAME_COUNT;
  // The way back of a morph reuses the frames of the way there.
  const renderedCount = isSpinning ? frameCount : frameCount / 2 + 1;

  const frames: AnimationFrame[] = [];
  for (let index = 0; index < renderedCount; index++) {
    const yaw = (Math.sign(spin) * FULL_TURN_DEGREES * index) / frameCount;
    const rotated = rotateCamera(settings, { yaw, pitch: 0 }, pivot);
    const options = { ...size, seed, phase: phaseAt(index / frameCount) };
    const image = await renderFinishedImage({ ...rotated, count }, options, signal);
    frames.push({ image, ms: FRAME_MS });
    progress((index + 1) / renderedCount);
  }

  yield* frames;
  if (!isSpinning) yield* frames.slice(1, -1).reverse();
}

function spinFrameCount(degreesPerSecond: number): number {
  const turnMs = (FULL_TURN_DEGREES * 1000) / Math.abs(degreesPerSecond);
  return Math.min(Math.round(turnMs / FRAME_MS), MAX_SPIN_FRAME_COUNT);
}
