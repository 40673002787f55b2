// The live figure: a canvas that follows a model, and can be zoomed, panned and turned.
import {
  afterGesture,
  backdrop,
  fittedView,
  type Point,
  readSettings,
  type Settings,
  toPixel,
  toWorld,
  type View,
  type Viewport,
} from '#core';
import { html } from '../dom/build.ts';
import { drawAtOnce } from '../picture/at-once.ts';
import type { Size } from '../picture/drawing.ts';
import { hasMotion, spinOf } from '../player/motion.ts';
import { type Frame, Player } from '../player/player.ts';
import { isLinkError } from '../worker/messages.ts';
import { Advice } from './advice.ts';
import { nearestInk } from './aim.ts';
import { listenForGestures, MIDDLE, type Spot, type Steerable } from './gestures.ts';
import type { Model } from './model.ts';
import { watchPixelSize } from './pixel-size.ts';
import { Replay } from './replay.ts';
import { Turning } from './turning.ts';

/** Beyond this magnification, few of the first jumps land in view. */
const DEEP_ZOOM = 4;
const KEYS_IN_PLANE = 'Figure. Plus and minus zoom, arrow keys pan, and 0 fits it again.';
const KEYS_IN_SPACE = 'Figure. Arrow keys turn it, and pan with Shift. Plus and minus zoom, and 0 fits it again.';

export class Viewer implements Steerable {
  readonly model: Model;
  readonly canvas = html('canvas', { part: 'canvas', role: 'img' });
  /** Takes the gestures. Layers that follow the figure go in it. */
  readonly stage = html('div', { class: 'stage', part: 'stage', tabindex: 0, role: 'group' }, this.canvas);
  readonly #advice = new Advice(this);
  readonly note = this.#advice.element;
  /** What is on the canvas. */
  frame: Frame | undefined;
  isEngaged = true;
  /** The target or map that the user last touched. */
  selected = 0;

  readonly #player: Player;
  readonly #turning: Turning;
  readonly #listeners: (() => void)[] = [];
  readonly #closing = new AbortController();
  readonly #sizeNow: () => Size | undefined;
  /** While listeners move things about, which would make each new measurement slow. */
  #pinnedViewport: Viewport | undefined;
  #replay: Replay | undefined;
  #hostColors = '';
  /** The model's settings, with the host's colors if they have none of their own, and as far as they have been turned. */
  #dressed: Settings;
  #isInView = true;
  #isAtLimit = false;

  constructor(model: Model) {
    this.model = model;
    this.#dressed = model.settings;
    this.#turning = new Turning(model, {
      isSpinning: () => this.#isSpinning,
      isUpToDate: () => this.frame?.settings === this.#dressed,
      show: () => {
        this.#dress();
        this.#player.want({ settings: this.settings });
      },
    });
    this.#player = new Player(model.settings, {
      show: (frame) => this.#show(frame),
      judge: (problem) => model.setUnplayable(problem),
    });
    const { signal } = this.#closing;
    this.#sizeNow = watchPixelSize(this.stage, signal, (size) => {
      this.#player.want({ size });
      this.refresh();
    });
    document.addEventListener('visibilitychange', () => this.setInView(this.#isInView), { signal });
    this.setInView(true);
    this.canvas.addEventListener('contextrestored', () => this.#player.repaint());
    addEventListener('beforeprint', () => this.#fillIn(), { signal });
    listenForGestures(this.stage, this);
    let loaded = model.settings;
    model.subscribe((cause) => {
      if (cause !== 'view') this.#isAtLimit = false;
      if (model.settings !== loaded) this.#dress();
      loaded = model.settings;
      this.stage.setAttribute('aria-label', this.isInSpace ? KEYS_IN_SPACE : KEYS_IN_PLANE);
      const { settings } = this;
      // Slowing down from full speed is a wish to watch the picture grow.
      const isSlowed = this.#player.wish.settings.speed === undefined && settings.speed !== undefined;
      if (isSlowed && !settings.start) this.#player.restart();
      this.#player.want({ settings });
      this.refresh();
    });
  }

  /** What is being played: the model's settings, unless the figure is building up. */
  get settings(): Settings {
    return this.#replay?.settings ?? this.#dressed;
  }

  get isBuilding(): boolean {
    return this.#replay !== undefined;
  }

  get isInSpace(): boolean {
    return this.model.settings.space !== undefined;
  }

  get isCalm(): boolean {
    return this.#player.wish.isCalm;
  }

  get isPaused(): boolean {
    if (this.#replay) return this.#replay.isPaused;
    const { isPaused, isCalm, settings } = this.#player.wish;
    return isPaused || (isCalm && hasMotion(settings)) || settings.step !== undefined;
  }

  get isDarkTheme(): boolean {
    return this.#player.wish.isDarkTheme;
  }

  /** Aborts when the viewer is closed. */
  get signal(): AbortSignal {
    return this.#closing.signal;
  }

  /** The view that the user has asked for, on the stage as it is now. The canvas may not have caught up with either. */
  get viewport(): Viewport | undefined {
    if (this.#pinnedViewport || !this.frame) return this.#pinnedViewport;
    const [{ layout, settings }, wanted] = [this.frame, this.#dressed];
    const { width, height } = this.#sizeNow() ?? this.frame.size;
    const isSameFigure =
      wanted.game === settings.game &&
      wanted.rotate === settings.rotate &&
      this.model.problems.every(({ key }) => key !== 'view');
    return [...((isSameFigure ? wanted : settings).view ?? fittedView(layout.framing, width, height)), width, height];
  }

  /** The view that would show the whole figure. */
  get fitted(): View | undefined {
    const viewport = this.viewport;
    return viewport && this.frame && fittedView(this.frame.layout.framing, viewport[3], viewport[4]);
  }

  /** The point of the game in the middle of the whole figure. */
  get middle(): Point {
    const fitted = this.fitted;
    return fitted ? toWorld([...fitted, 1000, 1000], 500, 500, this.model.settings.rotate) : [0, 0];
  }

  get magnification(): number {
    return (this.fitted?.[2] ?? 1) / (this.viewport?.[2] ?? 1);
  }

  /** Where a point of the game is on the stage. For a point of the view, which is turned already, `rotate` is 0. */
  spotAt(point: Point, rotate = this.model.settings.rotate): Spot | undefined {
    const viewport = this.viewport;
    if (!viewport) return undefined;
    const [x, y] = toPixel(viewport, ...point, rotate);
    return [x / viewport[3], y / viewport[4]];
  }

  /** The point of the game that is at a spot on the stage. */
  pointAt([x, y]: Spot): Point | undefined {
    const viewport = this.viewport;
    return viewport && toWorld(viewport, x * viewport[3], y * viewport[4], this.model.settings.rotate);
  }

  /** Calls back on every new frame, and every change of view or state. */
  subscribe(listener: () => void): void {
    this.#listeners.push(listener);
    listener();
  }

  setPaused(isPaused: boolean): void {
    if (this.#replay) {
      this.#replay.isPaused = isPaused;
      this.refresh();
      return;
    }
    const { start, step } = this.model.settings;
    if (isPaused && this.#isSpinning) this.keepTurn();
    // In step mode the link holds the pause, so that it brings back the very jump.
    const isInLink = isPaused && start !== undefined;
    this.#player.want({ isPaused: isPaused && !isInLink });
    if (isInLink !== (step !== undefined)) this.model.edit({ step: isInLink ? String(this.frame?.played ?? 0) : '' });
    this.refresh();
  }

  /** A finished picture has nothing left to play, so it starts over. Asking outranks a general wish for less motion. */
  play(): void {
    this.#player.want({ isCalm: false });
    if (this.frame?.isDone && !hasMotion(this.model.settings)) this.#player.restart();
    this.setPaused(false);
  }

  /** Plays again from no points, with new rolls unless the link has a seed. */
  restart(): void {
    this.#player.restart();
  }

  /** Shows the building-up. Any edit ends it, as does the function that is returned. */
  buildUp(): () => void {
    const replay = new Replay(this.#dressed, this.magnification > DEEP_ZOOM);
    const isWanted = (): boolean => this.#replay === replay;
    const show = (): void => {
      this.#player.want({ settings: this.settings, isPaused: false });
      this.refresh();
    };
    const end = (): void => {
      if (!isWanted()) return;
      this.#replay = undefined;
      show();
    };
    this.#replay = replay;
    this.#player.restart();
    show();
    void replay.run(isWanted, () => this.frame, show).then(end);
    return end;
  }

  select(index: number): void {
    this.selected = index;
    this.refresh();
  }

  setTheme(isDark: boolean): void {
    this.#player.want({ isDarkTheme: isDark });
    this.refresh();
  }

  /** As the value of `colors`. */
  setHostColors(colors: string): void {
    if (colors === this.#hostColors) return;
    this.#hostColors = colors;
    this.#dress();
    this.#player.want({ settings: this.settings });
  }

  setCalm(isCalm: boolean): void {
    this.#player.want({ isCalm });
  }

  setInView(isInView: boolean): void {
    this.#isInView = isInView;
    this.#player.want({ isVisible: isInView && !document.hidden });
    void this.#turning.keepSpinning();
  }

  steer(from: Spot, to: Spot, magnify: number): void {
    const viewport = this.viewport;
    if (!viewport || !this.frame) return;
    const [, , , width, height] = viewport;
    const gesture = [from[0] * width, from[1] * height, to[0] * width, to[1] * height, magnify];
    const { text, isAtLimit } = afterGesture(viewport, gesture, this.frame.layout.finest, this.fitted?.[2] ?? 1);
    this.#isAtLimit = isAtLimit;
    this.#turning.editAsShown({ view: text });
  }

  turn(right: number, down: number): void {
    this.#turning.turn(right, down);
  }

  /** Writes into the link how far a spin has turned the figure. */
  keepTurn(): void {
    this.#turning.editAsShown({});
  }

  letGo(): void {
    this.#turning.finish();
  }

  zoomIn(): void {
    const { frame, viewport } = this;
    if (!frame || !viewport) return;
    const ground = backdrop(frame.settings.link, this.isDarkTheme).color;
    const ink = nearestInk(this.canvas, ground, viewportOf(frame), viewport);
    this.steer((ink && this.spotAt(ink, 0)) ?? MIDDLE, MIDDLE, 2);
  }

  fit(): void {
    this.#isAtLimit = false;
    this.model.edit({ view: '' });
  }

  close(): void {
    this.#replay = undefined;
    this.#closing.abort();
    this.#player.close();
    // Safari frees a canvas's memory only when it is shrunk.
    this.canvas.width = 0;
  }

  #dress(): void {
    const { settings } = this.model;
    const isBare = this.#hostColors && !settings.fields.colors && !settings.fields.palette;
    this.#dressed = this.#turning.applyTo(
      isBare ? readSettings(settings.link, ['colors', this.#hostColors]) : settings,
    );
    this.#replay = undefined;
  }

  get #isSpinning(): boolean {
    const isStill = this.isPaused || this.isBuilding || !this.#player.wish.isVisible || this.signal.aborted;
    return spinOf(this.model.settings) !== 0 && !isStill && this.model.problems.length === 0;
  }

  /** A figure that is out of sight has not been drawn, or not as it is now, and the printer does not wait. */
  #fillIn(): void {
    const [size, { settings, seed, isDarkTheme }] = [this.#sizeNow(), this.#player.wish];
    const isUpToDate = this.frame?.settings.link === settings.link && (this.frame.isDone || this.#isInView);
    if (!size || isUpToDate || this.model.problems.length > 0) return;
    try {
      const image = drawAtOnce(settings, size, seed, isDarkTheme);
      Object.assign(this.canvas, size).getContext('2d')?.putImageData(image, 0, 0);
      this.stage.classList.add('filled-in');
      this.#player.repaint();
    } catch (error) {
      if (!isLinkError(error)) throw error;
      this.model.setUnplayable({ ...error, message: error.message, text: '' });
    }
  }

  #show(frame: Frame): void {
    const { width, height } = frame.size;
    // Resizing clears a canvas, so it waits for the picture of the new size.
    if (this.canvas.width !== width || this.canvas.height !== height) Object.assign(this.canvas, { width, height });
    const context = this.canvas.getContext('2d');
    for (const { top, image } of frame.strips) context?.putImageData(image, 0, top);
    this.frame = frame;
    this.refresh();
  }

  /** Has everything that follows the viewer look again. */
  refresh(): void {
    this.#pinnedViewport = undefined;
    this.#pinnedViewport = this.viewport;
    const { color, isDark, isTransparent } = backdrop((this.frame ?? this.model).settings.link, this.isDarkTheme);
    this.stage.style.setProperty('--ground', color);
    this.stage.classList.toggle('on-dark', isDark);
    this.stage.classList.toggle('see-through', isTransparent);
    this.canvas.style.transform = this.#preview();
    this.#advice.update(this.#isAtLimit);
    for (const listener of this.#listeners) listener();
    this.#pinnedViewport = undefined;
    void this.#turning.keepSpinning();
  }

  /** Moves the old picture to where it belongs in a new view or size, until that is drawn. */
  #preview(): string {
    const { frame, viewport } = this;
    if (!frame || !viewport || frame.settings.fields.camera !== this.#dressed.fields.camera) return '';
    const drawn = viewportOf(frame);
    const center = this.spotAt([drawn[0], drawn[1]], 0);
    if (!center || drawn.every((number, index) => number === viewport[index])) return '';
    const span = (port: Viewport, side: 3 | 4): number => (port[2] * port[side]) / Math.min(port[3], port[4]);
    const scale = ([3, 4] as const).map((side) => span(drawn, side) / span(viewport, side));
    return `translate(${center[0] * 100 - 50}%, ${center[1] * 100 - 50}%) scale(${scale})`;
  }
}

function viewportOf({ layout, size }: Frame): Viewport {
  return [...layout.view, size.width, size.height];
}
