// The types of all messages between the main thread and a worker.
import type { ColorScheme, Description, Layout, Problem, Rows, SceneOptions, Task } from '#core';
import type { SequenceFile } from './sequence-files.ts';

/** Names the band that a call is about. A worker can hold bands of several pictures at once. */
export interface BandParams {
  bandId: number;
}

export interface OpenParams extends BandParams {
  scene: SceneOptions;
  /** The sequence file that the link names, if it is registered. */
  file: SequenceFile | undefined;
  /** The rows that all the workers together draw. */
  rows: Rows;
  workerIndex: number;
  workerCount: number;
  /** A band to close once the link is known to be valid, so that the two never take memory at the same time. */
  replacedBandId: number | undefined;
}

export interface PaintParams extends BandParams {
  /** Gives the look. */
  link: string;
  colorScheme: ColorScheme;
  /** The histograms of all the picture's bands, concatenated. */
  histograms: Uint32Array;
  played: number;
  /** A buffer to paint into, if it is large enough. */
  reusableBuffer: ArrayBuffer | undefined;
}

/** The remote procedures of a worker. */
interface Methods {
  describe(params: { link: string }): Description;
  open(params: OpenParams): Layout;
  /** Returns the milliseconds that the task took, which a busy main thread could not measure. */
  runTask(params: BandParams & { task: Task }): number;
  takeHelperCounts(params: BandParams): Uint8Array<ArrayBuffer>;
  mergeCounts(params: BandParams & { bytes: Uint8Array }): undefined;
  histogram(params: BandParams): Uint32Array;
  /** Returns RGBA pixels. */
  paint(params: PaintParams): Uint8Array<ArrayBuffer>;
  counts(params: BandParams): Uint32Array;
  close(params: BandParams): undefined;
  ping(params: object): undefined;
}

export type MethodName = keyof Methods;
export type Params<Name extends MethodName> = Parameters<Methods[Name]>[0];
export type Result<Name extends MethodName> = ReturnType<Methods[Name]>;

export type ToWorker =
  | { kind: 'start'; module: WebAssembly.Module }
  | { kind: 'call'; id: number; name: MethodName; params: Params<MethodName> };

export type FromWorker =
  | { kind: 'ready' }
  | { kind: 'result'; id: number; result: Result<MethodName> }
  /** The call threw a `LinkError`. The worker can still be used. */
  | { kind: 'problem'; id: number; problem: Problem }
  /** The worker holds too much unused memory, and asks to be replaced by a new one. */
  | { kind: 'replace' }
  | { kind: 'crash'; message: string };
