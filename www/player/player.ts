// Keeps a live picture in step with a request. It carries out the actions that next-action.ts chooses, one at a time.
// Each is short, so that a new request takes effect soon.
import { type ColorScheme, freshSeed, type Layout, type Problem, type Settings, type Size } from '#core';
import { messageOf } from '../dom/format.ts';
import { Drawing, type DrawingOptions, type PlayOptions } from '../picture/drawing.ts';
import type { BandImage } from '../picture/image.ts';
import { generalProblem, isLinkError } from '../worker/link-error.ts';
import { DraftSize } from './draft-size.ts';
import { FrameClock } from './frame-clock.ts';
import { type Action, isOutdated, nextAction } from './next-action.ts';
import { Pacer } from './pacer.ts';
import { isAnimating, type PlayerRequest, type Scene, speedOf } from './request.ts';
import { INITIAL_STATE, type PlayerEvent, reduce } from './state.ts';

/** How long the request must stay the same before a draft is refined. */
const SETTLE_MS = 60;
const INTERRUPTIBLE_ACTIONS: Action['kind'][] = ['playAtFullSpeed', 'replay', 'refine'];

export interface Frame {
  settings: Settings;
  colorScheme: ColorScheme;
  size: Size;
  layout: Layout;
  /** Horizontal strips of the picture. They are left empty when the next paint takes their buffers for reuse. */
  bands: BandImage[];
  /** Used if the link has none. */
  seed: bigint;
  played: number;
  /** How many of the points landed in the view. */
  hits: number;
  /** Whether the picture is one even color. */
  isFlat: boolean;
  /** A draft is smaller than the stage, and has few points or none. */
  isDraft: boolean;
  isDone: boolean;
}

interface PlayerListener {
  onFrame(frame: Frame): void;
  /** Gets the reason why the requested settings cannot be played, or undefined once they can. */
  onProblem(problem: Problem | undefined): void;
  /** The player has freed its counts, and no longer holds the bands of the last frame. */
  onRelease(): void;
}

/** The resources of the current picture. */
interface Session {
  drawing: Drawing;
  pacer: Pacer;
  /** The result of the last paint. */
  bands: BandImage[];
}

export class Player {
  /** The idle players whose counts may be freed for another's. */
  static readonly #releasable = new Set<Player>();

  readonly #listener: PlayerListener;
  readonly #draftSize = new DraftSize();
  #request: PlayerRequest;
  #state = INITIAL_STATE;
  #session: Session | undefined;
  #isRunning = false;
  #currentAction: Action['kind'] | undefined;
  #onRequestChange: (() => void) | undefined;
  #isClosed = false;

  constructor(settings: Settings, listener: PlayerListener) {
    this.#listener = listener;
    this.#request = {
      settings,
      size: undefined,
      seed: freshSeed(),
      morphMs: 0,
      colorScheme: 'light',
      isPaused: false,
      isVisible: true,
      retention: 'always',
      isMotionReduced: false,
    };
  }

  get request(): Readonly<PlayerRequest> {
    return this.#request;
  }

  /** Changes the request, and wakes the player. */
  update(changes: Partial<PlayerRequest>): void {
    this.#request = { ...this.#request, ...changes };
    this.#onRequestChange?.();

    // Closing a drawing interrupts its batch, so a new game need not wait for the old one.
    const isInterruptible = this.#currentAction !== undefined && INTERRUPTIBLE_ACTIONS.includes(this.#currentAction);
    if (isInterruptible && isOutdated(this.#request, this.#state)) {
      this.#dispatch({ kind: 'cancelled' });
      this.#session?.drawing.close();
    }

    if (this.#isRunning) return;
    this.#isRunning = true;
    // The delay lets several updates in a row take effect together.
    queueMicrotask(() => void this.#run());
  }

  restart(): void {
    this.update({ seed: freshSeed(), morphMs: 0 });
  }

  /** To be called when the canvas no longer has the last frame. */
  repaint(): void {
    this.#dispatch({ kind: 'erased' });
    this.update({});
  }

  close(): void {
    this.#isClosed = true;
    this.update({});
  }

  #dispatch(event: PlayerEvent): void {
    this.#state = reduce(this.#state, event);
  }

  async #run(): Promise<void> {
    Player.#releasable.delete(this);
    const clock = new FrameClock();
    while (!this.#isClosed) {
      const request = this.#request;
      const action = nextAction(request, this.#state);
      if (!action) break;

      // An action with no new scene continues one that is already known to be playable.
      if (!('scene' in action)) this.#accept(action.settings);
      // The listener may have changed the request in response.
      if (request !== this.#request) continue;
      if (action.kind === 'idle') break;

      this.#currentAction = action.kind;
      await this.#perform(action, clock).catch((error: unknown) => this.#fail(error));
    }

    if (this.#isClosed) this.#endSession();
    else this.#applyRetention();
    this.#currentAction = undefined;
    this.#isRunning = false;
  }

  async #perform(action: Action, clock: FrameClock): Promise<void> {
    const { settings } = action;
    if (action.kind === 'open') return this.#open(settings, action.scene, action.maxPoints);
    if (action.kind === 'draft') return this.#draft(settings, action.scene);
    if (action.kind === 'refine') return this.#refine(settings, action.scene);
    if (action.kind === 'reopen') return this.#reopen(settings, action.scene);
    if (action.kind === 'waitToSettle') return this.#waitToSettle();

    const session = this.#session;
    if (!session) return;
    if (action.kind === 'advanceMorph') return this.#advanceMorph(clock);
    if (action.kind === 'playAtFullSpeed') return this.#playAtFullSpeed(session, settings);
    if (action.kind === 'playAtSpeed') return this.#playAtSpeed(session, settings, action.speed, clock);
    if (action.kind === 'replay') return this.#replay(session, action);
    return this.#paint(session, settings);
  }

  /** The first frame is never interrupted. Otherwise a drag, which changes the scene constantly, would show none. */
  async #open(settings: Settings, scene: Scene, maxPoints: number): Promise<void> {
    const session = await this.#startSession(settings, scene);
    if (!session) return;
    this.#dispatch({ kind: 'opened', scene });
    this.#accept(settings);
    await this.#showFirstFrame(session, settings, Math.min(session.pacer.firstGoal(scene), maxPoints));
  }

  /** Unlike `#open`, this can be interrupted, because the draft is on the screen in the meantime. */
  async #refine(settings: Settings, scene: Scene): Promise<void> {
    const session = await this.#startSession(settings, scene);
    if (!session) return;
    this.#dispatch({ kind: 'opened', scene });
    this.#accept(settings);
    if (isOutdated(this.#request, this.#state)) {
      this.#dispatch({ kind: 'cancelled' });
      return;
    }

    // A surface is computed from the maps and not from points, but only during a batch, so one point is requested.
    const goal = session.drawing.layout.isTraced ? 1 : session.pacer.firstGoal(scene);
    await this.#showFirstFrame(session, settings, goal);
  }

  async #reopen(settings: Settings, scene: Scene): Promise<void> {
    if (await this.#startSession(settings, scene)) this.#dispatch({ kind: 'reopened' });
  }

  async #replay(session: Session, { settings, goal, paints }: Action & { kind: 'replay' }): Promise<void> {
    const { drawing, pacer } = session;
    const batchGoal = drawing.played === 0 ? pacer.firstGoal(drawing.size) : pacer.fullSpeedGoal(drawing.played);
    const isGradual = speedOf(this.#request, settings) !== undefined;
    await this.#play(session, settings, Math.min(batchGoal, goal), { isGradual });
    if (paints === 'now' || (paints === 'whenDue' && pacer.isPaintDue)) await this.#paint(session, settings);
  }

  async #showFirstFrame(session: Session, settings: Settings, goal: number): Promise<void> {
    const isGradual = speedOf(this.#request, settings) !== undefined;
    await this.#play(session, settings, goal, { isGradual });
    await this.#paint(session, settings);
  }

  async #draft(settings: Settings, scene: Scene): Promise<void> {
    const startTime = performance.now();
    const { colorScheme } = this.#request;
    const size = this.#draftSize.fit(scene);
    const session = await this.#startSession(settings, scene, { ...size, isDraft: true });
    if (!session) return;
    this.#dispatch({ kind: 'drafted', scene, look: { link: settings.link, colorScheme } });
    this.#accept(settings);

    // The draft of a surface is traced as it opens. A figure that turns out to have no surface needs points.
    const { drawing, pacer } = session;
    if (!drawing.layout.isTraced) await drawing.playToward(pacer.firstGoal(size));
    session.bands = await drawing.paint(settings.link, colorScheme, { reuse: session.bands });
    this.#emitFrame(session, settings, scene, colorScheme);

    const motion = isAnimating(this.#request, settings) ? 'animation' : 'drag';
    this.#draftSize.record(scene, performance.now() - startTime, motion);
  }

  /** Ends early if the request changes. */
  async #waitToSettle(): Promise<void> {
    const hasSettled = await new Promise<boolean>((resolve) => {
      this.#onRequestChange = () => resolve(false);
      setTimeout(() => resolve(true), SETTLE_MS);
    });
    if (hasSettled) this.#dispatch({ kind: 'settled' });
  }

  async #advanceMorph(clock: FrameClock): Promise<void> {
    const elapsedMs = await clock.tick();
    this.update({ morphMs: this.#request.morphMs + elapsedMs });
  }

  async #playAtFullSpeed(session: Session, settings: Settings): Promise<void> {
    const { drawing, pacer } = session;
    await this.#play(session, settings, pacer.fullSpeedGoal(drawing.played));
    if (pacer.isPaintDue && !this.#request.isMotionReduced) await this.#paint(session, settings);
  }

  async #playAtSpeed(session: Session, settings: Settings, speed: number, clock: FrameClock): Promise<void> {
    const { drawing, pacer } = session;
    const elapsedMs = await clock.tick();
    const goal = pacer.goalAtSpeed(drawing.played, speed, elapsedMs);
    if (goal === drawing.played) return;
    await this.#play(session, settings, goal, { isGradual: true });
    await this.#paint(session, settings);
  }

  async #play({ drawing, pacer }: Session, settings: Settings, goal: number, options?: PlayOptions): Promise<void> {
    const { isEmpty, isTraced } = drawing.layout;
    const playedBefore = drawing.played;
    const limit = settings.step ?? Number.POSITIVE_INFINITY;
    // A view that misses the figure has nothing to watch, so it skips straight to the last point.
    const workMs = await drawing.playToward(isEmpty ? limit : Math.min(goal, limit), options);

    const includesSurface = isTraced && playedBefore === 0;
    if (!isEmpty && !includesSurface) pacer.recordBatch(drawing.played - playedBefore, workMs);
    this.#dispatch({ kind: 'played', played: drawing.played, isDone: drawing.status.isDone });
  }

  async #paint(session: Session, settings: Settings): Promise<void> {
    const startTime = performance.now();
    const { picture } = this.#state;
    const { colorScheme } = this.#request;
    if (picture.kind !== 'open') return;

    const { drawing, pacer } = session;
    session.bands = await drawing.paint(settings.link, colorScheme, { reuse: session.bands });
    // Painting updates the histograms, on which `isDone` depends.
    this.#dispatch({ kind: 'played', played: drawing.played, isDone: drawing.status.isDone });
    this.#dispatch({ kind: 'painted', look: { link: settings.link, colorScheme } });
    this.#emitFrame(session, settings, picture.scene, colorScheme);
    pacer.recordPaint(performance.now() - startTime);
  }

  #emitFrame({ drawing, bands }: Session, settings: Settings, { seed }: Scene, colorScheme: ColorScheme): void {
    if (this.#isClosed) return;
    const { size, layout, played, status } = drawing;
    const { hits, isFlat } = status;
    const isDraft = this.#state.picture.kind === 'draft';
    const isDone = status.isDone && !isDraft && !isAnimating(this.#request, settings);
    this.#listener.onFrame({ settings, colorScheme, size, layout, bands, seed, played, hits, isFlat, isDraft, isDone });
  }

  /** Replaces the session. If the scene cannot be played, this keeps the old session, and returns undefined. */
  async #startSession(
    settings: Settings,
    scene: Scene,
    overrides?: Partial<DrawingOptions>,
  ): Promise<Session | undefined> {
    if (!this.#session) {
      for (const other of Player.#releasable) other.#release();
    }
    try {
      const drawing = await Drawing.open(settings, { ...scene, ...overrides, replaces: this.#session?.drawing });
      this.#session = { drawing, pacer: new Pacer(drawing.layout), bands: this.#session?.bands ?? [] };
      return this.#session;
    } catch (error) {
      this.#dispatch({ kind: 'rejected', scene });
      this.#report(error);
      return undefined;
    }
  }

  #applyRetention(): void {
    const { retention, isVisible } = this.#request;
    const { picture } = this.#state;
    const isFinished = picture.kind === 'open' && picture.isDone;
    if (retention === 'never') this.#release();
    else if (retention === 'untilOthersNeedMemory' && (isFinished || !isVisible)) Player.#releasable.add(this);
  }

  #release(): void {
    Player.#releasable.delete(this);
    if (!this.#session) return;
    this.#endSession();
    this.#dispatch({ kind: 'released' });
    this.#listener.onRelease();
  }

  #endSession(): void {
    this.#session?.drawing.close();
    this.#session = undefined;
  }

  #accept(settings: Settings): void {
    const isRequested = settings === this.#request.settings;
    this.#dispatch({ kind: 'accepted', settings, isRequested });
    if (isRequested) this.#listener.onProblem(undefined);
  }

  #fail(error: unknown): void {
    // The action of a cancelled picture is expected to fail, because its drawing was closed.
    if (this.#state.picture.kind === 'cancelled') return;
    this.#dispatch({ kind: 'failed' });
    this.#endSession();
    this.#report(error);
  }

  #report(error: unknown): void {
    this.#listener.onProblem(isLinkError(error) ? error.problem : generalProblem(messageOf(error)));
  }
}
