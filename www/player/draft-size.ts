// Dynamic resolution for drafts of a 3D surface: adjusts their size so that each takes about a target time to draw.
import type { Size } from '#core';

/** A drag must feel immediate. A slow motion needs fewer frames, and shows blur more. */
const TARGET_MS = { drag: 26, animation: 45 };
const INITIAL_PIXELS = 400 ** 2;
/** A smaller draft would be hard to recognize. */
const MIN_PIXELS = 256 ** 2;
/** Each new size resizes the canvas, so the side takes only this many values per doubling. */
const SIZES_PER_DOUBLING = 8;

export class DraftSize {
  #pixels = INITIAL_PIXELS;

  /** The size for the next draft of a picture. It has the same shape, and is no larger. */
  fit({ width, height }: Size): Size {
    const sideDoublings = Math.log2(this.#pixels / (width * height)) / 2;
    const roundedDoublings = Math.round(sideDoublings * SIZES_PER_DOUBLING) / SIZES_PER_DOUBLING;
    const scale = Math.min(2 ** roundedDoublings, 1);
    return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
  }

  /** Adjusts the size, after a draft took `elapsedMs`. */
  record(fullSize: Size, elapsedMs: number, motion: keyof typeof TARGET_MS): void {
    // The square root damps the correction, so that the size does not oscillate.
    const correction = Math.sqrt(TARGET_MS[motion] / Math.max(elapsedMs, 1));
    const pixels = Math.min(this.#pixels * correction, fullSize.width * fullSize.height);
    this.#pixels = Math.max(pixels, MIN_PIXELS);
  }
}
