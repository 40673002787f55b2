// How large a draft of a lit surface can be, and still keep up with a hand.
import type { Size } from '../picture/drawing.ts';

/** A slow spin needs fewer pictures than a drag does, and shows blur more. */
const MS = { byHand: 26, byItself: 45 };
/** Any smaller, and it would be no solid. */
const FEWEST_PIXELS = 256 ** 2;
/** Each new size resizes the canvas, so there are only this many to a doubling of the side. */
const STEPS = 8;

export class Drafts {
  #pixels = 400 ** 2;

  sizeFor({ width, height }: Size): Size {
    const scale = Math.min(2 ** (Math.round((STEPS * Math.log2(this.#pixels / (width * height))) / 2) / STEPS), 1);
    return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
  }

  note(full: Size, ms: number, isMoving: boolean): void {
    const wanted = this.#pixels * Math.sqrt((isMoving ? MS.byItself : MS.byHand) / Math.max(ms, 1));
    this.#pixels = Math.max(Math.min(wanted, full.width * full.height), FEWEST_PIXELS);
  }
}
