// Keeps a live picture up with the model: opens, plays and paints, one short step at a time, and rests when it can.
import { freshSeed, type Layout, type Settings } from '#core';
import { messageOf } from '../dom/format.ts';
import { Drawing, type Size, type Strip } from '../engine/drawing.ts';
import { defaultWorkers } from '../engine/pool.ts';
import { isLinkError } from '../worker/messages.ts';
import type { Model } from './model.ts';
import { hasMorph, MORPH_MS, phaseAt } from './morph.ts';
import { Pace } from './pace.ts';

export interface Frame {
  settings: Settings;
  size: Size;
  layout: Layout;
  /** Valid only during the call that hands over the frame. */
  strips: Strip[];
  /** Used if the link has none. */
  seed: bigint;
  played: number;
  landed: number;
  isDone: boolean;
}

export class Player {
  readonly #model: Model;
  readonly #onFrame: (frame: Frame) => void;
  #size: Size | undefined;
  #isDarkTheme = false;
  #isPaused = false;
  #isVisible = true;
  #isCalm = false;
  #seed = freshSeed();

  #drawing: Drawing | undefined;
  #pace = new Pace(1);
  /** The newest settings that could be played. */
  #good: Settings | undefined;
  /** What `#drawing` was opened for, what last failed to open, and what is on the screen. */
  #opened = '';
  #refused = '';
  #painted = '';
  #strips: Strip[] = [];
  #isRunning = false;
  #isStepping = false;
  #isClosed = false;
  #startsOver = false;
  #lastTick: number | undefined;
  #morphMs = 0;

  constructor(model: Model, onFrame: (frame: Frame) => void) {
    this.#model = model;
    this.#onFrame = onFrame;
    let speed = model.settings.speed;
    model.subscribe(() => {
      // Slowing down from full speed is a wish to watch the picture grow.
      if (speed === undefined && model.settings.speed !== undefined && !model.settings.start) this.restart();
      speed = model.settings.speed;
      this.#wake();
    });
  }

  get isPaused(): boolean {
    return this.#isPaused || (this.#isCalm && hasMorph(this.#model.settings));
  }

  setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused;
    this.#wake();
  }

  /** A calm picture does not grow before the reader's eyes: it has a first frame and a last. */
  setCalm(isCalm: boolean): void {
    this.#isCalm = isCalm;
    this.#wake();
  }

  setVisible(isVisible: boolean): void {
    this.#isVisible = isVisible;
    this.#wake();
  }

  setSize(size: Size | undefined): void {
    this.#size = size;
    this.#wake();
  }

  setTheme(isDark: boolean): void {
    this.#isDarkTheme = isDark;
    this.#wake();
  }

  restart(): void {
    this.#seed = freshSeed();
    this.#morphMs = 0;
    this.#startsOver = true;
    this.#wake();
  }

  close(): void {
    this.#isClosed = true;
    this.#wake();
  }

  #wake(): void {
    if (this.#isStepping) this.#dropIfOutdated();
    if (this.#isRunning) return;
    this.#isRunning = true;
    // Changes that are made together are taken together.
    queueMicrotask(() => void this.#run());
  }

  /** Closing a drawing cuts its step short, so a new game need not wait for the old one. */
  #dropIfOutdated(): void {
    const play = this.#size && this.#playOf(this.#model.settings, this.#size);
    if (!play || play === this.#opened || play === this.#refused) return;
    this.#opened = '';
    this.#drawing?.close();
  }

  async #run(): Promise<void> {
    for (let task = this.#nextTask(); task; task = this.#nextTask()) {
      await task().catch((error: unknown) => this.#giveUp(error));
    }
    if (this.#isClosed) {
      this.#drawing?.close();
      this.#strips = [];
    }
    this.#isRunning = false;
    this.#lastTick = undefined;
  }

  #nextTask(): (() => Promise<void>) | undefined {
    const size = this.#size;
    if (this.#isClosed || !this.#isVisible || !size) return undefined;
    const newest = this.#model.settings;
    const wanted = this.#playOf(newest, size) === this.#refused ? this.#good : newest;
    if (!wanted || this.#playOf(wanted, size) === this.#refused) return undefined;
    const drawing = this.#drawing;
    const isPastHold = drawing && drawing.played > (wanted.step ?? Number.POSITIVE_INFINITY);
    if (!drawing || isPastHold || this.#playOf(wanted, size) !== this.#opened) return () => this.#open(wanted, size);
    this.#accept(wanted);
    if (this.#isMorphing(wanted)) return () => this.#moveMorph();
    const isResting =
      drawing.standing.isDone || (wanted.step === undefined ? this.#isHeld(wanted) : drawing.played === wanted.step);
    const isLookStale = !this.#painted.startsWith(this.#lookOf(wanted));
    const isStale = this.#painted !== this.#pictureOf(drawing, wanted);
    if (isResting) return isStale ? () => this.#paint(drawing, wanted) : undefined;
    // A new step is not worth a picture of the old one.
    return isLookStale && wanted.step === undefined
      ? () => this.#paint(drawing, wanted)
      : () => this.#step(drawing, wanted);
  }

  /** Pausing a morph stops its motion, and lets the picture at that ratio fill in. */
  #isHeld(settings: Settings): boolean {
    return this.#isPaused && !hasMorph(settings);
  }

  #isMorphing(settings: Settings): boolean {
    return hasMorph(settings) && !this.#isPaused && !this.#isCalm;
  }

  #isFlatOut(settings: Settings): boolean {
    return settings.speed === undefined || settings.step !== undefined || this.#isCalm || hasMorph(settings);
  }

  #phaseOf(settings: Settings): number {
    return hasMorph(settings) ? phaseAt(this.#morphMs / MORPH_MS) : 0;
  }

  #playOf(settings: Settings, size: Size): string {
    return `${settings.played} ${size.width} ${size.height} ${this.#seed} ${this.#phaseOf(settings)}`;
  }

  #lookOf(settings: Settings): string {
    return `${settings.link} ${this.#isDarkTheme} `;
  }

  #pictureOf(drawing: Drawing, settings: Settings): string {
    return this.#lookOf(settings) + drawing.played;
  }

  #accept(settings: Settings): void {
    this.#good = settings;
    if (settings === this.#model.settings) {
      this.#refused = '';
      this.#model.setUnplayable(undefined);
    }
  }

  async #open(settings: Settings, size: Size): Promise<void> {
    const play = this.#playOf(settings, size);
    const playedBefore = this.#startsOver ? 0 : (this.#drawing?.played ?? 0);
    this.#startsOver = false;
    let drawing: Drawing;
    try {
      drawing = await Drawing.open(settings, {
        ...size,
        workers: defaultWorkers(),
        seed: this.#seed,
        phase: this.#phaseOf(settings),
        replaces: this.#drawing,
      });
    } catch (error) {
      return this.#refuse(play, error);
    }
    this.#drawing = drawing;
    this.#opened = play;
    this.#pace = new Pace(drawing.layout.cost);
    this.#accept(settings);
    // The first frame is always finished and shown, so that a drag never flashes blank or starves the screen.
    const full = Math.min(this.#pace.first(size), settings.step ?? Number.POSITIVE_INFINITY);
    const before = Math.max(playedBefore, settings.start ? 0 : 1);
    await this.#play(drawing, this.#isFlatOut(settings) ? full : Math.min(before, full));
    await this.#paint(drawing, settings);
  }

  #refuse(play: string, error: unknown): void {
    this.#refused = play;
    this.#model.setUnplayable({ key: isLinkError(error) ? error.key : '', text: '', message: messageOf(error) });
  }

  /** For a fault in the middle of a picture, which has outlasted the workers' retries. */
  #giveUp(error: unknown): void {
    this.#drawing?.close();
    this.#drawing = undefined;
    this.#refuse(this.#opened, error);
  }

  /** Waits for the next animation frame, and returns the time since the last. */
  async #tick(): Promise<number> {
    const now = await new Promise(requestAnimationFrame);
    const waited = Math.min(now - (this.#lastTick ?? now), 250);
    this.#lastTick = now;
    return waited;
  }

  async #moveMorph(): Promise<void> {
    this.#morphMs += await this.#tick();
  }

  async #stepFlatOut(drawing: Drawing, settings: Settings): Promise<void> {
    const goal = Math.min(this.#pace.flatOut(drawing.played), settings.step ?? Number.POSITIVE_INFINITY);
    this.#isStepping = true;
    try {
      await this.#play(drawing, goal);
      if (this.#pace.isPaintDue && !this.#isCalm) await this.#paint(drawing, settings);
    } catch (error) {
      const wasDropped = this.#opened === '';
      if (!wasDropped) throw error;
    } finally {
      this.#isStepping = false;
    }
  }

  async #step(drawing: Drawing, settings: Settings): Promise<void> {
    if (settings.speed === undefined || this.#isFlatOut(settings)) return this.#stepFlatOut(drawing, settings);
    const goal = this.#pace.atSpeed(drawing.played, settings.speed, await this.#tick());
    if (goal === drawing.played) return;
    await this.#play(drawing, goal);
    await this.#paint(drawing, settings);
  }

  async #play(drawing: Drawing, goal: number): Promise<void> {
    const before = drawing.played;
    if (drawing.layout.isEmpty) {
      await drawing.playToward(this.#good?.step ?? Number.POSITIVE_INFINITY);
    } else {
      const ms = await drawing.playToward(goal);
      this.#pace.notePlay(drawing.played - before, ms);
    }
  }

  async #paint(drawing: Drawing, settings: Settings): Promise<void> {
    const start = performance.now();
    this.#painted = this.#pictureOf(drawing, settings);
    this.#strips = await drawing.paint(settings.link, this.#isDarkTheme, this.#strips);
    const { size, layout, played, standing } = drawing;
    if (this.#isClosed) return;
    const isDone = standing.isDone && !this.#isMorphing(settings);
    this.#onFrame({
      settings,
      size,
      layout,
      strips: this.#strips,
      seed: this.#seed,
      played,
      landed: standing.landed,
      isDone,
    });
    this.#pace.notePaint(performance.now() - start);
  }
}
