// A viewer's canvas, and the frame that is on it.
import type { Backdrop, Size } from '#core';
import { html } from '../dom/build.ts';
import type { Frame } from '../player/player.ts';
import { watchPixelSize } from './pixel-size.ts';

export class Display {
  readonly canvas = html('canvas', { part: 'canvas', role: 'img' });
  /** Returns the stage's current size in device pixels, or undefined if it has no area. */
  readonly measure: () => Size | undefined;
  readonly #stage: HTMLElement;
  #frame: Frame | undefined;

  /** Adds the canvas to `stage`, and calls `onResize` whenever the stage's size in device pixels changes. */
  constructor(stage: HTMLElement, signal: AbortSignal, onResize: (size: Size | undefined) => void) {
    this.#stage = stage;
    this.measure = watchPixelSize(stage, signal, onResize);
    stage.append(this.canvas);
    signal.addEventListener('abort', () => {
      // Safari frees a canvas's memory only when the canvas is shrunk.
      this.canvas.width = 0;
    });
  }

  /** The frame that was drawn last. */
  get frame(): Frame | undefined {
    return this.#frame;
  }

  draw(frame: Frame): void {
    // Resizing clears a canvas, so it is put off until a frame of the new size is here.
    const { width, height } = frame.size;
    if (this.canvas.width !== width || this.canvas.height !== height) this.#resize(frame.size);

    const context = this.canvas.getContext('2d');
    for (const { top, image } of frame.bands) context?.putImageData(image, 0, top);
    this.#frame = frame;
  }

  /** Draws an image that did not come from the player. `frame` does not change. */
  drawForPrint(image: ImageData): void {
    this.#resize(image);
    this.canvas.getContext('2d')?.putImageData(image, 0, 0);
    this.#stage.classList.add('drawn-for-print');
  }

  /** Gives the stage the picture's background color, and its overlays colors that contrast with it. */
  setBackdrop({ color, isDark, isTransparent }: Backdrop): void {
    this.#stage.style.setProperty('--backdrop', color);
    this.#stage.classList.toggle('on-dark', isDark);
    this.#stage.classList.toggle('transparent', isTransparent);
  }

  #resize({ width, height }: Size): void {
    this.canvas.width = width;
    this.canvas.height = height;
  }
}
