// The player's state, and a pure reducer that applies events to it.
import type { ColorScheme, Settings } from '#core';
import type { Scene } from './request.ts';

/** What decides the colors of a picture, besides its counts. */
export interface Look {
  link: string;
  colorScheme: ColorScheme;
}

export interface OpenPicture {
  kind: 'open';
  scene: Scene;
  played: number;
  isDone: boolean;
  /** What is on the canvas, if it is this picture. */
  painted: { look: Look; played: number } | undefined;
  /** How many points the picture had when it was released, if it was. It plays those again before it goes on. */
  playedBeforeRelease: number;
}

/** A picture whose counts have been freed. It needs none for as long as it is finished, and its look stays the same. */
export interface ReleasedPicture extends Omit<OpenPicture, 'kind'> {
  kind: 'released';
}

/** A small, rough picture of a 3D surface. It is shown until the request stops changing. */
export interface DraftPicture {
  kind: 'draft';
  scene: Scene;
  look: Look;
  isSettled: boolean;
}

export type Picture =
  | { kind: 'none' }
  | OpenPicture
  | ReleasedPicture
  | DraftPicture
  /** Closed in the middle of a batch, because another scene was requested. */
  | { kind: 'cancelled'; scene: Scene; played: number };

export interface PlayerState {
  picture: Picture;
  /** The newest settings that could be played. They stay on the screen while newer ones are rejected. */
  lastPlayable: Settings | undefined;
  /** A scene that could not be played, and is not tried again. */
  rejected: Scene | undefined;
}

export const INITIAL_STATE: PlayerState = { picture: { kind: 'none' }, lastPlayable: undefined, rejected: undefined };

export type PlayerEvent =
  | { kind: 'opened'; scene: Scene }
  | { kind: 'drafted'; scene: Scene; look: Look }
  /** The request has not changed for a while since the draft. */
  | { kind: 'settled' }
  | { kind: 'rejected'; scene: Scene }
  /** These settings can be played. If they are the requested ones, an earlier rejection is forgotten. */
  | { kind: 'accepted'; settings: Settings; isRequested: boolean }
  | { kind: 'played'; played: number; isDone: boolean }
  | { kind: 'painted'; look: Look }
  /** The canvas has lost its pixels. */
  | { kind: 'erased' }
  | { kind: 'cancelled' }
  /** The counts have been freed. */
  | { kind: 'released' }
  /** A released picture has been opened again, with no points. */
  | { kind: 'reopened' }
  /** An error in the middle of a picture, which retrying on new workers did not fix. */
  | { kind: 'failed' };

export function reduce(state: PlayerState, event: PlayerEvent): PlayerState {
  const { picture } = state;
  switch (event.kind) {
    case 'rejected':
      return { ...state, rejected: event.scene };
    case 'accepted':
      return { ...state, lastPlayable: event.settings, rejected: event.isRequested ? undefined : state.rejected };
    case 'failed':
      if (picture.kind !== 'open' && picture.kind !== 'draft') return state;
      return { ...state, picture: { kind: 'none' }, rejected: picture.scene };
    default:
      return { ...state, picture: reducePicture(picture, event) };
  }
}

function reducePicture(picture: Picture, event: PlayerEvent): Picture {
  if (event.kind === 'opened') {
    return { kind: 'open', scene: event.scene, played: 0, isDone: false, painted: undefined, playedBeforeRelease: 0 };
  }
  if (event.kind === 'drafted') return { kind: 'draft', scene: event.scene, look: event.look, isSettled: false };
  if (event.kind === 'settled' && picture.kind === 'draft') return { ...picture, isSettled: true };
  if (event.kind === 'released' && picture.kind === 'draft') return { kind: 'none' };
  if (picture.kind === 'released') return reduceReleased(picture, event);
  if (picture.kind !== 'open') return picture;

  switch (event.kind) {
    case 'played':
      return { ...picture, played: event.played, isDone: event.isDone };
    case 'painted':
      return { ...picture, painted: { look: event.look, played: picture.played } };
    case 'erased':
      return { ...picture, painted: undefined };
    case 'released':
      return { ...picture, kind: 'released', played: Math.max(picture.played, picture.playedBeforeRelease) };
    case 'cancelled':
      return { kind: 'cancelled', scene: picture.scene, played: picture.played };
    default:
      return picture;
  }
}

function reduceReleased(picture: ReleasedPicture, event: PlayerEvent): Picture {
  switch (event.kind) {
    case 'erased':
      return { ...picture, painted: undefined };
    case 'reopened':
      return { ...picture, kind: 'open', played: 0, isDone: false, playedBeforeRelease: picture.played };
    default:
      return picture;
  }
}
