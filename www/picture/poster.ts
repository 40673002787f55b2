// Makes a PNG of any size, without a canvas. A picture that is too large for memory is split into windows of rows,
// which are played and encoded one at a time.
//
// The exposure depends on the histogram of the whole picture. So a first pass plays every window for its histogram,
// and a second plays them again to paint them.
import { freshSeed, planPoster, type Rows, type Settings, type Size } from '#core';
import { readStrictly } from './api.ts';
import { Drawing } from './drawing.ts';
import { type ExportEndpoint, withExportWorker } from './export-worker.ts';
import { type BandImage, RGBA_BYTES } from './image.ts';
import type { Operation } from './operation.ts';

/** Pixels are copied to the encoder's worker this many bytes at a time. */
const BYTES_PER_MESSAGE = 1 << 21;
/** How often progress is reported in the fastest games. */
const POINTS_PER_REPORT = 2 ** 26;

export async function makePng(link: string, size: Size, operation: Operation): Promise<Blob> {
  return withExportWorker(operation.signal, (encoder) => new PosterWriter(link, size, operation, encoder).write());
}

class PosterWriter {
  readonly #link: string;
  readonly #size: Size;
  readonly #operation: Operation;
  readonly #windows: Rows[];
  readonly #settings: Settings;
  readonly #encoder: ExportEndpoint;
  readonly #seed = freshSeed();
  /** The window that was played last. */
  #drawing: Drawing | undefined;
  /** For progress. A stage is the playing or the encoding of one window. */
  #stagesDone = 0;

  constructor(link: string, size: Size, operation: Operation, encoder: ExportEndpoint) {
    const { windows, count } = planPoster(link, size);
    this.#link = link;
    this.#size = size;
    this.#operation = operation;
    this.#windows = windows;
    this.#settings = { ...readStrictly(link), count };
    this.#encoder = encoder;
  }

  async write(): Promise<Blob> {
    await this.#encoder.call('beginPng', { link: this.#link, size: this.#size });
    try {
      await this.#paintWindows(await this.#collectHistograms());
    } finally {
      this.#drawing?.close();
    }
    return this.#encoder.call('finishPng', {});
  }

  /** This goes from the bottom up, so that the top window is still in memory for the second pass. */
  async #collectHistograms(): Promise<Uint32Array[]> {
    const histograms: Uint32Array[] = [];
    for (const rows of this.#windows.toReversed()) {
      const drawing = await this.#play(rows);
      histograms.push(drawing.histograms);
    }
    return histograms;
  }

  async #paintWindows(allHistograms: Uint32Array[]): Promise<void> {
    let bands: BandImage[] = [];
    for (const [index, rows] of this.#windows.entries()) {
      const drawing = index === 0 && this.#drawing ? this.#drawing : await this.#play(rows);
      bands = await drawing.paint(this.#link, 'light', { reuse: bands, allHistograms });
      for (const band of bands) await this.#encode(band, rows);
      this.#stagesDone++;
    }
  }

  async #play(rows: Rows): Promise<Drawing> {
    const options = { ...this.#size, rows, seed: this.#seed, replaces: this.#drawing };
    const drawing = await Drawing.open(this.#settings, options);
    this.#drawing = drawing;

    // Batches are fastest if their length is a power of two.
    const { isEmpty, cost } = drawing.layout;
    const batchLength = isEmpty ? Number.POSITIVE_INFINITY : POINTS_PER_REPORT / 2 ** Math.ceil(Math.log2(cost));
    while (!drawing.status.isDone) {
      this.#operation.signal.throwIfAborted();
      await drawing.playToward(drawing.played + batchLength);
      this.#reportProgress(drawing.status.progress);
    }
    this.#stagesDone++;
    return drawing;
  }

  async #encode({ top, image }: BandImage, windowRows: Rows): Promise<void> {
    const pixels = new Uint8Array(image.data.buffer, 0, image.data.length);
    for (let offset = 0; offset < pixels.length; offset += BYTES_PER_MESSAGE) {
      const part = pixels.slice(offset, offset + BYTES_PER_MESSAGE);
      await this.#encoder.call('encodePng', { pixels: part }, [part.buffer]);

      const row = top + offset / RGBA_BYTES / this.#size.width;
      this.#reportProgress((row - windowRows.top) / (windowRows.bottom - windowRows.top));
    }
  }

  #reportProgress(fractionOfStage: number): void {
    // Each window is played twice and encoded once, but the top one is played only once.
    const stageCount = 3 * this.#windows.length - 1;
    this.#operation.progress((this.#stagesDone + fractionOfStage) / stageCount);
  }
}
