// The width and height fields of the Export dialog.
import type { Size } from '#core';
import { html } from '../../dom/build.ts';

const MAX_SIDE = 16384;

export class SizeInputs {
  readonly width = sideInput('Width');
  readonly height = sideInput('Height');

  constructor(onInput: () => void) {
    this.width.addEventListener('input', onInput);
    this.height.addEventListener('input', onInput);
  }

  /** It is not validated here: the export reports a size that it cannot make. */
  get size(): Size {
    return { width: Number(this.width.value), height: Number(this.height.value) };
  }

  /** Fills in a size with the aspect ratio of `shape`. Both sides are even, as a video's must be. */
  suggest(shape: Size, longerSide: number): void {
    const scaleToEven = (side: number): number => {
      const scaled = (side * longerSide) / Math.max(shape.width, shape.height);
      return 2 * Math.ceil(scaled / 2);
    };
    this.width.valueAsNumber = scaleToEven(shape.width);
    this.height.valueAsNumber = scaleToEven(shape.height);
  }
}

function sideInput(label: string): HTMLInputElement {
  return html('input', { type: 'number', min: 1, max: MAX_SIDE, 'aria-label': label });
}
