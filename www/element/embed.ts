// The contents of a <chaos-game> element while it is on a page: a viewer, its controls and its messages. It keeps them
// in step with the element's attributes and `value`.
import { type Problem, readSettings, type Settings } from '#core';
import { html, setText } from '../dom/build.ts';
import { addMarkers } from '../step-mode/markers.ts';
import { addStepModeNote } from '../step-mode/narration.ts';
import { addTrail } from '../step-mode/trail.ts';
import { Model } from '../viewer/model.ts';
import { viewWarning } from '../viewer/view-warning.ts';
import { createViewer, type Viewer } from '../viewer/viewer.ts';
import { controlNames, editForAttributes, includesLinkAttribute, settingsFromAttributes } from './attributes.ts';
import { ControlPanel } from './control-panel.ts';
import { formEvents } from './form-events.ts';
import { watchHostStyle } from './host-style.ts';
import { createPlaygroundLink, updatePlaygroundLink } from './playground-link.ts';
import { type Proximity, watchProximity } from './proximity.ts';
import { captureScrollOnFocus } from './scroll-capture.ts';
import { readSettingsWithSource, SequenceSource } from './sequence-source.ts';
import { StatusEvents } from './status-events.ts';

const DEFAULT_ALT = 'A fractal drawn by the chaos game';

/** The state that an element keeps even while it has no embed: before the core has loaded, and while off the page. */
export interface ElementState {
  /** The link to show, if a script or the reader has made it differ from the attributes. */
  value: string | undefined;
  /** The names of the attributes whose changes have not been applied yet. */
  changedAttributes: Set<string>;
  /** The settings that the attributes gave when they were last applied. */
  appliedAttributes: Settings | undefined;
}

export class Embed {
  readonly #host: HTMLElement;
  readonly #container: HTMLElement;
  readonly #state: ElementState;
  readonly #lifetime = new AbortController();
  readonly #viewer: Viewer;
  readonly #source: SequenceSource;
  readonly #controls: ControlPanel;
  readonly #statusEvents: StatusEvents;
  readonly #errorNote = html('p', { class: 'note problem', part: 'error', role: 'alert' });
  readonly #playgroundLink = createPlaygroundLink();
  /** What is wrong with the attributes or `value`. While anything is, nothing new is drawn. */
  #attributeProblem: Problem | undefined;
  /** True while a script, and not the reader, is changing the figure. */
  #isScriptEditing = false;
  #proximity: Proximity = 'far';

  /** Fills `container`, which is in the shadow tree of `host`. */
  constructor(
    host: HTMLElement,
    container: HTMLElement,
    state: ElementState,
    onControlsResize: (height: number) => void,
  ) {
    this.#host = host;
    this.#container = container;
    this.#state = state;
    this.#statusEvents = new StatusEvents(host);

    const names = controlNames(host);
    const model = new Model(settingsFromAttributes(host), this.#lifetime.signal);
    const viewer = createEmbeddedViewer(model, names);
    this.#viewer = viewer;
    this.#source = new SequenceSource(host, viewer, () => this.#reloadWithSequence());

    const messages = html('div', { class: 'messages' }, this.#errorNote, viewWarning(viewer));
    this.#controls = new ControlPanel(viewer, names, onControlsResize);
    container.replaceChildren(html('div', { class: 'picture' }, viewer.stage, messages, this.#playgroundLink));
    if (this.#controls.element) container.append(this.#controls.element);

    this.#acceptFixesByControls();
    this.#watchHost();
    this.applyValue();
    this.applyAttributes();
    this.#fireEventsOnEdits();
    model.subscribe(() => this.#updateActivity());
    viewer.updates.subscribe(() => this.#render());
  }

  get points(): number {
    return this.#viewer.display.frame?.played ?? 0;
  }

  get value(): string {
    return this.#viewer.model.settings.link;
  }

  get controlsHeight(): number {
    return this.#controls.height;
  }

  play(): void {
    this.#editByScript(() => this.#viewer.playback.play());
  }

  pause(): void {
    this.#editByScript(() => this.#viewer.playback.setPaused(true));
  }

  /** Saves the figure in the element's state, ends all subscriptions, and empties the container. */
  close(): void {
    if (!this.#attributeProblem) {
      const matchesAttributes = this.value === this.#state.appliedAttributes?.link;
      this.#state.value = matchesAttributes ? undefined : this.value;
    }
    this.#lifetime.abort();
    this.#container.replaceChildren();
    this.#container.classList.remove('ready');
  }

  /** Shows the state's `value`, or the figure of the attributes if there is none. */
  applyValue(): void {
    const host = this.#host;
    const { value } = this.#state;
    this.#load(value === undefined ? settingsFromAttributes(host) : readSettingsWithSource(host, value));
    this.#render();
  }

  /** Applies the attributes that have changed. A new link replaces the figure, and any other attribute edits it. */
  applyAttributes(): void {
    const alt = this.#host.getAttribute('alt') ?? this.#host.querySelector('img')?.alt;
    this.#viewer.display.canvas.setAttribute('aria-label', alt || DEFAULT_ALT);
    this.#applyChangedSettings();
    this.#render();
  }

  #applyChangedSettings(): void {
    const { model, display } = this.#viewer;
    const { changedAttributes, appliedAttributes } = this.#state;
    const settings = settingsFromAttributes(this.#host);
    const changes = editForAttributes(this.#host, changedAttributes, appliedAttributes ?? settings, settings);
    const hasChanges = Object.keys(changes).length > 0;
    const wasNeverValid = this.#attributeProblem !== undefined && !display.frame;
    const replacesFigure = includesLinkAttribute(changedAttributes) || wasNeverValid;

    if (settings.problems.length > 0 && (replacesFigure || hasChanges)) {
      // This only reports the problem. The changes stay pending until the attributes are valid.
      this.#load(settings);
      return;
    }

    if (replacesFigure && changedAttributes.size > 0) {
      this.#load(settings);
    } else if (hasChanges) {
      this.#setAttributeProblem(undefined);
      this.#editByScript(() => model.edit(changes));
    }
    changedAttributes.clear();
    this.#state.appliedAttributes = settings;
  }

  /** Replaces the figure, or keeps it and records the problem if the settings have one. */
  #load(settings: Settings): void {
    const { model } = this.#viewer;
    logWarnings(settings);
    this.#setAttributeProblem(settings.problems[0]);

    // A framework writes back each value that it is told of. Loading that would interrupt the reader's drag.
    const isAlreadyShown = settings.link === model.settings.link && model.problems.length === 0;
    if (!this.#attributeProblem && !isAlreadyShown) model.load(settings);
  }

  /** The settings include the length of the sequence, which is known only once its file has been read. */
  #reloadWithSequence(): void {
    const { model } = this.#viewer;
    model.load(readSettings(this.value));
    logWarnings(model.settings);
  }

  #setAttributeProblem(problem: Problem | undefined): void {
    this.#attributeProblem = problem;
    this.#updateActivity();
  }

  /** Nothing is fetched or drawn out of sight, and nothing is drawn that is sure to fail. */
  #updateActivity(): void {
    const shouldDraw = this.#proximity === 'visible' && !this.#attributeProblem;
    if (shouldDraw) void this.#source.fetch();
    this.#viewer.playback.setActive(shouldDraw && !this.#source.isMissing);
  }

  /** Runs `edit` without firing `input` or `change`. */
  #editByScript(edit: () => void): void {
    this.#isScriptEditing = true;
    edit();
    this.#isScriptEditing = false;
  }

  /** The reader can correct an invalid attribute by using its control. */
  #acceptFixesByControls(): void {
    const { model } = this.#viewer;
    model.subscribe((cause) => {
      const isValidEdit = cause !== undefined && model.problems.length === 0;
      if (isValidEdit && this.#attributeProblem) this.#setAttributeProblem(undefined);
    });
  }

  #fireEventsOnEdits(): void {
    const { model, signal } = this.#viewer;
    const reportEdit = formEvents(this.#host, this.#container, signal);
    let previousValue = this.value;
    model.subscribe((cause) => {
      const hasChanged = this.value !== previousValue;
      previousValue = this.value;
      if (hasChanged && cause !== undefined && !this.#isScriptEditing) reportEdit();
    });
  }

  /** Follows the page's colors, and how close the element is to the screen. */
  #watchHost(): void {
    const { display, playback, shown, theme, signal } = this.#viewer;
    const rereadStyle = watchHostStyle(this.#host, signal, ({ isDark, colors }) => {
      shown.setHostColors(colors);
      if (isDark !== theme.isDark) theme.setDark(isDark);
    });

    // Far from the screen a figure frees its counts and its canvas, so that a long post does not fill memory.
    watchProximity(this.#host, signal, (proximity) => {
      this.#proximity = proximity;
      if (proximity === 'far') display.freeCanvas();
      else display.restoreCanvas();
      playback.setRetention(proximity === 'far' ? 'never' : 'untilOthersNeedMemory');
      if (proximity !== 'far') rereadStyle();
      this.#updateActivity();
    });
  }

  #render(): void {
    const { model, display, shown, theme } = this.#viewer;
    const { frame } = display;
    const themeName = model.settings.fields.theme ?? (theme.isDark ? 'dark' : 'light');
    this.#container.classList.toggle('ready', frame !== undefined);
    this.#container.classList.toggle('dark', themeName === 'dark');
    updatePlaygroundLink(this.#playgroundLink, this.#host, this.value);

    const problem = this.#attributeProblem ?? this.#source.problem ?? model.problems[0];
    setText(this.#errorNote, problem && !this.#isShownByControl(problem) ? problem.message : '');

    const isFinished = frame?.isDone && frame.settings.countsId === shown.settings.countsId;
    this.#statusEvents.update(problem, isFinished ? frame : undefined);
  }

  /** While there is no picture, or an attribute is invalid, the message goes over the figure in any case. */
  #isShownByControl(problem: Problem): boolean {
    const { model, display } = this.#viewer;
    if (!display.frame || this.#attributeProblem) return false;
    return this.#container.querySelector(`[data-keys~="${model.blamedKey(problem)}"]`) !== null;
  }
}

/** A viewer with the overlays that suit these controls. It starts inactive. */
function createEmbeddedViewer(model: Model, controls: string[]): Viewer {
  const hasControl = (name: string): boolean => controls.includes(name) || controls.includes('all');
  const viewer = createViewer(model);
  viewer.playback.setActive(false);
  viewer.playback.setMotionReduced(matchMedia('(prefers-reduced-motion: reduce)').matches);

  addMarkers(viewer, { isEditable: hasControl('vertices') });
  addTrail(viewer);
  if (!hasControl('step')) addStepModeNote(viewer);
  captureScrollOnFocus(viewer);
  return viewer;
}

function logWarnings({ warnings }: Settings): void {
  for (const warning of warnings) console.warn(`<chaos-game>: ${warning}`);
}
