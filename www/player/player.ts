// Keeps a live picture up with what is wished: does the tasks that playback.ts names, one short turn at a time.
import { freshSeed, type Layout, type Problem, type Settings } from '#core';
import { messageOf } from '../dom/format.ts';
import { Drawing, type Size, type Strip } from '../picture/drawing.ts';
import { defaultWorkers } from '../picture/workers.ts';
import { isLinkError, linkError } from '../worker/messages.ts';
import { FrameClock } from './clock.ts';
import { Pace } from './pace.ts';
import {
  after,
  type Happening,
  INITIAL,
  isMorphing,
  isOutdated,
  nextTask,
  type Scene,
  type Task,
  type Wish,
} from './playback.ts';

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
  isDone: boolean;
}

export interface Audience {
  show(frame: Frame): void;
  /** Why the newest settings cannot be played, or undefined if they can. */
  judge(problem: Problem | undefined): void;
}

export class Player {
  readonly #audience: Audience;
  #wish: Wish;
  #state = INITIAL;
  /** Undefined while the player is asleep. */
  #doing: Task['kind'] | 'waking' | undefined;
  /** What the workers hold of the picture, and the buffers that it was last painted into. */
  #work: { drawing: Drawing; pace: Pace; strips: Strip[] } | undefined;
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
    // Closing a drawing cuts its turn short, so a new game need not wait for the old one.
    if (this.#doing === 'playFlatOut' && isOutdated(this.#wish, this.#state)) {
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
      if (task && task.kind !== 'open') this.#accept(task.settings);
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
      await this.#play(goal, settings);
    }
    await this.#paint(settings);
  }

  async #open(settings: Settings, scene: Scene, most: number): Promise<void> {
    let drawing: Drawing;
    try {
      drawing = await Drawing.open(settings, { ...scene, workers: defaultWorkers(), replaces: this.#work?.drawing });
    } catch (error) {
      this.#note({ kind: 'refused', scene });
      return this.#report(error);
    }
    const pace = new Pace(drawing.layout);
    this.#work = { drawing, pace, strips: this.#work?.strips ?? [] };
    this.#note({ kind: 'opened', scene });
    this.#accept(settings);
    // The first frame is always finished and shown, so that a drag never flashes blank or starves the screen.
    await this.#play(Math.min(pace.first(scene), most), settings);
    await this.#paint(settings);
  }

  async #play(goal: number, { step: hold = Number.POSITIVE_INFINITY }: Settings): Promise<void> {
    if (!this.#work) return;
    const { drawing, pace } = this.#work;
    const [before, { isEmpty }] = [drawing.played, drawing.layout];
    const ms = await drawing.playToward(isEmpty ? hold : Math.min(goal, hold));
    if (!isEmpty) pace.notePlay(drawing.played - before, ms);
    this.#note({ kind: 'played', played: drawing.played, isDone: drawing.standing.isDone });
  }

  async #paint(settings: Settings): Promise<void> {
    const [work, { picture }, { isDarkTheme }, start] = [this.#work, this.#state, this.#wish, performance.now()];
    if (!work || picture.kind !== 'open') return;
    work.strips = await work.drawing.paint(settings.link, isDarkTheme, work.strips);
    if (this.#isClosed) return;
    const { size, layout, played, standing } = work.drawing;
    this.#note({ kind: 'played', played, isDone: standing.isDone });
    this.#note({ kind: 'painted', link: settings.link, isDarkTheme });
    const isDone = standing.isDone && !isMorphing(this.#wish, settings);
    const { seed } = picture.scene;
    this.#audience.show({
      settings,
      size,
      layout,
      strips: work.strips,
      seed,
      played,
      landed: standing.landed,
      isFlat: standing.isFlat,
      isDone,
    });
    work.pace.notePaint(performance.now() - start);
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
