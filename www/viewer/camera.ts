// Rotates the camera in the settings of a game in space.
import { afterTurn, type Camera, type Point3, pivotOf, readSettings, type Settings } from '#core';
import { isLinkError } from '../worker/messages.ts';

/** The point that stays at the center of the view during a rotation. A fitted view needs none, and has `[]`. */
export type Pivot = Point3 | [];

export function findPivot(link: string): Pivot {
  try {
    return pivotOf(link) ?? [];
  } catch (error) {
    // The player reports a game that cannot be played.
    if (isLinkError(error)) return [];
    throw error;
  }
}

/** Returns the settings with a yaw and a pitch, in degrees, added to their camera. */
export function rotateCamera(settings: Settings, [yaw, pitch]: Camera, pivot: Pivot): Settings {
  const { link, space } = settings;
  if (!space || (yaw === 0 && pitch === 0)) return settings;
  return readSettings(link, afterTurn(link, space.camera[0] + yaw, space.camera[1] + pitch, pivot));
}
