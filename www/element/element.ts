// <chaos-game>: its life on a page. What it shows is in embed.ts.
import css from '#text/element-css';
import { html } from '../dom/build.ts';
import { messageOf } from '../dom/format.ts';
import { loadCore } from '../picture/core.ts';
import type { ChaosGameElement } from '../public.d.ts';
import { controlNames, Embed } from './embed.ts';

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
    readonly #box = html('div', { class: 'frame', part: 'frame' });
    readonly #changes = new MutationObserver((records) => this.#update(records));
    #embed: Embed | undefined;
    #wish: 'play' | 'pause' | undefined;

    constructor() {
      super();
      const root = this.attachShadow({ mode: 'open' });
      root.adoptedStyleSheets = [sheet];
      root.append(this.#box, this.#sizer, html('slot'));
    }

    get points(): number {
      return this.#embed?.points ?? 0;
    }

    /** Frameworks set a property in place of an attribute of the same name. */
    set points(vertices: number | string) {
      if (typeof vertices === 'string') this.setAttribute('points', vertices);
    }

    play(): void {
      this.#wish = 'play';
      this.#embed?.play();
    }

    pause(): void {
      this.#wish = 'pause';
      this.#embed?.pause();
    }

    connectedCallback(): void {
      this.#changes.observe(this, { attributes: true, childList: true });
      this.#reserveRoom();
      loadCore().then(
        () => this.#build(),
        (error: unknown) => {
          const message = messageOf(error);
          this.#box.replaceChildren(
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
      if (!this.isConnected || this.#embed) return;
      this.#embed = new Embed(this, this.#box);
      if (this.#wish) this.#embed[this.#wish]();
    }

    #tearDown(): void {
      this.#embed?.close();
      this.#embed = undefined;
    }

    #update(records: MutationRecord[]): void {
      this.#reserveRoom();
      if (!this.#embed) return;
      if (records.some(({ attributeName }) => attributeName === 'controls')) {
        this.#tearDown();
        this.#build();
      } else {
        this.#embed.readAttributes();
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
