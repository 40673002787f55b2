// The size in the Export dialog: a menu of sizes by name, and fields for the width and the height.
import type { Size } from '#core';
import { html } from '../../dom/build.ts';
import { STILL_SIDES } from './formats.ts';

interface NamedSize {
  label: string;
  /** Without one, it is the shape of the figure on the page, with the format's suggested side. */
  size?: Size;
}

const CUSTOM_LABEL = 'Your own';

function namedSizes(): NamedSize[] {
  const screenSize = { width: screen.width * devicePixelRatio, height: screen.height * devicePixelRatio };
  return [
    { label: 'As shown' },
    { label: 'This screen', size: screenSize },
    { label: 'Phone', size: { width: 1170, height: 2532 } },
    { label: '4K', size: { width: 3840, height: 2160 } },
    { label: 'Square post', size: { width: 1080, height: 1080 } },
    // At 300 pixels to the inch.
    { label: 'A4 paper', size: { width: 2480, height: 3508 } },
  ];
}

export class SizeInputs {
  readonly element: HTMLElement;
  readonly #width = sideInput('Width');
  readonly #height = sideInput('Height');
  readonly #menu = html('select', { 'aria-label': 'Size' });
  readonly #named = namedSizes();
  readonly #shapeOnPage: Size;
  #sides = STILL_SIDES;

  constructor(shapeOnPage: Size, onChange: () => void) {
    this.#shapeOnPage = shapeOnPage;
    const labels = [...this.#named.map(({ label }) => label), CUSTOM_LABEL];
    this.#menu.append(...labels.map((label) => html('option', {}, label)));
    this.#menu.addEventListener('change', () => {
      this.#fillIn();
      onChange();
    });
    for (const input of [this.#width, this.#height]) {
      input.addEventListener('input', () => {
        this.#menu.value = CUSTOM_LABEL;
        onChange();
      });
    }
    this.element = html('div', { class: 'inputs sizes' }, this.#menu, this.#width, '×', this.#height);
  }

  /** It is not validated here: the export reports a size that it cannot make. */
  get size(): Size {
    return { width: Number(this.#width.value), height: Number(this.#height.value) };
  }

  /** Adapts to a format. A size that the user typed is kept, if it is not too large. */
  setSides(sides: typeof STILL_SIDES): void {
    const isTypedSizeTooLarge = sides.max < this.#sides.max && longerSide(this.size) > sides.max;
    this.#sides = sides;
    if (isTypedSizeTooLarge) this.#scaleTo(this.size, sides.max);
    this.#fillIn();
  }

  /** A named size that is too large for the format keeps its shape. */
  #fillIn(): void {
    const named = this.#named[this.#menu.selectedIndex];
    if (!named) return;
    if (named.size) this.#scaleTo(named.size, Math.min(longerSide(named.size), this.#sides.max));
    else this.#scaleTo(this.#shapeOnPage, this.#sides.suggested);
  }

  /** Both sides are even, as a video's must be. */
  #scaleTo(shape: Size, newLongerSide: number): void {
    const scaleToEven = (side: number): number => 2 * Math.ceil((side * newLongerSide) / longerSide(shape) / 2);
    this.#width.valueAsNumber = scaleToEven(shape.width);
    this.#height.valueAsNumber = scaleToEven(shape.height);
  }
}

function longerSide({ width, height }: Size): number {
  return Math.max(width, height);
}

function sideInput(label: string): HTMLInputElement {
  return html('input', { type: 'number', min: 1, max: STILL_SIDES.max, 'aria-label': label });
}
