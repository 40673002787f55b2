// The player's states, what changes them, and what is to be done in each. Nothing here touches a browser or a worker.
import type { Settings } from '#core';
import type { Size } from '../picture/drawing.ts';
import { hasMorph, hasMotion, MORPH_MS, phaseAt } from './motion.ts';

/** What is asked of the player. */
export interface Wish {
  settings: Settings;
  /** Undefined while the stage has no room. */
  size: Size | undefined;
  /** Used if the link has none. A new one starts the picture over. */
  seed: bigint;
  /** How long a morph has been moving. */
  morphMs: number;
  isDarkTheme: boolean;
  isPaused: boolean;
  isVisible: boolean;
  /** A calm picture does not grow before the reader's eyes: it has a first frame and a last. */
  isCalm: boolean;
}

/** All that decides where the points land. */
export interface Scene extends Size {
  link: string;
  seed: bigint;
  phase: number;
}

/** What is on the canvas. */
interface Painted {
  link: string;
  isDarkTheme: boolean;
  played: number;
}

type Picture =
  | { kind: 'none' }
  | { kind: 'open'; scene: Scene; played: number; isDone: boolean; painted: Painted | undefined }
  /** A lit surface, small and rough, which is shown first. */
  | { kind: 'draft'; scene: Scene; link: string; isDarkTheme: boolean; hasWaited: boolean }
  /** Cut short in the middle of a turn, because another scene is wanted. */
  | { kind: 'dropped'; scene: Scene; played: number };

export interface State {
  picture: Picture;
  /** The newest settings that could be played. They stay on the screen while newer ones are refused. */
  good: Settings | undefined;
  refused: Scene | undefined;
}

export const INITIAL: State = { picture: { kind: 'none' }, good: undefined, refused: undefined };

export type Happening =
  | { kind: 'opened'; scene: Scene }
  | { kind: 'drafted'; scene: Scene; link: string; isDarkTheme: boolean }
  /** Nothing new was wished for, in the while after a draft. */
  | { kind: 'waited' }
  | { kind: 'refused'; scene: Scene }
  /** These settings can be played. If they are the newest, an earlier refusal is forgotten. */
  | { kind: 'accepted'; settings: Settings; isNewest: boolean }
  | { kind: 'played'; played: number; isDone: boolean }
  | { kind: 'painted'; link: string; isDarkTheme: boolean }
  /** The browser took the canvas's memory back. */
  | { kind: 'erased' }
  | { kind: 'dropped' }
  /** A fault in the middle of a picture, which has outlasted the workers' retries. */
  | { kind: 'failed' };

export function after(state: State, happening: Happening): State {
  const { picture } = state;
  switch (happening.kind) {
    case 'opened':
      return {
        ...state,
        picture: { kind: 'open', scene: happening.scene, played: 0, isDone: false, painted: undefined },
      };
    case 'drafted':
      return { ...state, picture: { ...happening, kind: 'draft', hasWaited: false } };
    case 'waited':
      return picture.kind === 'draft' ? { ...state, picture: { ...picture, hasWaited: true } } : state;
    case 'refused':
      return { ...state, refused: happening.scene };
    case 'accepted':
      return { ...state, good: happening.settings, refused: happening.isNewest ? undefined : state.refused };
  }
  if (happening.kind === 'failed' && picture.kind === 'draft')
    return { ...state, picture: { kind: 'none' }, refused: picture.scene };
  if (picture.kind !== 'open') return state;
  const { scene, played } = picture;
  switch (happening.kind) {
    case 'played':
      return { ...state, picture: { ...picture, played: happening.played, isDone: happening.isDone } };
    case 'painted':
      return {
        ...state,
        picture: { ...picture, painted: { link: happening.link, isDarkTheme: happening.isDarkTheme, played } },
      };
    case 'erased':
      return { ...state, picture: { ...picture, painted: undefined } };
    case 'dropped':
      return { ...state, picture: { kind: 'dropped', scene, played } };
    case 'failed':
      return { ...state, picture: { kind: 'none' }, refused: scene };
  }
}

export type Task = {
  settings: Settings;
} /** The first frame has as many points as look full, but no more than `most`. */ & (
  | { kind: 'open'; scene: Scene; most: number }
  | { kind: 'draft' | 'refine'; scene: Scene }
  | { kind: 'playFlatOut' | 'moveMorph' | 'wait' | 'paint' | 'rest' }
  | { kind: 'playAtSpeed'; speed: number }
);

/** Undefined while nothing can be shown. */
export function nextTask(wish: Wish, { picture, good, refused }: State): Task | undefined {
  const { size } = wish;
  if (!wish.isVisible || !size) return undefined;
  const settings = [wish.settings, good].find((one) => one && !isSame(sceneOf(wish, one, size), refused));
  if (!settings) return undefined;

  const scene = sceneOf(wish, settings, size);
  const { step: hold = Number.POSITIVE_INFINITY, start } = settings;
  const speed = speedOf(wish, settings);
  const isDrafted = settings.space?.isTraced && speed === undefined && !start;
  if (isDrafted && (picture.kind !== 'open' || !isSame(scene, picture.scene)))
    return draftTask(wish, settings, scene, picture);
  if (picture.kind !== 'open' || !isSame(scene, picture.scene) || picture.played > hold) {
    // At a set speed, a changed game goes on from as many points as the old one had.
    const before = 'played' in picture && picture.scene.seed === scene.seed ? picture.played : 0;
    return { kind: 'open', settings, scene, most: speed === undefined ? hold : Math.max(before, start ? 0 : 1) };
  }
  if (isMoving(wish, settings) && hasMorph(settings)) return { kind: 'moveMorph', settings };

  const { painted, played, isDone } = picture;
  const hasLook = painted?.link === settings.link && painted.isDarkTheme === wish.isDarkTheme;
  // Pausing a morph or a spin stops its motion, and lets the picture fill in.
  const isHeld = settings.step === undefined ? wish.isPaused && !hasMotion(settings) : played === hold;
  if (isDone || isHeld) return { kind: hasLook && painted.played === played ? 'rest' : 'paint', settings };
  // A new step is not worth a picture of the old one.
  if (!hasLook && settings.step === undefined) return { kind: 'paint', settings };
  return speed === undefined ? { kind: 'playFlatOut', settings } : { kind: 'playAtSpeed', settings, speed };
}

/** A surface takes too long to keep up with a drag. So it is drafted, and refined once the wish stands still. */
function draftTask(wish: Wish, settings: Settings, scene: Scene, picture: Picture): Task {
  const isShown =
    picture.kind === 'draft' &&
    isSame(scene, picture.scene) &&
    picture.link === settings.link &&
    picture.isDarkTheme === wish.isDarkTheme;
  if (!isShown) return { kind: 'draft', settings, scene };
  if (isMoving(wish, settings)) return { kind: hasMorph(settings) ? 'moveMorph' : 'rest', settings };
  return picture.hasWaited ? { kind: 'refine', settings, scene } : { kind: 'wait', settings };
}

/** Whether the open picture is to give way to another scene. */
export function isOutdated(wish: Wish, { picture, refused }: State): boolean {
  if (picture.kind !== 'open' || !wish.size) return false;
  const wanted = sceneOf(wish, wish.settings, wish.size);
  return !isSame(wanted, picture.scene) && !isSame(wanted, refused);
}

export function isMoving({ isPaused, isCalm }: Wish, settings: Settings): boolean {
  return hasMotion(settings) && !isPaused && !isCalm;
}

/** Undefined is flat out. */
export function speedOf({ isCalm }: Wish, settings: Settings): number | undefined {
  return settings.step !== undefined || isCalm || hasMotion(settings) ? undefined : settings.speed;
}

function sceneOf({ seed, morphMs }: Wish, settings: Settings, { width, height }: Size): Scene {
  return { link: settings.scene, width, height, seed, phase: hasMorph(settings) ? phaseAt(morphMs / MORPH_MS) : 0 };
}

function isSame(scene: Scene, other: Scene | undefined): boolean {
  return (Object.keys(scene) as (keyof Scene)[]).every((key) => scene[key] === other?.[key]);
}
