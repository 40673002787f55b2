// Decides what the player does next, from its request and its state. These are pure functions.
import type { Settings } from '#core';
import { hasMorph, hasMotion } from './motion.ts';
import { isAnimating, isSameScene, type PlayerRequest, type Scene, sceneOf, speedOf } from './request.ts';
import type { Look, OpenPicture, Picture, PlayerState, ReleasedPicture } from './state.ts';

/** `settings` are the requested ones, or the last playable ones if those were rejected. */
export type Action =
  | { kind: 'playAtFullSpeed' | 'advanceMorph' | 'waitToSettle' | 'paint' | 'idle'; settings: Settings }
  | { kind: 'playAtSpeed'; settings: Settings; speed: number }
  /** Starts a picture. Its first frame has enough points to look full, but no more than `maxPoints`. */
  | { kind: 'open'; settings: Settings; scene: Scene; maxPoints: number }
  /** `refine` replaces a draft with the full picture. */
  | { kind: 'draft' | 'refine'; settings: Settings; scene: Scene }
  /** Opens a released picture again. */
  | { kind: 'reopen'; settings: Settings; scene: Scene }
  /** Plays toward the points that a reopened picture had. While the canvas has more, it paints only for a new look. */
  | { kind: 'replay'; settings: Settings; goal: number; paints: 'now' | 'whenDue' | 'never' };

/** Returns undefined while nothing can be shown. */
export function nextAction(request: PlayerRequest, state: PlayerState): Action | undefined {
  const { size } = request;
  if (!request.isVisible || !size) return undefined;

  const isRejected = (settings: Settings): boolean => isSameScene(sceneOf(request, settings, size), state.rejected);
  const settings = isRejected(request.settings) ? state.lastPlayable : request.settings;
  if (!settings || isRejected(settings)) return undefined;

  const { picture } = state;
  const scene = sceneOf(request, settings, size);
  const hasPicture = picture.kind === 'open' || picture.kind === 'released';
  if (!hasPicture || !isSameScene(scene, picture.scene)) return startAction(request, settings, scene, picture);

  // Points cannot be taken back, so an earlier step is played again from the start.
  const isPastStep = settings.step !== undefined && picture.played > settings.step;
  if (isPastStep) return openAction(request, settings, scene, picture);
  if (picture.kind === 'released') return releasedAction(request, settings, picture);
  return continueAction(request, settings, picture);
}

/** Whether the open picture should give way to the requested scene. */
export function isOutdated(request: PlayerRequest, { picture, rejected }: PlayerState): boolean {
  if (picture.kind !== 'open' || !request.size) return false;
  const requested = sceneOf(request, request.settings, request.size);
  return !isSameScene(requested, picture.scene) && !isSameScene(requested, rejected);
}

function needsDraft(request: PlayerRequest, settings: Settings): boolean {
  return settings.space?.isTraced === true && speedOf(request, settings) === undefined && !settings.start;
}

function startAction(request: PlayerRequest, settings: Settings, scene: Scene, previous: Picture): Action {
  const createAction = needsDraft(request, settings) ? draftAction : openAction;
  return createAction(request, settings, scene, previous);
}

/** A released picture gets counts again only if it has something to play or to paint. */
function releasedAction(request: PlayerRequest, settings: Settings, picture: ReleasedPicture): Action {
  const { scene } = picture;
  const actionIfOpen = continueAction(request, settings, { ...picture, kind: 'open' });
  if (actionIfOpen.kind === 'idle') return actionIfOpen;
  if (needsDraft(request, settings)) return { kind: 'draft', settings, scene };
  return { kind: 'reopen', settings, scene };
}

function openAction(request: PlayerRequest, settings: Settings, scene: Scene, previous: Picture): Action {
  if (speedOf(request, settings) === undefined) {
    return { kind: 'open', settings, scene, maxPoints: settings.step ?? Number.POSITIVE_INFINITY };
  }

  // At a set speed, an edited game continues from as many points as the old one had. A restart has a new seed.
  const isEdit = 'played' in previous && previous.scene.seed === scene.seed;
  const previousPoints = isEdit ? previous.played : 0;
  const minPoints = settings.start ? 0 : 1;
  return { kind: 'open', settings, scene, maxPoints: Math.max(previousPoints, minPoints) };
}

/** A 3D surface is too slow to follow a drag. So it is drafted, and refined once the request stops changing. */
function draftAction(request: PlayerRequest, settings: Settings, scene: Scene, picture: Picture): Action {
  const isDraftCurrent =
    picture.kind === 'draft' && isSameScene(scene, picture.scene) && isCurrentLook(picture.look, request, settings);
  if (!isDraftCurrent) return { kind: 'draft', settings, scene };

  // The viewer drives a spin or a dive, by requesting new settings.
  if (isAnimating(request, settings)) return { kind: hasMorph(settings) ? 'advanceMorph' : 'idle', settings };
  return picture.isSettled ? { kind: 'refine', settings, scene } : { kind: 'waitToSettle', settings };
}

function continueAction(request: PlayerRequest, settings: Settings, picture: OpenPicture): Action {
  if (isAnimating(request, settings) && hasMorph(settings)) return { kind: 'advanceMorph', settings };

  const { painted, played, isDone } = picture;
  const hasStep = settings.step !== undefined;
  const hasCurrentLook = painted !== undefined && isCurrentLook(painted.look, request, settings);
  const replayGoal = Math.min(picture.playedBeforeRelease, settings.step ?? Number.POSITIVE_INFINITY);
  if (played < replayGoal && !isDone) {
    if (!hasCurrentLook) return { kind: 'replay', settings, goal: replayGoal, paints: 'now' };
    const improvesCanvas = played >= painted.played && !request.isMotionReduced;
    return { kind: 'replay', settings, goal: replayGoal, paints: improvesCanvas ? 'whenDue' : 'never' };
  }

  // Pausing a moving figure stops only its motion, and lets the picture fill in.
  const isStopped = hasStep ? played === settings.step : request.isPaused && !hasMotion(settings);
  if (isDone || isStopped) {
    const isCanvasCurrent = hasCurrentLook && painted.played === played;
    return { kind: isCanvasCurrent ? 'idle' : 'paint', settings };
  }

  // A new look is painted at once. A new step changes the link too, but its jumps are played first.
  if (!hasCurrentLook && !hasStep) return { kind: 'paint', settings };

  const speed = speedOf(request, settings);
  return speed === undefined ? { kind: 'playAtFullSpeed', settings } : { kind: 'playAtSpeed', settings, speed };
}

function isCurrentLook(look: Look, request: PlayerRequest, settings: Settings): boolean {
  return look.link === settings.link && look.colorScheme === request.colorScheme;
}
