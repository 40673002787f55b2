// Writes one exported file. It runs in a worker of its own, or on the main thread if workers are not available.
import { PngEncoder, PointWriter, writeIfs } from '#core';
import { takePendingRead } from './chunked-blob.ts';
import { generalProblem, linkError } from './link-error.ts';
import type { ExportMethodName, Handlers, Params, PointFileParams } from './messages.ts';
import { retainFile } from './sequence-files.ts';
import { TimeSlicer } from './time-slicer.ts';

const BYTES_PER_ENCODE_CALL = 1 << 17;
const MEDIA_TYPES = { svg: 'image/svg+xml', csv: 'text/csv', ply: 'application/ply' };

export class ExportServer {
  readonly #slicer = new TimeSlicer();
  #pngEncoder: PngEncoder | undefined;
  /** The PNG so far. Blobs are outside the page's memory, and the browser may keep them on disk. */
  readonly #pngParts: Blob[] = [];
  #isClosed = false;

  readonly handlers: Handlers<ExportMethodName> = {
    writePoints: (params) => this.#writePoints(params),
    writeIfs: ({ link }) => new Blob([writeIfs(link)], { type: 'text/plain' }),
    beginPng: (params) => this.#beginPng(params),
    encodePng: ({ pixels }) => this.#encodePng(pixels),
    finishPng: () => this.#finishPng(),
  };

  /** Ends the work in progress, and frees its memory. */
  close(): void {
    this.#isClosed = true;
    this.#pngEncoder?.free();
    this.#pngEncoder = undefined;
  }

  async #writePoints({ link, format, size, file }: PointFileParams): Promise<Blob> {
    const releaseFile = file && retainFile(file);
    let writer: PointWriter | undefined;
    try {
      writer = new PointWriter(link, format, size);
      while (true) {
        const bytes = writer.advance();
        if (bytes) return new Blob([bytes], { type: MEDIA_TYPES[format] });
        await (takePendingRead() ?? this.#slicer.yieldIfDue());
        if (this.#isClosed) throw cancelledError();
      }
    } finally {
      writer?.free();
      releaseFile?.();
    }
  }

  #beginPng({ link, size }: Params<'beginPng'>): undefined {
    this.#pngEncoder = new PngEncoder(link, size);
  }

  async #encodePng(pixels: Uint8Array): Promise<undefined> {
    for (let offset = 0; offset < pixels.length; offset += BYTES_PER_ENCODE_CALL) {
      await this.#slicer.yieldIfDue();
      const bytes = this.#requirePngEncoder().encode(pixels.subarray(offset, offset + BYTES_PER_ENCODE_CALL));
      if (bytes.length > 0) this.#pngParts.push(new Blob([bytes]));
    }
  }

  #finishPng(): Blob {
    const encoder = this.#requirePngEncoder();
    // Finishing frees the encoder.
    this.#pngEncoder = undefined;
    return new Blob([...this.#pngParts, encoder.finish()], { type: 'image/png' });
  }

  #requirePngEncoder(): PngEncoder {
    if (!this.#pngEncoder) throw cancelledError();
    return this.#pngEncoder;
  }
}

function cancelledError(): Error {
  return linkError(generalProblem('The export was cancelled.'));
}
