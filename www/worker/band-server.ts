// Holds one thread's bands, and runs the band methods of messages.ts on them. It runs in each worker, or on the main thread
// if workers are not available.
import { type Band, describe, type Layout, type Rows, Scene, type Task } from '#core';
import { takePendingRead } from './chunked-blob.ts';
import { freeBuffer } from './free-buffer.ts';
import { generalProblem, linkError } from './link-error.ts';
import {
  type BandMethodName,
  callHandler,
  type Handlers,
  type OpenParams,
  type PaintParams,
  type Params,
  type Result,
} from './messages.ts';
import { type ReleaseFile, retainFile } from './sequence-files.ts';
import { TimeSlicer } from './time-slicer.ts';

const PIXELS_PER_PAINT_CALL = 1 << 18;
const RGBA_BYTES = 4;
const NO_ROWS: Rows = { top: 0, bottom: 0 };

interface OpenBand {
  band: Band;
  rows: Rows;
  width: number;
  releaseFile: ReleaseFile | undefined;
}

export class BandServer {
  readonly #bands = new Map<number, OpenBand>();
  readonly #slicer = new TimeSlicer();

  readonly handlers: Handlers<BandMethodName> = {
    describe: ({ link }) => describe(link),
    open: (params) => this.#open(params),
    runTask: ({ bandId, task }) => this.#runTask(bandId, task),
    takeHelperCounts: ({ bandId }) => this.#takeHelperCounts(bandId),
    mergeCounts: ({ bandId, bytes }) => this.#mergeCounts(bandId, bytes),
    histogram: ({ bandId }) => this.#get(bandId).band.histogram(),
    paint: (params) => this.#paint(params),
    copyCounts: ({ bandId, counts }) => this.#copyCounts(bandId, counts),
    close: ({ bandId }) => this.#close(bandId),
    ping: () => undefined,
  };

  /** Calls a handler on the main thread, where a long run of short calls would block the page. */
  async yieldAndCall<Name extends BandMethodName>(name: Name, params: Params<Name>): Promise<Result<Name>> {
    await this.#slicer.yieldIfDue();
    return callHandler(this.handlers, name, params);
  }

  hasBandsOtherThan(bandId: number): boolean {
    return [...this.#bands.keys()].some((id) => id !== bandId);
  }

  /** The memory that a band's counts take. It is 0 if the band is closed. */
  countBytes(bandId: number): number {
    return this.#bands.get(bandId)?.band.countBytes() ?? 0;
  }

  /** Call this again after every `await`, during which the band may have been closed and freed. */
  #get(bandId: number): OpenBand {
    const openBand = this.#bands.get(bandId);
    if (!openBand) throw linkError(generalProblem('The picture was closed.'));
    return openBand;
  }

  #open(params: OpenParams): Layout {
    const releaseFile = params.file && retainFile(params.file);
    try {
      const scene = new Scene(params.scene);
      const layout = scene.layout(params.rows, params.workerCount);
      if (params.replacedBandId !== undefined) this.#close(params.replacedBandId);

      // A worker with no rows of its own can still help with the bands of others.
      const rows = layout.bands[params.workerIndex] ?? NO_ROWS;
      const band = scene.intoBand(rows);
      this.#bands.set(params.bandId, { band, rows, width: params.scene.size.width, releaseFile });
      return layout;
    } catch (error) {
      releaseFile?.();
      throw error;
    }
  }

  async #runTask(bandId: number, task: Task): Promise<number> {
    const startTime = performance.now();
    this.#get(bandId).band.beginTask(task);
    while (!this.#get(bandId).band.advanceTask()) {
      await (takePendingRead() ?? this.#slicer.yieldIfDue());
    }
    return performance.now() - startTime;
  }

  #takeHelperCounts(bandId: number): Uint8Array<ArrayBuffer> {
    const { band } = this.#get(bandId);
    const bytes = new Uint8Array(band.helperCountBytes());
    band.takeHelperCounts(bytes);
    return bytes;
  }

  #mergeCounts(bandId: number, bytes: Uint8Array<ArrayBuffer>): undefined {
    this.#get(bandId).band.mergeCounts(bytes);
    freeBuffer(bytes.buffer);
  }

  #copyCounts(bandId: number, counts: Uint32Array<ArrayBuffer>): Uint32Array<ArrayBuffer> {
    this.#get(bandId).band.copyCounts(counts);
    return counts;
  }

  async #paint(params: PaintParams): Promise<Uint8Array<ArrayBuffer>> {
    const { bandId, link, colorScheme, histograms, played, reusableBuffer } = params;
    const { band, rows, width } = this.#get(bandId);
    band.beginPainting(link, colorScheme, histograms, played);

    const length = width * (rows.bottom - rows.top) * RGBA_BYTES;
    const canReuse = reusableBuffer && reusableBuffer.byteLength >= length;
    const pixels = canReuse ? new Uint8Array(reusableBuffer, 0, length) : new Uint8Array(length);

    const rowsPerCall = Math.ceil(PIXELS_PER_PAINT_CALL / width);
    for (let top = rows.top; top < rows.bottom; top += rowsPerCall) {
      await this.#slicer.yieldIfDue();
      const bottom = Math.min(top + rowsPerCall, rows.bottom);
      this.#get(bandId).band.paint({ top, bottom }, pixels);
    }
    return pixels;
  }

  #close(bandId: number): undefined {
    const openBand = this.#bands.get(bandId);
    openBand?.band.free();
    openBand?.releaseFile?.();
    this.#bands.delete(bandId);
  }
}
