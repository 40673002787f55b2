// Everything that passes between the main thread and a worker.
import type { Duty, describe, Layout, Rows } from '#core';
import type { LentFile } from './lent-files.ts';

export interface Opening {
  job: number;
  link: string;
  /** The sequence file that the link names, if it is open. */
  file: LentFile | undefined;
  width: number;
  height: number;
  /** The rows to draw. */
  rows: Rows;
  /** Used if the link has none. */
  seed: bigint;
  /** How far a morph has gone, from 0 to 1. */
  phase: number;
  /** A lit surface is then traced roughly, and no points are played under it. */
  isDraft: boolean;
  /** This worker's place among those that share the picture. */
  index: number;
  workers: number;
  /** A job to close once the link has proved good, so that both never take memory at once. */
  replaces: number | undefined;
}

export interface Painting {
  job: number;
  link: string;
  isDarkTheme: boolean;
  censuses: Uint32Array;
  played: number;
  /** A buffer from an earlier picture, to paint into if it is large enough. */
  spare: ArrayBuffer | undefined;
}

export interface Calls {
  describe(request: { link: string }): ReturnType<typeof describe>;
  open(request: Opening): Layout;
  /** Returns the milliseconds that it took. A busy main thread could not tell. */
  work(request: { job: number; duty: Duty }): number;
  handOver(request: { job: number }): Uint8Array<ArrayBuffer>;
  absorb(request: { job: number; bytes: Uint8Array }): undefined;
  census(request: { job: number }): Uint32Array;
  paint(request: Painting): Uint8Array<ArrayBuffer>;
  counts(request: { job: number }): Uint32Array;
  close(request: { job: number }): undefined;
  ping(request: object): undefined;
}

export type Name = keyof Calls;
export type Request<N extends Name> = Parameters<Calls[N]>[0];
export type Result<N extends Name> = ReturnType<Calls[N]>;

export type ToWorker =
  { kind: 'start'; module: WebAssembly.Module } | { kind: 'call'; id: number; name: Name; request: Request<Name> };

export type FromWorker =
  | { kind: 'ready' }
  | { kind: 'result'; id: number; result: Result<Name> }
  | { kind: 'refusal'; id: number; key: string; message: string; labeled: string }
  | { kind: 'retirement' }
  | { kind: 'crash'; message: string };

/** An error that the user can put right. `key` is the link key to blame, or empty. `labeled` is its text for the controls. */
export type LinkError = Error & { key: string; labeled: string };

export function linkError(message: string, key = '', labeled = message): LinkError {
  return Object.assign(new Error(message), { key, labeled });
}

export function isLinkError(error: unknown): error is LinkError {
  return error instanceof Error && 'key' in error;
}
