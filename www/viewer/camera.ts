// Rotates the camera in the settings of a game in space.
import { type Camera, cameraChanges, type Point3, pivotOf, readSettings, type Settings } from '#core';
import { isLinkError } from '../worker/link-error.ts';

/** The point that stays at the center of the view during a rotation. A fitted view needs none. */
export type Pivot = Point3 | undefined;

export function findPivot(link: string): Pivot {
  try {
    return pivotOf(link);
  } catch (error) {
    // The player reports a game that cannot be played.
    if (isLinkError(error)) return undefined;
    throw error;
  }
}

/** Returns the settings with a yaw and a pitch, in degrees, added to their camera. */
export function rotateCamera(settings: Settings, { yaw, pitch }: Camera, pivot: Pivot): Settings {
  const { link, space } = settings;
  if (!space || (yaw === 0 && pitch === 0)) return settings;
  const camera = { yaw: space.camera.yaw + yaw, pitch: space.camera.pitch + pitch };
  return readSettings(link, cameraChanges(link, camera, pivot));
}
