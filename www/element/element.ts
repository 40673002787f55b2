// The <chaos-game> custom element: its properties and its lifecycle. Its contents are in embed.ts.
import { html } from '../dom/build.ts';
import { messageOf } from '../dom/format.ts';
import { loadCore } from '../picture/core.ts';
import type { ChaosGameElement } from '../public.d.ts';
import { controlNames, linkAttribute, predictControlNames } from './attributes.ts';
import { type ElementState, Embed } from './embed.ts';
import { listenForProseLinks } from './prose-links.ts';
import { Sizer } from './sizer.ts';
import { styleSheetFor } from './style-sheet.ts';

/** Some build tools take `controls` for HTML's boolean attribute, and drop its value without a message. */
const EMPTY_CONTROLS_WARNING =
  '<chaos-game>: “controls” is empty. If a build tool dropped its value, write link="controls=r,rule" instead.';

/** Does nothing on a server, or if the element is already defined. */
export function defineElement(): void {
  if (typeof customElements === 'undefined' || customElements.get('chaos-game')) return;

  // The class is declared here because a server has no HTMLElement to extend.
  class ChaosGame extends HTMLElement implements Pick<ChaosGameElement, 'points' | 'value' | 'play' | 'pause'> {
    readonly #root = this.attachShadow({ mode: 'open' });
    readonly #container = html('div', { class: 'frame', part: 'frame', lang: 'en' });
    readonly #sizer = new Sizer(this, this.#container);
    /** `observedAttributes` will not do, because the attributes' names are not known until the core has loaded. */
    readonly #observer = new MutationObserver((records) => this.#applyMutations(records));
    readonly #state: ElementState = { value: undefined, changedAttributes: new Set(), appliedAttributes: undefined };
    #embed: Embed | undefined;
    /** The names of the embed's controls. */
    #controlNames: string[] = [];
    /** The last of `play()` and `pause()` to be called. It is repeated on each new embed. */
    #playbackRequest: 'play' | 'pause' | undefined;

    constructor() {
      super();
      this.#root.append(this.#container, this.#sizer.slot, this.#sizer.spacer);
      this.#observer.observe(this, { attributes: true, childList: true });
    }

    /** How many points have been played. */
    get points(): number {
      return this.#embed?.points ?? 0;
    }

    /** Sets the `points` attribute, which lists vertices. Frameworks set a property in place of its namesake. */
    set points(vertices: number | string | null | undefined) {
      if (typeof vertices === 'string') this.setAttribute('points', vertices);
      else if (typeof vertices !== 'number') this.removeAttribute('points');
    }

    get value(): string {
      this.#applyMutations(this.#observer.takeRecords());
      return this.#embed?.value ?? this.#state.value ?? linkAttribute(this);
    }

    /** Null or undefined goes back to the figure of the attributes. */
    set value(link: string | null | undefined) {
      this.#applyMutations(this.#observer.takeRecords());
      this.#state.value = link === null || link === undefined ? undefined : String(link);
      this.#state.changedAttributes.clear();
      this.#embed?.applyValue();
    }

    play(): void {
      this.#playbackRequest = 'play';
      this.#embed?.play();
    }

    pause(): void {
      this.#playbackRequest = 'pause';
      this.#embed?.pause();
    }

    connectedCallback(): void {
      const sheet = styleSheetFor(this.ownerDocument);
      this.#root.adoptedStyleSheets = sheet ? [sheet] : [];
      listenForProseLinks(this.ownerDocument);
      this.#upgradeProperty('value');
      this.#upgradeProperty('points');
      this.#updateSize();
      loadCore().then(
        () => this.#createEmbed(),
        (error: unknown) => this.#showLoadError(error),
      );
    }

    disconnectedCallback(): void {
      this.#closeEmbed();
    }

    /** A property that was set before the element was defined hides the class's setter, so it is set again. */
    #upgradeProperty(name: string): void {
      if (!Object.hasOwn(this, name)) return;
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }

    #showLoadError(error: unknown): void {
      const message = messageOf(error);
      const note = html('p', { class: 'note problem', part: 'error' }, message);
      this.#container.replaceChildren(html('div', { class: 'messages' }, note));
      this.dispatchEvent(new CustomEvent('error', { detail: { message, key: '' } }));
    }

    #createEmbed(): void {
      if (!this.isConnected || this.#embed) return;
      const names = controlNames(this);
      if (names.length === 0 && this.hasAttribute('controls')) console.warn(EMPTY_CONTROLS_WARNING);
      this.#controlNames = names;
      this.#embed = new Embed(this, this.#container, this.#state, (height) => this.#sizer.update(names, height));
      if (this.#playbackRequest === 'play') this.#embed.play();
      else if (this.#playbackRequest === 'pause') this.#embed.pause();
    }

    #closeEmbed(): void {
      this.#embed?.close();
      this.#embed = undefined;
    }

    #updateSize(): void {
      if (this.#embed) this.#sizer.update(this.#controlNames, this.#embed.controlsHeight);
      else this.#sizer.update(predictControlNames(this));
    }

    #applyMutations(records: MutationRecord[]): void {
      if (records.length === 0) return;
      const { changedAttributes } = this.#state;
      // A change to the children has no attribute name.
      for (const { attributeName } of records) changedAttributes.add(attributeName ?? '');
      // This attribute does not change the figure.
      changedAttributes.delete('controls');

      // The controls add overlays to the stage, so a new set of controls needs a new embed.
      if (this.#embed && controlNames(this).join() !== this.#controlNames.join()) {
        this.#closeEmbed();
        this.#createEmbed();
      }
      this.#updateSize();
      this.#embed?.applyAttributes();
    }
  }

  customElements.define('chaos-game', ChaosGame);
}
