// What an element shows while it is on a page: a viewer, its controls and its messages.
import { catalog, type Problem, readSettings, type Settings } from '#core';
import { CONTROLS } from '../controls/all.ts';
import { html, setText } from '../dom/build.ts';
import { icon } from '../dom/icons.ts';
import { addMarkers } from '../lesson/markers.ts';
import { tellOnStage } from '../lesson/step-bar.ts';
import { addTrail } from '../lesson/trail.ts';
import { Model } from '../viewer/model.ts';
import { Viewer } from '../viewer/viewer.ts';

const OPEN = 'Open in the playground';

export function controlNames(host: Element): string[] {
  return (host.getAttribute('controls') ?? '').toLowerCase().match(/[^\s,]+/g) ?? [];
}

function settingsOf(host: Element): Settings {
  const keys = [...catalog().keys, 'colour'].filter((key) => host.hasAttribute(key));
  return readSettings(
    host.getAttribute('link') ?? '',
    keys.flatMap((key) => [key, host.getAttribute(key) ?? '']),
  );
}

/** From the `playground` attribute, or else from a `link` that is a whole address. */
function playgroundOf(host: Element): string | undefined {
  const link = host.getAttribute('link')?.trim() ?? '';
  const given = host.getAttribute('playground') ?? (/^https?:\/\//i.test(link) ? link : undefined);
  if (given === undefined) return undefined;
  const { protocol, href } = html('a', { href: given });
  return ['http:', 'https:', 'file:'].includes(protocol) ? href.replace(/[?#].*/s, '') : undefined;
}

/** Light text means a dark page. */
function isOnDarkPage(host: Element): boolean {
  const [red = 0, green = 0, blue = 0] =
    /^rgba?\((\d+), (\d+), (\d+)/.exec(getComputedStyle(host).color)?.slice(1).map(Number) ?? [];
  return 0.3 * red + 0.6 * green + 0.1 * blue > 140;
}

export class Embed {
  readonly #host: HTMLElement;
  readonly #box: HTMLElement;
  readonly #viewer: Viewer;
  readonly #fault = html('p', { class: 'note fault', part: 'error', role: 'alert' });
  readonly #open = html(
    'a',
    { class: 'open', part: 'link', target: '_blank', rel: 'noopener', 'aria-label': OPEN },
    html('span', {}, OPEN),
    icon('away'),
  );
  /** The attributes as last read. Others, such as `class`, leave the reader's changes alone. */
  #read = '';
  /** What is wrong with the attributes. While anything is, nothing new is drawn. */
  #badAttribute: Problem | undefined;
  #isInView = false;
  #announced: unknown;

  constructor(host: HTMLElement, box: HTMLElement) {
    this.#host = host;
    this.#box = box;
    const viewer = new Viewer(new Model(settingsOf(host)));
    this.#viewer = viewer;
    viewer.setInView(false);
    viewer.setCalm(matchMedia('(prefers-reduced-motion: reduce)').matches);
    addMarkers(
      viewer,
      controlNames(host).some((name) => name === 'vertices' || name === 'all'),
    );
    addTrail(viewer);
    if (!controlNames(host).some((name) => name === 'step' || name === 'all')) tellOnStage(viewer);
    const messages = html('div', { class: 'messages' }, this.#fault, viewer.note);
    box.replaceChildren(html('div', { class: 'picture' }, viewer.stage, messages, this.#open), ...this.#controls());
    this.#waitToBeEngaged();
    this.#followSurroundings();
    this.readAttributes();
    viewer.subscribe(() => this.#refresh());
  }

  get points(): number {
    return this.#viewer.frame?.played ?? 0;
  }

  play(): void {
    this.#viewer.play();
  }

  pause(): void {
    this.#viewer.setPaused(true);
  }

  close(): void {
    this.#viewer.close();
    this.#box.replaceChildren();
    this.#box.classList.remove('ready');
  }

  readAttributes(): void {
    const alt = this.#host.getAttribute('alt') ?? this.#host.querySelector('img')?.alt;
    this.#viewer.canvas.setAttribute('aria-label', alt || 'A fractal drawn by the chaos game');
    const settings = settingsOf(this.#host);
    const read = JSON.stringify([settings.link, settings.problems, settings.warnings]);
    if (read !== this.#read) {
      this.#read = read;
      for (const warning of settings.warnings) console.warn(`<chaos-game>: ${warning}`);
      [this.#badAttribute] = settings.problems;
      this.#viewer.setInView(this.#isInView && !this.#badAttribute);
      if (!this.#badAttribute) this.#viewer.model.load(settings);
    }
    this.#refresh();
  }

  #controls(): HTMLElement[] {
    const asked = controlNames(this.#host);
    const names = asked.includes('all') ? Object.keys(CONTROLS) : [...new Set(asked)];
    const controls = names.flatMap((name) => {
      const control = Object.hasOwn(CONTROLS, name) ? CONTROLS[name] : undefined;
      if (!control)
        console.warn(`<chaos-game>: “${name}” is not a control. There are: ${Object.keys(CONTROLS).join(', ')}.`);
      return control?.(this.#viewer.model, this.#viewer) ?? [];
    });
    // Mending a bad attribute with its control is as good as mending the attribute.
    this.#viewer.model.subscribe((cause) => {
      if (cause === undefined || !this.#badAttribute || this.#viewer.model.problems.length > 0) return;
      this.#badAttribute = undefined;
      this.#viewer.setInView(this.#isInView);
    });
    return controls.length ? [html('div', { class: 'controls', part: 'controls' }, ...controls)] : [];
  }

  /** The wheel and touch scroll the page until the reader clicks or tabs into the figure. */
  #waitToBeEngaged(): void {
    const { stage } = this.#viewer;
    const engage = (isEngaged: boolean) => (): void => {
      this.#viewer.isEngaged = isEngaged;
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
    const followTheme = (): void => {
      const isDark = isOnDarkPage(this.#host);
      this.#box.classList.toggle('dark', isDark);
      viewer.setTheme(isDark);
    };
    followTheme();
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', followTheme, { signal: viewer.signal });
    const sight = new IntersectionObserver((entries) => {
      this.#isInView = entries.at(-1)?.isIntersecting ?? false;
      followTheme();
      viewer.setInView(this.#isInView && !this.#badAttribute);
    });
    sight.observe(this.#host);
    viewer.signal.addEventListener('abort', () => sight.disconnect());
  }

  #refresh(): void {
    const { frame, model } = this.#viewer;
    this.#box.classList.toggle('ready', frame !== undefined);

    const playground = playgroundOf(this.#host);
    this.#open.hidden = playground === undefined;
    const link = model.settings.link.replace(/&?bare=on$/, '');
    if (playground !== undefined) this.#open.href = playground + (link && `?${link}`);

    const problem = this.#badAttribute ?? model.problems[0];
    const isBesideControl =
      frame && problem && !this.#badAttribute && this.#box.querySelector(`[data-keys~="${model.placeOf(problem)}"]`);
    setText(this.#fault, problem && !isBesideControl ? problem.message : '');

    const isDone = frame?.isDone && frame.settings.scene === model.settings.scene;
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
