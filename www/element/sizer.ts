// Gives an element its final size as soon as it is on the page, so that nothing shifts when the figure appears.
import { html } from '../dom/build.ts';
import { estimateControlsHeight } from './controls-height.ts';

export class Sizer {
  /** Shows the element's own children until there is a picture. */
  readonly slot = html('slot');
  /** An empty box with the shape of the figure, and with padding for the controls. */
  readonly spacer = html('div', { class: 'spacer' });
  readonly #host: HTMLElement;
  readonly #container: HTMLElement;

  /** `container` holds the figure and the controls. It is positioned absolutely, and so takes no space itself. */
  constructor(host: HTMLElement, container: HTMLElement) {
    this.#host = host;
    this.#container = container;
  }

  /** Pass the names of the controls, and their measured height once they exist. */
  update(names: string[], measuredControlsHeight = 0): void {
    const estimate = estimateControlsHeight(names);
    // The full set of controls scrolls, and never grows to its measured height.
    const controlsHeight = names.includes('all') ? estimate : Math.max(estimate, measuredControlsHeight);

    // The page may have reserved space: for the figure with a fallback image, and for the controls with padding.
    const { paddingBottom, aspectRatio } = getComputedStyle(this.#host);
    const hostPadding = Number.parseFloat(paddingBottom) || 0;
    const hasFallbackImage = this.#host.querySelector('img, picture, svg, video') !== null;

    this.slot.classList.toggle('has-image', hasFallbackImage);
    this.spacer.classList.toggle('inherits-ratio', aspectRatio.includes('/'));
    this.spacer.style.paddingBottom = `${Math.max(controlsHeight - hostPadding, 0)}px`;
    this.#container.style.setProperty('--controls-height', `${controlsHeight}px`);
  }
}
