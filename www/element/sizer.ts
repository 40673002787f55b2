// Gives an element its final size as soon as it is on the page, so that nothing shifts when the figure appears.
import { html } from '../dom/build.ts';
import { readThenWrite } from '../dom/read-then-write.ts';
import { estimateControlsHeight } from './controls-height.ts';

/** The space that the page's CSS reserves: for the figure with an aspect ratio, and for the controls with padding. */
interface ReservedSpace {
  hasAspectRatio: boolean;
  padding: number;
}

export class Sizer {
  /** Shows the element's own children until there is a picture. */
  readonly slot = html('slot');
  /** An empty box with the shape of the figure, and with padding for the controls. */
  readonly spacer = html('div', { class: 'spacer' });
  readonly #host: HTMLElement;
  readonly #container: HTMLElement;
  #controlsHeight = 0;
  #reserved: ReservedSpace = { hasAspectRatio: false, padding: 0 };

  /** `container` holds the figure and the controls. It is positioned absolutely, and so takes no space itself. */
  constructor(host: HTMLElement, container: HTMLElement) {
    this.#host = host;
    this.#container = container;
  }

  /** Pass the names of the controls, and their measured height once they exist. */
  update(names: string[], measuredControlsHeight = 0): void {
    const estimate = estimateControlsHeight(names);
    // The full set of controls scrolls, and never grows to its measured height.
    this.#controlsHeight = names.includes('all') ? estimate : Math.max(estimate, measuredControlsHeight);
    this.#resize();

    readThenWrite(
      () => readReservedSpace(this.#host),
      (reserved) => {
        this.#reserved = reserved;
        this.#resize();
      },
    );
  }

  #resize(): void {
    const hasFallbackImage = this.#host.querySelector('img, picture, svg, video') !== null;
    this.slot.classList.toggle('has-image', hasFallbackImage);
    this.spacer.classList.toggle('inherits-ratio', this.#reserved.hasAspectRatio);
    this.spacer.style.paddingBottom = `${Math.max(this.#controlsHeight - this.#reserved.padding, 0)}px`;
    this.#container.style.setProperty('--controls-height', `${this.#controlsHeight}px`);
  }
}

function readReservedSpace(host: HTMLElement): ReservedSpace {
  const { paddingBottom, aspectRatio } = getComputedStyle(host);
  return { hasAspectRatio: aspectRatio.includes('/'), padding: Number.parseFloat(paddingBottom) || 0 };
}
