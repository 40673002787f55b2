// The compressed pixels of a figure that is out of sight. All snapshots on a page share one budget of memory, and the
// oldest are discarded to keep within it.
import { compressPixels, decompressPixels, type Size } from '#core';
import { type BandImage, RGBA_BYTES } from '../picture/image.ts';

/** About thirty figures of a million pixels. */
const MAX_TOTAL_BYTES = 20e6;

/** Wasm memory never shrinks, so pixels go through it in strips of this many rows. */
const STRIP_ROWS = 64;

interface Strip extends Size {
  top: number;
  bytes: Uint8Array;
}

/** From the oldest to the newest. */
const snapshots = new Set<Snapshot>();
let totalBytes = 0;

export class Snapshot {
  #strips: Strip[];

  constructor(bands: BandImage[]) {
    this.#strips = bands.flatMap(compressBand);
    for (const { bytes } of this.#strips) totalBytes += bytes.length;
    snapshots.add(this);

    for (const oldest of snapshots) {
      if (totalBytes <= MAX_TOTAL_BYTES) break;
      oldest.discard();
    }
  }

  /** Returns no bands if the snapshot has been discarded. Otherwise it now counts as the newest. */
  decompress(): BandImage[] {
    if (snapshots.delete(this)) snapshots.add(this);
    return this.#strips.map(({ top, width, height, bytes }) => {
      const pixels = new Uint8ClampedArray(decompressPixels(bytes).buffer);
      return { top, image: new ImageData(pixels, width, height) };
    });
  }

  discard(): void {
    for (const { bytes } of this.#strips) totalBytes -= bytes.length;
    this.#strips = [];
    snapshots.delete(this);
  }
}

function compressBand({ top, image: { data, width, height } }: BandImage): Strip[] {
  const rowBytes = width * RGBA_BYTES;
  const strips: Strip[] = [];
  for (let row = 0; row < height; row += STRIP_ROWS) {
    const rowCount = Math.min(STRIP_ROWS, height - row);
    const pixels = new Uint8Array(data.buffer, row * rowBytes, rowCount * rowBytes);
    strips.push({ top: top + row, width, height: rowCount, bytes: compressPixels(pixels, width, rowCount) });
  }
  return strips;
}
