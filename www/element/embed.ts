// What an element shows while it is on a page: a viewer, its controls and its messages.
import { type Problem, readSettings, type Settings } from '#core';
import { CONTROLS } from '../controls/all.ts';
import { withLink } from '../dom/address.ts';
import { html, setText } from '../dom/build.ts';
import { icon } from '../dom/icons.ts';
import { addMarkers } from '../lesson/markers.ts';
import { addLessonNote } from '../lesson/narration.ts';
import { addTrail } from '../lesson/trail.ts';
import { Model } from '../viewer/model.ts';
import { viewWarning } from '../viewer/view-warning.ts';
import { createViewer, type Viewer } from '../viewer/viewer.ts';
import { changesBy, controlNames, playgroundOf, replacesFigure, settingsOf } from './attributes.ts';
import { formEvents } from './form-events.ts';
import { readWithSource, Source } from './source.ts';
import { followSurroundings } from './surroundings.ts';

const OPEN = 'Open in the playground';

/** What an element keeps while it has no embed: before the core has loaded, and while it is off the page. */
export interface Memory {
  /** The figure, if it is no longer just what the attributes say. */
  value: string | undefined;
  /** The attributes that have changed since they were last read, and what they said then. */
  unread: Set<string>;
  attributes: Settings | undefined;
}

export class Embed {
  readonly #host: HTMLElement;
  readonly #box: HTMLElement;
  readonly #lifetime = new AbortController();
  readonly #viewer: Viewer;
  readonly #fault = html('p', { class: 'note problem', part: 'error', role: 'alert' });
  readonly #open = html(
    'a',
    { class: 'open', part: 'link', target: '_blank', rel: 'noopener', 'aria-label': OPEN },
    html('span', {}, OPEN),
    icon('external'),
  );
  readonly #source: Source;
  readonly #memory: Memory;
  readonly #panel = html('div');
  /** While a script, and not the reader, is changing the figure. */
  #isScripted = false;
  #isDarkPage = false;
  /** What is wrong with the attributes. While anything is, nothing new is drawn. */
  #badAttribute: Problem | undefined;
  #isInView = false;
  #announced: unknown;

  constructor(host: HTMLElement, box: HTMLElement, memory: Memory, onResize: (controlsHeight: number) => void) {
    this.#host = host;
    this.#box = box;
    this.#memory = memory;
    const viewer = createViewer(new Model(settingsOf(host), this.#lifetime.signal));
    this.#viewer = viewer;
    this.#source = new Source(host, viewer, () => {
      // Only now can the link say how long its sequence is.
      viewer.model.load(readSettings(this.value, []));
      for (const warning of viewer.model.settings.warnings) console.warn(`<chaos-game>: ${warning}`);
    });
    viewer.playback.setActive(false);
    viewer.playback.setMotionReduced(matchMedia('(prefers-reduced-motion: reduce)').matches);
    addMarkers(viewer, { isEditable: controlNames(host).some((name) => name === 'vertices' || name === 'all') });
    addTrail(viewer);
    if (!controlNames(host).some((name) => name === 'step' || name === 'all')) addLessonNote(viewer);
    const messages = html('div', { class: 'messages' }, this.#fault, viewWarning(viewer));
    box.replaceChildren(html('div', { class: 'picture' }, viewer.stage, messages, this.#open), ...this.#controls());
    this.#waitToBeEngaged();
    this.#followSurroundings();
    this.recall();
    this.readAttributes();
    this.#tellOfEdits();
    viewer.model.subscribe(() => this.#wake());
    const sizes = new ResizeObserver(() =>
      requestAnimationFrame(() => viewer.signal.aborted || onResize(this.controlsHeight)),
    );
    sizes.observe(this.#panel);
    viewer.signal.addEventListener('abort', () => sizes.disconnect());
    viewer.updates.subscribe(() => this.#refresh());
  }

  get points(): number {
    return this.#viewer.display.frame?.played ?? 0;
  }

  get value(): string {
    return this.#viewer.model.settings.link;
  }

  get controlsHeight(): number {
    return this.#panel.offsetHeight && this.#panel.offsetHeight + 1;
  }

  play(): void {
    this.#script(() => this.#viewer.playback.play());
  }

  pause(): void {
    this.#script(() => this.#viewer.playback.setPaused(true));
  }

  close(): void {
    if (!this.#badAttribute) this.#memory.value = this.value === this.#memory.attributes?.link ? undefined : this.value;
    this.#lifetime.abort();
    this.#box.replaceChildren();
    this.#box.classList.remove('ready');
  }

  readAttributes(): void {
    const alt = this.#host.getAttribute('alt') ?? this.#host.querySelector('img')?.alt;
    this.#viewer.display.canvas.setAttribute('aria-label', alt || 'A fractal drawn by the chaos game');
    const [memory, now] = [this.#memory, settingsOf(this.#host)];
    const changes = changesBy(this.#host, memory.unread, memory.attributes ?? now, now);
    const isReplaced =
      replacesFigure(memory.unread) || (this.#badAttribute !== undefined && !this.#viewer.display.frame);
    if (now.problems.length > 0 && (isReplaced || Object.keys(changes).length > 0)) {
      // The changes stay unread until the attributes are mended.
      this.#show(now);
    } else {
      if (isReplaced && memory.unread.size > 0) {
        this.#show(now);
      } else if (Object.keys(changes).length > 0) {
        this.#refuse(undefined);
        this.#script(() => this.#viewer.model.edit(changes));
      }
      memory.unread.clear();
      memory.attributes = now;
    }
    this.#refresh();
  }

  /** Shows the remembered value, or else what the attributes say. */
  recall(): void {
    const { value } = this.#memory;
    this.#show(value === undefined ? settingsOf(this.#host) : readWithSource(this.#host, value, []));
    this.#refresh();
  }

  #show(settings: Settings): void {
    const { model } = this.#viewer;
    for (const warning of settings.warnings) console.warn(`<chaos-game>: ${warning}`);
    this.#refuse(settings.problems[0]);
    // A framework hands back each value that it hears of, in the middle of the reader's drag.
    const isShown = settings.link === model.settings.link && model.problems.length === 0;
    if (!this.#badAttribute && !isShown) model.load(settings);
  }

  #refuse(problem: Problem | undefined): void {
    this.#badAttribute = problem;
    this.#wake();
  }

  /** Nothing is fetched or drawn out of sight, and nothing is drawn that is sure to fail. */
  #wake(): void {
    const isWanted = this.#isInView && !this.#badAttribute;
    if (isWanted) void this.#source.fetch();
    this.#viewer.playback.setActive(isWanted && !this.#source.isMissing);
  }

  #script(act: () => void): void {
    this.#isScripted = true;
    act();
    this.#isScripted = false;
  }

  #tellOfEdits(): void {
    const tell = formEvents(this.#host, this.#box, this.#viewer.signal);
    let told = this.value;
    this.#viewer.model.subscribe((cause) => {
      const isNew = this.value !== told;
      told = this.value;
      if (isNew && cause !== undefined && !this.#isScripted) tell();
    });
  }

  #controls(): HTMLElement[] {
    const asked = controlNames(this.#host);
    const names = asked.includes('all') ? Object.keys(CONTROLS) : asked;
    const controls = names.flatMap((name) => {
      const control = Object.hasOwn(CONTROLS, name) ? CONTROLS[name] : undefined;
      if (!control)
        console.warn(`<chaos-game>: “${name}” is not a control. There are: ${Object.keys(CONTROLS).join(', ')}.`);
      return control?.(this.#viewer.model, this.#viewer) ?? [];
    });
    // Mending a bad attribute with its control is as good as mending the attribute.
    this.#viewer.model.subscribe((cause) => {
      if (cause === undefined || !this.#badAttribute || this.#viewer.model.problems.length > 0) return;
      this.#refuse(undefined);
    });
    this.#panel.append(...controls);
    return controls.length ? [html('div', { class: 'controls', part: 'controls' }, this.#panel)] : [];
  }

  /** The wheel and touch scroll the page until the reader clicks or tabs into the figure. */
  #waitToBeEngaged(): void {
    const { stage } = this.#viewer;
    const engage = (isEngaged: boolean) => (): void => {
      this.#viewer.navigation.capturesScroll = isEngaged;
      stage.classList.toggle('engaged', isEngaged);
    };
    engage(false)();
    for (const start of ['click', 'focusin']) stage.addEventListener(start, engage(true));
    stage.addEventListener('focusout', engage(false));
    stage.addEventListener('pointerleave', ({ pointerType }) => pointerType === 'mouse' && engage(false)());
    stage.addEventListener('keydown', ({ key }) => key === 'Escape' && stage.blur());
  }

  #followSurroundings(): void {
    const viewer = this.#viewer;
    const look = followSurroundings(this.#host, viewer.signal, ({ isDark, colors }) => {
      this.#isDarkPage = isDark;
      viewer.shown.setHostColors(colors);
      if (isDark !== viewer.theme.isDark) viewer.theme.setDark(isDark);
    });
    const sight = new (this.#host.ownerDocument.defaultView ?? window).IntersectionObserver((entries) => {
      this.#isInView = entries.at(-1)?.isIntersecting ?? false;
      look();
      this.#wake();
    });
    sight.observe(this.#host);
    viewer.signal.addEventListener('abort', () => sight.disconnect());
  }

  #refresh(): void {
    const { model } = this.#viewer;
    const { frame } = this.#viewer.display;
    this.#box.classList.toggle('ready', frame !== undefined);

    const playground = playgroundOf(this.#host);
    this.#open.hidden = playground === undefined;
    const link = model.settings.link.replace(/(^|&)(bare|controls)=[^&]*/g, '');
    if (playground !== undefined) this.#open.href = withLink(playground, link || 'n=3');
    const { theme = this.#isDarkPage ? 'dark' : 'light' } = model.settings.fields;
    this.#box.classList.toggle('dark', theme === 'dark');

    const problem = this.#badAttribute ?? this.#source.problem ?? model.problems[0];
    const isBesideControl =
      frame && problem && !this.#badAttribute && this.#box.querySelector(`[data-keys~="${model.blamedKey(problem)}"]`);
    setText(this.#fault, problem && !isBesideControl ? problem.message : '');

    const isDone = frame?.isDone && frame.settings.scene === this.#viewer.shown.settings.scene;
    const news = problem?.message ?? (isDone ? frame.layout : undefined);
    if (news === this.#announced) return;
    this.#announced = news;
    if (problem) this.#announce('error', { message: problem.message, key: problem.key });
    else if (isDone) this.#announce('done', { points: frame.played });
  }

  /** These do not bubble: an `error` that reached the window would look like a fault of the page's own. */
  #announce(type: string, detail: object): void {
    queueMicrotask(() => this.#host.dispatchEvent(new CustomEvent(type, { detail })));
  }
}
