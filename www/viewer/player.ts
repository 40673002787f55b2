// Keeps a live picture up with the model: opens, plays and paints, one short step at a time, and rests when it can.
import { freshSeed, type Layout, type Settings } from '#core';
import { messageOf } from '../dom/format.ts';
import { Drawing, type Size, type Strip } from '../engine/drawing.ts';
import { defaultWorkers } from '../engine/pool.ts';
import { isLinkError } from '../worker/messages.ts';
import type { Model } from './model.ts';
import { Pace } from './pace.ts';

/** Beyond this the core stops to refine its plan, which a first frame should not wait for. */
const MOST_IN_FIRST_FRAME = 2 ** 23;

export interface Frame {
  settings: Settings;
  size: Size;
  layout: Layout;
  /** Valid only during the call that hands over the frame. */
  strips: Strip[];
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
  #isClosed = false;
  #startsOver = false;
  #lastTick: number | undefined;

  constructor(model: Model, onFrame: (frame: Frame) => void) {
    this.#model = model;
    this.#onFrame = onFrame;
    let speed = model.settings.speed;
    model.subscribe(() => {
      // Slowing down from full speed is a wish to watch the picture grow.
      if (speed === undefined && model.settings.speed !== undefined) this.restart();
      speed = model.settings.speed;
      this.#wake();
    });
  }

  get isPaused(): boolean {
    return this.#isPaused;
  }

  setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused;
    this.#wake();
  }

  /** A calm picture does not grow before the reader's eyes: it has a first frame and a last. */
  setCalm(isCalm: boolean): void {
    this.#isCalm = isCalm;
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
    this.#startsOver = true;
    this.#wake();
  }

  close(): void {
    this.#isClosed = true;
    this.#wake();
  }

  #wake(): void {
    if (this.#isRunning) return;
    this.#isRunning = true;
    // Changes that are made together are taken together.
    queueMicrotask(() => void this.#run());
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
    if (!drawing || this.#playOf(wanted, size) !== this.#opened) return () => this.#open(wanted, size);
    this.#accept(wanted);
    const isResting = this.#isPaused || drawing.standing.isDone;
    const isLookStale = !this.#painted.startsWith(this.#lookOf(wanted));
    if (isLookStale || (isResting && this.#painted !== this.#pictureOf(drawing, wanted)))
      return () => this.#paint(drawing, wanted);
    return isResting ? undefined : () => this.#step(drawing, wanted);
  }

  #playOf(settings: Settings, size: Size): string {
    return `${settings.played} ${size.width} ${size.height} ${this.#seed}`;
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
    const full = Math.min(this.#pace.flatOut(0), MOST_IN_FIRST_FRAME);
    await this.#play(
      drawing,
      settings.speed === undefined || this.#isCalm ? full : Math.min(Math.max(playedBefore, 1), full),
    );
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

  async #step(drawing: Drawing, settings: Settings): Promise<void> {
    if (settings.speed === undefined || this.#isCalm) {
      await this.#play(drawing, this.#pace.flatOut(drawing.played));
      if (this.#pace.isPaintDue && !this.#isCalm) await this.#paint(drawing, settings);
      return;
    }
    const now = await new Promise(requestAnimationFrame);
    const goal = this.#pace.atSpeed(drawing.played, settings.speed, Math.min(now - (this.#lastTick ?? now), 250));
    this.#lastTick = now;
    if (goal === drawing.played) return;
    await this.#play(drawing, goal);
    await this.#paint(drawing, settings);
  }

  async #play(drawing: Drawing, goal: number): Promise<void> {
    if (drawing.layout.isEmpty) return drawing.playToward(Number.POSITIVE_INFINITY);
    const [start, before] = [performance.now(), drawing.played];
    await drawing.playToward(goal);
    this.#pace.notePlay(drawing.played - before, performance.now() - start);
  }

  async #paint(drawing: Drawing, settings: Settings): Promise<void> {
    const start = performance.now();
    this.#painted = this.#pictureOf(drawing, settings);
    this.#strips = await drawing.paint(settings.link, this.#isDarkTheme, this.#strips);
    const { size, layout, played, standing } = drawing;
    if (this.#isClosed) return;
    this.#onFrame({
      settings,
      size,
      layout,
      strips: this.#strips,
      played,
      landed: standing.landed,
      isDone: standing.isDone,
    });
    this.#pace.notePaint(performance.now() - start);
  }
}
