// Keeps a live picture up with what is wished: does the tasks that playback.ts names, one short turn at a time.
import { freshSeed, type Layout, type Problem, type Settings } from '#core';
import { messageOf } from '../dom/format.ts';
import { Drawing, type DrawingOptions, type Size, type Strip } from '../picture/drawing.ts';
import { defaultWorkers } from '../picture/workers.ts';
import { isLinkError, linkError } from '../worker/messages.ts';
import { FrameClock } from './clock.ts';
import { Drafts } from './drafts.ts';
import { Pace } from './pace.ts';
import {
  after,
  type Happening,
  INITIAL,
  isMoving,
  isOutdated,
  nextTask,
  type Scene,
  speedOf,
  type Task,
  type Wish,
} from './playback.ts';

/** How long a draft waits for a new wish, before it is refined. */
const QUIET_MS = 60;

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
  /** One even color. */
  isFlat: boolean;
  /** Smaller than the stage, and with next to no points. */
  isDraft: boolean;
  isDone: boolean;
}

export interface Audience {
  show(frame: Frame): void;
  /** Why the newest settings cannot be played, or undefined if they can. */
  judge(problem: Problem | undefined): void;
}

/** What the workers hold of the picture, and the buffers that it was last painted into. */
interface Work {
  drawing: Drawing;
  pace: Pace;
  strips: Strip[];
}

export class Player {
  readonly #audience: Audience;
  #wish: Wish;
  #state = INITIAL;
  /** Undefined while the player is asleep. */
  #doing: Task['kind'] | 'waking' | undefined;
  #work: Work | undefined;
  readonly #drafts = new Drafts();
  #onWish: (() => void) | undefined;
  #isClosed = false;

  constructor(settings: Settings, audience: Audience) {
    this.#audience = audience;
    const flags = { isDarkTheme: false, isPaused: false, isVisible: true, isCalm: false };
    this.#wish = { settings, size: undefined, seed: freshSeed(), morphMs: 0, ...flags };
  }

  get wish(): Readonly<Wish> {
    return this.#wish;
  }

  want(changes: Partial<Wish>): void {
    this.#wish = { ...this.#wish, ...changes };
    this.#onWish?.();
    // Closing a drawing cuts its turn short, so a new game need not wait for the old one.
    if ((this.#doing === 'playFlatOut' || this.#doing === 'refine') && isOutdated(this.#wish, this.#state)) {
      this.#note({ kind: 'dropped' });
      this.#work?.drawing.close();
    }
    if (this.#doing) return;
    this.#doing = 'waking';
    // Changes that are made together are taken together.
    queueMicrotask(() => void this.#run());
  }

  restart(): void {
    this.want({ seed: freshSeed(), morphMs: 0 });
  }

  repaint(): void {
    this.#note({ kind: 'erased' });
    this.want({});
  }

  close(): void {
    this.#isClosed = true;
    this.want({});
  }

  #note(happening: Happening): void {
    this.#state = after(this.#state, happening);
  }

  async #run(): Promise<void> {
    const clock = new FrameClock();
    while (!this.#isClosed) {
      const [wish, task] = [this.#wish, nextTask(this.#wish, this.#state)];
      if (task && !('scene' in task)) this.#accept(task.settings);
      // Whoever heard of that may have wished for something else.
      if (wish !== this.#wish) continue;
      if (!task || task.kind === 'rest') break;
      this.#doing = task.kind;
      await this.#do(task, clock).catch((error: unknown) => this.#fail(error));
    }
    if (this.#isClosed) this.#release();
    this.#doing = undefined;
  }

  async #do(task: Task, clock: FrameClock): Promise<void> {
    const { settings } = task;
    if (task.kind === 'open') return this.#open(settings, task.scene, task.most);
    if (task.kind === 'draft') return this.#draft(settings, task.scene);
    if (task.kind === 'refine') return this.#open(settings, task.scene, Number.POSITIVE_INFINITY);
    if (task.kind === 'wait') return this.#wait();
    if (!this.#work) return;
    const { drawing, pace } = this.#work;
    if (task.kind === 'moveMorph') {
      const waited = await clock.tick();
      return this.want({ morphMs: this.#wish.morphMs + waited });
    }
    if (task.kind === 'playFlatOut') {
      await this.#play(pace.flatOut(drawing.played), settings);
      if (!pace.isPaintDue || this.#wish.isCalm) return;
    } else if (task.kind === 'playAtSpeed') {
      const goal = pace.atSpeed(drawing.played, task.speed, await clock.tick());
      if (goal === drawing.played) return;
      await this.#play(goal, settings, true);
    }
    await this.#paint(settings);
  }

  async #open(settings: Settings, scene: Scene, most: number): Promise<void> {
    const work = await this.#openWork(settings, scene, {});
    if (!work) return;
    this.#note({ kind: 'opened', scene });
    this.#accept(settings);
    if (this.#doing === 'refine' && isOutdated(this.#wish, this.#state)) return this.#note({ kind: 'dropped' });
    // The first frame is always finished and shown, so that a drag never flashes blank or starves the screen.
    const isBare = this.#doing === 'refine' && work.drawing.layout.isTraced;
    await this.#play(
      isBare ? 1 : Math.min(work.pace.first(scene), most),
      settings,
      speedOf(this.#wish, settings) !== undefined,
    );
    await this.#paint(settings);
  }

  async #draft(settings: Settings, scene: Scene): Promise<void> {
    const [{ isDarkTheme }, size, start] = [this.#wish, this.#drafts.sizeFor(scene), performance.now()];
    const work = await this.#openWork(settings, scene, { ...size, isDraft: true });
    if (!work) return;
    this.#note({ kind: 'drafted', scene, link: settings.link, isDarkTheme });
    this.#accept(settings);
    // The draft of a surface is whole as it opens.
    if (!work.drawing.layout.isTraced) await work.drawing.playToward(work.pace.first(size));
    work.strips = await work.drawing.paint(settings.link, isDarkTheme, work.strips);
    this.#show(work, settings, scene, true);
    this.#drafts.note(scene, performance.now() - start, isMoving(this.#wish, settings));
  }

  /** Ends early on a new wish. */
  async #wait(): Promise<void> {
    const isQuiet = await new Promise<boolean>((resolve) => {
      this.#onWish = () => resolve(false);
      setTimeout(resolve, QUIET_MS, true);
    });
    if (isQuiet) this.#note({ kind: 'waited' });
  }

  /** Undefined if the scene is refused. */
  async #openWork(settings: Settings, scene: Scene, options: Partial<DrawingOptions>): Promise<Work | undefined> {
    try {
      const [replaces, workers] = [this.#work?.drawing, defaultWorkers()];
      const drawing = await Drawing.open(settings, { ...scene, workers, replaces, ...options });
      this.#work = { drawing, pace: new Pace(drawing.layout), strips: this.#work?.strips ?? [] };
      return this.#work;
    } catch (error) {
      this.#note({ kind: 'refused', scene });
      this.#report(error);
      return undefined;
    }
  }

  async #play(goal: number, { step: hold = Number.POSITIVE_INFINITY }: Settings, isGradual = false): Promise<void> {
    if (!this.#work) return;
    const { drawing, pace } = this.#work;
    const [before, { isEmpty, isTraced }] = [drawing.played, drawing.layout];
    const ms = await drawing.playToward(isEmpty ? hold : Math.min(goal, hold), isGradual);
    if (!isEmpty && !(isTraced && before === 0)) pace.notePlay(drawing.played - before, ms);
    this.#note({ kind: 'played', played: drawing.played, isDone: drawing.standing.isDone });
  }

  async #paint(settings: Settings): Promise<void> {
    const [work, { picture }, { isDarkTheme }, start] = [this.#work, this.#state, this.#wish, performance.now()];
    if (!work || picture.kind !== 'open') return;
    work.strips = await work.drawing.paint(settings.link, isDarkTheme, work.strips);
    const { played, standing } = work.drawing;
    this.#note({ kind: 'played', played, isDone: standing.isDone });
    this.#note({ kind: 'painted', link: settings.link, isDarkTheme });
    this.#show(work, settings, picture.scene, false);
    work.pace.notePaint(performance.now() - start);
  }

  #show({ drawing, strips }: Work, settings: Settings, { seed }: Scene, isDraft: boolean): void {
    if (this.#isClosed) return;
    const { size, layout, played, standing } = drawing;
    const isDone = standing.isDone && !isDraft && !isMoving(this.#wish, settings);
    const { landed, isFlat } = standing;
    this.#audience.show({ settings, size, layout, strips, seed, played, landed, isFlat, isDraft, isDone });
  }

  #accept(settings: Settings): void {
    const isNewest = settings === this.#wish.settings;
    this.#note({ kind: 'accepted', settings, isNewest });
    if (isNewest) this.#audience.judge(undefined);
  }

  #fail(error: unknown): void {
    // A dropped picture fails because it was closed.
    if (this.#state.picture.kind === 'dropped') return;
    this.#note({ kind: 'failed' });
    this.#release();
    this.#report(error);
  }

  #report(error: unknown): void {
    const { key, message, labeled } = isLinkError(error) ? error : linkError(messageOf(error));
    this.#audience.judge({ key, text: '', message, labeled });
  }

  #release(): void {
    this.#work?.drawing.close();
    this.#work = undefined;
  }
}
