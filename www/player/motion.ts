// The timing of a morph and of a spin, live or exported.
import type { Settings } from '#core';

/** There and back. */
export const MORPH_MS = 10_000;

/** How far a morph has gone at some part of its loop. It slows at both ends. */
export function phaseAt(part: number): number {
  return (1 - Math.cos(2 * Math.PI * part)) / 2;
}

/** In step mode the ratio stands still. */
export function hasMorph({ polygon, start }: Settings): boolean {
  return polygon?.morph !== undefined && !start;
}

/** In degrees a second. In step mode the camera stands still. */
export function spinOf({ space, start }: Settings): number {
  return space && !start ? space.spin : 0;
}

export function hasMotion(settings: Settings): boolean {
  return hasMorph(settings) || spinOf(settings) !== 0;
}
