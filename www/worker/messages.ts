// The remote procedures of a worker, and the types of all messages between it and the main thread.
import type { ColorScheme, Description, Layout, PointFormat, Problem, Rows, SceneOptions, Size, Task } from '#core';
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

export interface PointFileParams {
  link: string;
  format: PointFormat;
  size: Size;
  /** The sequence file that the link names, if it is registered. */
  file: SequenceFile | undefined;
}

/** The procedures that draw pictures. */
interface BandMethods {
  describe(params: { link: string }): Description;
  open(params: OpenParams): Layout;
  /** Returns the milliseconds that the task took, which a busy main thread could not measure. */
  runTask(params: BandParams & { task: Task }): number;
  takeHelperCounts(params: BandParams): Uint8Array<ArrayBuffer>;
  mergeCounts(params: BandParams & { bytes: Uint8Array<ArrayBuffer> }): undefined;
  histogram(params: BandParams): Uint32Array;
  /** Returns RGBA pixels. */
  paint(params: PaintParams): Uint8Array<ArrayBuffer>;
  copyCounts(params: BandParams & { counts: Uint32Array<ArrayBuffer> }): Uint32Array<ArrayBuffer>;
  close(params: BandParams): undefined;
  ping(params: object): undefined;
}

/** The procedures that write a file. Only the playground's workers have them. */
interface ExportMethods {
  writePoints(params: PointFileParams): Blob;
  writeIfs(params: { link: string }): Blob;
  beginPng(params: { link: string; size: Size }): undefined;
  /** Takes the next RGBA pixels. */
  encodePng(params: { pixels: Uint8Array }): undefined;
  finishPng(params: object): Blob;
}

type Methods = BandMethods & ExportMethods;
export type BandMethodName = keyof BandMethods;
export type ExportMethodName = keyof ExportMethods;
export type MethodName = keyof Methods;
export type Params<Name extends MethodName> = Parameters<Methods[Name]>[0];
export type Result<Name extends MethodName> = ReturnType<Methods[Name]>;

/** The implementations of these procedures. */
export type Handlers<Names extends MethodName> = {
  [Name in Names]: (params: Params<Name>) => Result<Name> | Promise<Result<Name>>;
};

/** A worker that has these procedures, or the main thread in its place. */
export interface Endpoint<Names extends MethodName> {
  call<Name extends Names>(name: Name, params: Params<Name>, transfer?: Transferable[]): Promise<Result<Name>>;
}

export async function callHandler<Names extends MethodName, Name extends Names>(
  handlers: Handlers<Names>,
  name: Name,
  params: Params<Name>,
): Promise<Result<Name>> {
  return await handlers[name](params);
}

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
