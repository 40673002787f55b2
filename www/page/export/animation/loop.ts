// A moving figure as a seamless loop: whole turns of a spin, periods of a dive, or a morph there and back.
import { diveChanges, freshSeed, planDive, readSettings, type Settings, type Size } from '#core';
import { readStrictly } from '../../../picture/api.ts';
import type { Operation } from '../../../picture/operation.ts';
import { diveOf, MORPH_MS, phaseAt, spinOf } from '../../../player/motion.ts';
import { findPivot, rotateCamera } from '../../../viewer/camera.ts';
import { type Animation, renderFinishedImage, type Timing } from './frame.ts';

/** For a link with no count. */
const SAMPLES_PER_PIXEL = 60;
const MAX_SAMPLES = 2 ** 26;
const FULL_TURN_DEGREES = 360;

/** One period of a figure's motion. */
interface Cycle {
  /** Its duration on the screen. */
  ms: number;
  /** The settings at a fraction of the period. */
  settingsAt(fraction: number): Settings;
}

/** Throws a `LinkError` if the link's dive is not possible. */
export function cycleOf(settings: Settings, size: Size): Cycle {
  const { link } = settings;
  const dive = diveOf(settings);
  if (dive !== 0) {
    const plan = planDive(link, size);
    return {
      ms: (1000 * plan.period) / dive,
      settingsAt: (fraction) => readSettings(link, diveChanges(plan, plan.loopStart + fraction * plan.period)),
    };
  }

  const spin = spinOf(settings);
  if (spin !== 0) {
    const pivot = findPivot(link);
    const yawAt = (fraction: number): number => Math.sign(spin) * FULL_TURN_DEGREES * fraction;
    return {
      ms: (1000 * FULL_TURN_DEGREES) / Math.abs(spin),
      settingsAt: (fraction) => rotateCamera(settings, { yaw: yawAt(fraction), pitch: 0 }, pivot),
    };
  }
  return { ms: MORPH_MS, settingsAt: () => settings };
}

/** The clip holds the whole number of periods that is nearest to the speed on the screen, and at least one. */
export async function* loopFrames(link: string, size: Size, timing: Timing, operation: Operation): Animation {
  const settings = readStrictly(link);
  const cycle = cycleOf(settings, size);
  const cycleCount = Math.max(Math.round(timing.totalMs / cycle.ms), 1);
  const frameCount = Math.round(timing.totalMs / timing.frameMs);

  // All frames have the same seed, so that the noise does not flicker.
  const seed = freshSeed();
  const sampleCount = Math.min(size.width * size.height * SAMPLES_PER_PIXEL, MAX_SAMPLES);
  const count = settings.count ?? (settings.space?.isTraced ? undefined : sampleCount);

  for (let index = 0; index < frameCount; index++) {
    const step = (index * cycleCount) % frameCount;
    // The way back of a morph has exactly the phases of the way there.
    const phase = phaseAt(Math.min(step, frameCount - step) / frameCount);
    const frameSettings = { ...cycle.settingsAt(step / frameCount), count };
    const image = await renderFinishedImage(frameSettings, { ...size, seed, phase }, operation.signal);
    yield { image, ms: timing.frameMs };
    operation.progress((index + 1) / frameCount);
  }
}
