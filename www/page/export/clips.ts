// What a clip can show: the building-up of any figure, or a loop of a motion that it has or could have.
import { readSettings, type Settings, type Size } from '#core';
import type { Operation } from '../../picture/operation.ts';
import type { Changes } from '../../viewer/model.ts';
import { isLinkError } from '../../worker/link-error.ts';
import { changesToStart, isOn, isPossible, MOTIONS, type Motion } from '../motion/motions.ts';
import { buildUpFrames, DEFAULT_BUILD_UP_SECONDS } from './animation/build-up.ts';
import type { Animation, Timing } from './animation/frame.ts';
import { cycleOf, loopFrames } from './animation/loop.ts';

/** A loop that takes longer on the screen is sped up, to limit the size of the file. */
const MAX_DEFAULT_LOOP_SECONDS = 8;
const MIN_DEFAULT_LOOP_SECONDS = 2;
/** The period of a motion does not depend on the picture's size. */
const ANY_SIZE: Size = { width: 1, height: 1 };
const OUT_OF_STEP_MODE: Changes = { start: '', step: '', picks: '', goal: '' };

export interface Clip {
  label: string;
  description: string;
  /** Whether the figure on the screen moves like this. */
  isOnScreen: boolean;
  defaultSeconds(): number;
  frames(link: string, size: Size, timing: Timing, operation: Operation): Animation;
}

const BUILD_UP: Clip = {
  label: 'Building up',
  description: 'From single jumps to the finished picture.',
  isOnScreen: false,
  defaultSeconds: () => DEFAULT_BUILD_UP_SECONDS,
  frames: buildUpFrames,
};

export function clipsOf(settings: Settings): Clip[] {
  const motions = MOTIONS.filter((motion) => isPossible(motion, settings));
  return [BUILD_UP, ...motions.map((motion) => loopClip(motion, settings))];
}

function loopClip(motion: Motion, settings: Settings): Clip {
  // A figure that both spins and morphs keeps doing both.
  const start = isOn(motion, settings) ? {} : changesToStart(motion, settings);
  const moving = (link: string): Settings => readSettings(link, { ...OUT_OF_STEP_MODE, ...start });
  return {
    label: motion.clipLabel,
    description: 'A seamless loop.',
    isOnScreen: isOn(motion, settings) && !settings.start,
    defaultSeconds: () => defaultLoopSeconds(moving(settings.link)),
    frames: (link, ...rest) => loopFrames(moving(link).link, ...rest),
  };
}

function defaultLoopSeconds(settings: Settings): number {
  try {
    const seconds = Math.round(cycleOf(settings, ANY_SIZE).ms / 1000);
    return Math.max(MIN_DEFAULT_LOOP_SECONDS, Math.min(seconds, MAX_DEFAULT_LOOP_SECONDS));
  } catch (error) {
    // The preview reports why there is no loop.
    if (!isLinkError(error)) throw error;
    return MAX_DEFAULT_LOOP_SECONDS;
  }
}
