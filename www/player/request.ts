// What the viewer asks the player to show, and what follows from that alone.
import type { ColorScheme, Settings, Size } from '#core';
import { hasMorph, hasMotion, MORPH_MS, phaseAt } from './motion.ts';

/**
 * How long a picture keeps its counts, which are most of its memory. Without them, it must be played again to get more
 * points or another look.
 */
export type Retention =
  | 'always'
  /** While it is finished or not visible, it gives them up to any other figure on the page that needs memory. */
  | 'untilOthersNeedMemory'
  /** It frees them as soon as it stops playing. */
  | 'never';

export interface PlayerRequest {
  settings: Settings;
  /** Undefined while the stage has no area. */
  size: Size | undefined;
  /** Used if the link has none. A new seed restarts the picture in either case. */
  seed: bigint;
  /** How long a morph has been running. */
  morphMs: number;
  colorScheme: ColorScheme;
  isPaused: boolean;
  isVisible: boolean;
  retention: Retention;
  /** With reduced motion, a picture has only a first frame and a last, and does not move. */
  isMotionReduced: boolean;
}

/** Everything that decides where the points land. If any of it changes, the picture must be played again. */
export interface Scene extends Size {
  countsId: string;
  seed: bigint;
  phase: number;
}

/** `settings` are the request's own, or the last playable ones in their place. */
export function sceneOf({ seed, morphMs }: PlayerRequest, settings: Settings, { width, height }: Size): Scene {
  const phase = hasMorph(settings) ? phaseAt(morphMs / MORPH_MS) : 0;
  return { countsId: settings.countsId, width, height, seed, phase };
}

export function isSameScene(scene: Scene, other: Scene | undefined): boolean {
  return (Object.keys(scene) as (keyof Scene)[]).every((key) => scene[key] === other?.[key]);
}

/** Whether a morph, a spin or a dive is running. */
export function isAnimating({ isPaused, isMotionReduced }: PlayerRequest, settings: Settings): boolean {
  return hasMotion(settings) && !isPaused && !isMotionReduced;
}

/** In points a second. Undefined means full speed. */
export function speedOf({ isMotionReduced }: PlayerRequest, settings: Settings): number | undefined {
  const ignoresSpeed = settings.step !== undefined || isMotionReduced || hasMotion(settings);
  return ignoresSpeed ? undefined : settings.speed;
}
