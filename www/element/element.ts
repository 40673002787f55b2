// <chaos-game>: its life on a page. What it shows is in figure.ts.
import css from '#text/element-css';
import { html } from '../dom/build.ts';
import { messageOf } from '../dom/format.ts';
import { loadCore } from '../engine/core.ts';
import type { ChaosGameElement } from '../public.d.ts';
import { controlNames, Figure } from './figure.ts';

const CONTROL_ROW_PX = 40;
const MOST_ROWS_ADDED = 5;

/** Does nothing on a server, or if the script has been loaded before. */
export function defineElement(): void {
  if (typeof customElements === 'undefined' || customElements.get('chaos-game')) return;
  // A sheet made in script needs nothing from a Content-Security-Policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);

  class ChaosGame extends HTMLElement implements Pick<ChaosGameElement, 'points' | 'play' | 'pause'> {
    /** Gives the element its size at once, so that nothing moves when the figure arrives. */
    readonly #sizer = html('div', { class: 'sizer' });
    readonly #frame = html('div', { class: 'frame', part: 'frame' });
    readonly #changes = new MutationObserver((records) => this.#update(records));
    #figure: Figure | undefined;
    #wish: 'play' | 'pause' | undefined;

    constructor() {
      super();
      const root = this.attachShadow({ mode: 'open' });
      root.adoptedStyleSheets = [sheet];
      root.append(this.#frame, this.#sizer, html('slot'));
    }

    get points(): number {
      return this.#figure?.points ?? 0;
    }

    /** Frameworks set a property in place of an attribute of the same name. */
    set points(vertices: number | string) {
      if (typeof vertices === 'string') this.setAttribute('points', vertices);
    }

    play(): void {
      this.#wish = 'play';
      this.#figure?.play();
    }

    pause(): void {
      this.#wish = 'pause';
      this.#figure?.pause();
    }

    connectedCallback(): void {
      this.#changes.observe(this, { attributes: true, childList: true });
      this.#reserveRoom();
      loadCore().then(
        () => this.#build(),
        (error: unknown) => {
          const message = messageOf(error);
          this.#frame.replaceChildren(
            html('div', { class: 'messages' }, html('p', { class: 'note fault', part: 'error' }, message)),
          );
          this.dispatchEvent(new CustomEvent('error', { detail: { message, key: '' } }));
        },
      );
    }

    disconnectedCallback(): void {
      this.#changes.disconnect();
      this.#tearDown();
    }

    #build(): void {
      if (!this.isConnected || this.#figure) return;
      this.#figure = new Figure(this, this.#frame);
      if (this.#wish) this.#figure[this.#wish]();
    }

    #tearDown(): void {
      this.#figure?.close();
      this.#figure = undefined;
    }

    #update(records: MutationRecord[]): void {
      this.#reserveRoom();
      if (!this.#figure) return;
      if (records.some(({ attributeName }) => attributeName === 'controls')) {
        this.#tearDown();
        this.#build();
      } else {
        this.#figure.readAttributes();
      }
    }

    /** A picture inside the element has taken its room already. */
    #reserveRoom(): void {
      const names = controlNames(this);
      const rows = names.includes('all') ? MOST_ROWS_ADDED : Math.min(names.length, MOST_ROWS_ADDED);
      this.#sizer.hidden = this.querySelector('img, picture, svg, video') !== null;
      this.#sizer.style.paddingBottom = `${rows * CONTROL_ROW_PX}px`;
    }
  }

  customElements.define('chaos-game', ChaosGame);
}
