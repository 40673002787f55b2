// The timing of a morph, a spin and a dive, which the live picture and exported animations share.
import type { Settings } from '#core';

/** The duration of one loop of a morph, to its far ratio and back. */
export const MORPH_MS = 10_000;

/** How far a morph has gone, from 0 to 1, at some fraction of its loop. It eases in and out at both ends. */
export function phaseAt(fractionOfLoop: number): number {
  return (1 - Math.cos(2 * Math.PI * fractionOfLoop)) / 2;
}

/** A morph does not run in step mode. */
export function hasMorph({ polygon, start }: Settings): boolean {
  return polygon?.morph !== undefined && !start;
}

/** In degrees a second. A spin does not run in step mode. */
export function spinOf({ space, start }: Settings): number {
  return space && !start ? space.spin : 0;
}

/** In doublings of the magnification a second. A dive does not run in step mode. */
export function diveOf({ dive, start }: Settings): number {
  return start ? 0 : dive;
}

/** Whether a spin or a dive moves the camera. */
export function hasCameraMotion(settings: Settings): boolean {
  return spinOf(settings) !== 0 || diveOf(settings) !== 0;
}

export function hasMotion(settings: Settings): boolean {
  return hasMorph(settings) || hasCameraMotion(settings);
}
