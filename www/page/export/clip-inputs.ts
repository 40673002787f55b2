// The options of a clip in the Export dialog: what it shows, and for how long.
import type { Settings } from '#core';
import { html } from '../../dom/build.ts';
import { type Clip, clipsOf } from './clips.ts';

export class ClipInputs {
  readonly element: HTMLElement;
  readonly #clips: Clip[];
  readonly #menu = html('select', { 'aria-label': 'The clip shows' });
  readonly #seconds = html('input', { type: 'number', min: 1, step: 0.5 });

  /** A moving figure starts with its own loop. */
  constructor(settings: Settings, onChange: () => void) {
    this.#clips = clipsOf(settings);
    this.#menu.append(...this.#clips.map(({ label }) => html('option', {}, label)));
    const indexOnScreen = this.#clips.findIndex(({ isOnScreen }) => isOnScreen);
    this.#menu.selectedIndex = Math.max(indexOnScreen, 0);

    const suggestLength = (): void => {
      this.#seconds.valueAsNumber = this.clip.defaultSeconds();
    };
    suggestLength();
    this.#menu.addEventListener('change', () => {
      suggestLength();
      onChange();
    });
    this.#seconds.addEventListener('input', onChange);

    const length = html('label', { class: 'inputs' }, this.#seconds, 'seconds');
    this.element = html('div', { class: 'inputs' }, this.#menu, length);
  }

  get clip(): Clip {
    return this.#clips[this.#menu.selectedIndex] as Clip;
  }

  /** It is not validated here: the export reports a length that it cannot make. */
  get seconds(): number {
    return Number(this.#seconds.value);
  }
}
