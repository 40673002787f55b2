// <chaos-game>: its life on a page. What it shows is in embed.ts.
import css from '#text/element-css';
import { html } from '../dom/build.ts';
import { messageOf } from '../dom/format.ts';
import { loadCore } from '../picture/core.ts';
import type { ChaosGameElement } from '../public.d.ts';
import { controlNames, wholeLinkOf } from './attributes.ts';
import { estimateControlsHeight } from './controls-height.ts';
import { Embed, type Memory } from './embed.ts';
import { followProseLink } from './prose-links.ts';

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** A sheet made in script needs nothing from a Content-Security-Policy, but serves only its own document. */
function prepare(document: Document): CSSStyleSheet[] {
  if (!sheets.has(document) && document.defaultView) {
    const sheet = new document.defaultView.CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(document, sheet);
    document.addEventListener('click', followProseLink);
  }
  return [sheets.get(document) ?? []].flat();
}

/** Does nothing on a server, or if the script has been loaded before. */
export function defineElement(): void {
  if (typeof customElements === 'undefined' || customElements.get('chaos-game')) return;

  class ChaosGame extends HTMLElement implements Pick<ChaosGameElement, 'points' | 'value' | 'play' | 'pause'> {
    /** Gives the element its size at once, so that nothing moves when the figure arrives. */
    readonly #sizer = html('div', { class: 'sizer' });
    readonly #box = html('div', { class: 'frame', part: 'frame', lang: 'en' });
    readonly #root = this.attachShadow({ mode: 'open' });
    readonly #changes = new MutationObserver((records) => this.#update(records));
    readonly #memory: Memory = { value: undefined, unread: new Set(), attributes: undefined };
    #embed: Embed | undefined;
    #wish: 'play' | 'pause' | undefined;

    constructor() {
      super();
      this.#root.append(this.#box, html('slot'), this.#sizer);
      this.#changes.observe(this, { attributes: true, childList: true });
    }

    get points(): number {
      return this.#embed?.points ?? 0;
    }

    /** Frameworks set a property in place of an attribute of the same name. */
    set points(vertices: number | string | null | undefined) {
      if (typeof vertices === 'string') this.setAttribute('points', vertices);
      else if (typeof vertices !== 'number') this.removeAttribute('points');
    }

    get value(): string {
      this.#update(this.#changes.takeRecords());
      return this.#embed?.value ?? this.#memory.value ?? wholeLinkOf(this);
    }

    /** Without a link, it goes back to what the attributes say. */
    set value(link: string | null | undefined) {
      this.#update(this.#changes.takeRecords());
      this.#memory.value = link === null || link === undefined ? undefined : String(link);
      this.#memory.unread.clear();
      this.#embed?.recall();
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
      this.#root.adoptedStyleSheets = prepare(this.ownerDocument);
      // A property that was set before the element was defined would hide its setter.
      for (const name of ['value', 'points'].filter((name) => Object.hasOwn(this, name))) {
        const early: unknown = Reflect.get(this, name);
        Reflect.deleteProperty(this, name);
        Reflect.set(this, name, early);
      }
      this.#reserveRoom();
      loadCore().then(
        () => this.#build(),
        (error: unknown) => {
          const message = messageOf(error);
          this.#box.replaceChildren(
            html('div', { class: 'messages' }, html('p', { class: 'note problem', part: 'error' }, message)),
          );
          this.dispatchEvent(new CustomEvent('error', { detail: { message, key: '' } }));
        },
      );
    }

    disconnectedCallback(): void {
      this.#tearDown();
    }

    #build(): void {
      if (!this.isConnected || this.#embed) return;
      this.#embed = new Embed(this, this.#box, this.#memory, (height) => this.#reserveRoom(height));
      if (this.#wish) this.#embed[this.#wish]();
    }

    #tearDown(): void {
      this.#embed?.close();
      this.#embed = undefined;
    }

    #update(records: MutationRecord[]): void {
      if (records.length === 0) return;
      for (const { attributeName } of records) this.#memory.unread.add(attributeName ?? '');
      if (this.#embed && this.#memory.unread.delete('controls')) {
        this.#tearDown();
        this.#build();
      }
      this.#reserveRoom(this.#embed?.controlsHeight);
      this.#embed?.readAttributes();
    }

    /** A picture inside the element has taken the figure's room already, and padding may have taken the controls'. */
    #reserveRoom(needed = 0): void {
      const names = controlNames(this);
      const room = Math.max(estimateControlsHeight(names), names.includes('all') ? 0 : needed);
      const { paddingBottom, aspectRatio } = getComputedStyle(this);
      const padding = Number.parseFloat(paddingBottom) || 0;
      this.#sizer.classList.toggle('shaped', aspectRatio.includes('/'));
      this.#root
        .querySelector('slot')
        ?.classList.toggle('sizing', this.querySelector('img, picture, svg, video') !== null);
      this.#sizer.style.paddingBottom = `${Math.max(room - padding, 0)}px`;
      this.#box.style.setProperty('--room', `${room}px`);
    }
  }

  customElements.define('chaos-game', ChaosGame);
}
