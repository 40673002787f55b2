// A viewer's canvas, and the frame that is on it. Far from the screen the canvas is freed, and a snapshot of the frame
// restores it.
import type { Backdrop, Size } from '#core';
import { html } from '../dom/build.ts';
import type { BandImage } from '../picture/image.ts';
import type { Frame } from '../player/player.ts';
import { freeBuffer } from '../worker/free-buffer.ts';
import { watchPixelSize } from './pixel-size.ts';
import { Snapshot } from './snapshot.ts';

const FREED_SIZE: Size = { width: 1, height: 1 };

interface DisplayListener {
  /** The stage's size in device pixels has changed. */
  onResize(size: Size | undefined): void;
  /** The canvas no longer has the last frame, and the display cannot draw it again. */
  onErased(): void;
}

export class Display {
  readonly canvas = html('canvas', { part: 'canvas', role: 'img' });
  /** Returns the stage's current size in device pixels, or undefined if it has no area. */
  readonly measure: () => Size | undefined;
  readonly #stage: HTMLElement;
  readonly #listener: DisplayListener;
  #frame: Frame | undefined;
  /** The pixels of `#frame`, once it has no bands of its own. */
  #snapshot: Snapshot | undefined;
  #isFarAway = false;
  #showsFrame = false;

  /** Adds the canvas to `stage`. */
  constructor(stage: HTMLElement, signal: AbortSignal, listener: DisplayListener) {
    this.#stage = stage;
    this.#listener = listener;
    this.measure = watchPixelSize(stage, signal, listener.onResize);
    stage.append(this.canvas);
    this.canvas.addEventListener('contextrestored', listener.onErased);
    signal.addEventListener('abort', () => {
      this.#snapshot?.discard();
      // Safari frees a canvas's memory only when the canvas is shrunk.
      this.freeCanvas();
    });
  }

  /** The frame that was drawn last. */
  get frame(): Frame | undefined {
    return this.#frame;
  }

  /** True from `freeCanvas` until `restoreCanvas`. In between, only printing draws on the canvas. */
  get isFarAway(): boolean {
    return this.#isFarAway;
  }

  /** Whether the canvas has the pixels of `frame`. */
  get showsFrame(): boolean {
    return this.#showsFrame;
  }

  draw(frame: Frame): void {
    this.#snapshot?.discard();
    this.#snapshot = undefined;
    this.#frame = frame;
    this.#showsFrame = false;
    if (!this.#isFarAway) this.redrawFrame();
  }

  /** Replaces the frame's bands with a snapshot. The player must be done with them. */
  compressFrame(): void {
    if (!this.#frame || this.#snapshot) return;
    const bands = this.#frameBands();
    this.#snapshot = new Snapshot(bands);
    for (const { image } of bands) freeBuffer(image.data.buffer);
    this.#frame = { ...this.#frame, bands: [] };
  }

  freeCanvas(): void {
    this.#isFarAway = true;
    this.#showsFrame = false;
    this.#resize(FREED_SIZE);
    this.#stage.classList.remove('drawn-for-print');
  }

  restoreCanvas(): void {
    if (!this.#isFarAway) return;
    this.#isFarAway = false;
    if (this.#frame && !this.redrawFrame()) this.#listener.onErased();
  }

  /** Draws the last frame even on a freed canvas. Returns false if its pixels are gone. */
  redrawFrame(): boolean {
    const bands = this.#frameBands();
    if (!this.#frame || bands.length === 0) return false;
    this.#putBands(this.#frame.size, bands);
    this.#showsFrame = true;
    return true;
  }

  /** Draws an image that did not come from the player. `frame` does not change. */
  drawForPrint(image: ImageData): void {
    this.#putBands(image, [{ top: 0, image }]);
    this.#showsFrame = false;
    this.#stage.classList.add('drawn-for-print');
    if (!this.#isFarAway) this.#listener.onErased();
  }

  /** Gives the stage the picture's background color, and its overlays colors that contrast with it. */
  setBackdrop({ color, isDark, isTransparent }: Backdrop): void {
    this.#stage.style.setProperty('--backdrop', color);
    this.#stage.classList.toggle('on-dark', isDark);
    this.#stage.classList.toggle('transparent', isTransparent);
  }

  /** The pixels of the last frame, or no bands if they are gone. */
  #frameBands(): BandImage[] {
    if (this.#snapshot) return this.#snapshot.decompress();
    const bands = this.#frame?.bands ?? [];
    // A band is empty once the player has sent its buffer to a worker, to be painted again.
    return bands.some(({ image }) => image.data.length === 0) ? [] : bands;
  }

  #putBands(size: Size, bands: BandImage[]): void {
    // Resizing clears a canvas, so it is put off until a frame of the new size is here.
    if (this.canvas.width !== size.width || this.canvas.height !== size.height) this.#resize(size);
    const context = this.canvas.getContext('2d');
    for (const { top, image } of bands) context?.putImageData(image, 0, top);
  }

  #resize({ width, height }: Size): void {
    this.canvas.width = width;
    this.canvas.height = height;
  }
}
