// The compressed pixels of a figure that is out of sight. All snapshots on a page share one budget of memory, and the
// oldest are discarded to keep within it.
import { compressPixels, decompressPixels, type Size } from '#core';
import type { BandImage } from '../picture/image.ts';

/** About fifty figures of a million pixels. */
const MAX_TOTAL_BYTES = 40e6;

interface CompressedBand extends Size {
  top: number;
  bytes: Uint8Array;
}

/** From the oldest to the newest. */
const snapshots = new Set<Snapshot>();
let totalBytes = 0;

export class Snapshot {
  #bands: CompressedBand[] = [];

  constructor(bands: BandImage[]) {
    for (const { top, image } of bands) {
      const { data, width, height } = image;
      const bytes = compressPixels(new Uint8Array(data.buffer, 0, data.length), width, height);
      this.#bands.push({ top, width, height, bytes });
      totalBytes += bytes.length;
    }
    snapshots.add(this);

    for (const oldest of snapshots) {
      if (totalBytes <= MAX_TOTAL_BYTES) break;
      oldest.discard();
    }
  }

  /** Returns no bands if the snapshot has been discarded. Otherwise it now counts as the newest. */
  decompress(): BandImage[] {
    if (snapshots.delete(this)) snapshots.add(this);
    return this.#bands.map(({ top, width, height, bytes }) => {
      const pixels = new Uint8ClampedArray(decompressPixels(bytes).buffer);
      return { top, image: new ImageData(pixels, width, height) };
    });
  }

  discard(): void {
    for (const { bytes } of this.#bands) totalBytes -= bytes.length;
    this.#bands = [];
    snapshots.delete(this);
  }
}
