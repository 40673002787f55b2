// The actions of step mode, which shows one jump at a time, and of the target game, in which the reader picks jumps to
// reach a goal. Their state is kept in the link, as `start`, `step`, `picks` and `goal`.
import { readSettings, type Settings, type StepState, startSeenAt, stepStateAt } from '#core';
import { MAX_MARKED_JUMPS } from '../player/build-up-timeline.ts';
import type { Frame } from '../player/player.ts';
import type { Changes } from '../viewer/model.ts';
import type { StagePoint } from '../viewer/stage.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { takePendingRead } from '../worker/chunked-blob.ts';
import { describeSpareFace, suitsDie, targetOfFace, withDieNames } from './die.ts';
import { describeForbidden, describeHint, hasReachedGoal } from './sentences.ts';

/** In jumps a second. At a higher speed, a single jump is only a flicker. */
const MAX_FOLLOWABLE_SPEED = 40;
/** After this many jumps, the reader can no longer pick one. */
const MAX_JUMPS_FOR_PICKING = 100_000;
const DEFAULT_START: StagePoint = [0.2, 0.3];
/** Seeds that step mode generates are below this, to keep links short. */
const SEED_COUNT = 1000;
const TRIANGLE_CORNERS = 3;
/** The levels of the target game. The goal of each is one jump deeper than that of the level before. */
export const LEVELS = ['Easy', 'Medium', 'Hard', 'Expert', 'Master'];
export const EASY_GOAL_DEPTH = 2;
const MASTER_GOAL_DEPTH = EASY_GOAL_DEPTH + LEVELS.length - 1;

const stepModes = new WeakMap<Viewer, StepMode>();

/** The viewer's one `StepMode`, which is created on first use. */
export function stepModeOf(viewer: Viewer): StepMode {
  const stepMode = stepModes.get(viewer) ?? new StepMode(viewer);
  stepModes.set(viewer, stepMode);
  return stepMode;
}

export class StepMode {
  readonly #viewer: Viewer;
  #message = '';
  #hintedTarget: number | undefined;
  #showsDistanceBound = false;
  #wantsDie = false;
  /** The game and the rolls that the target game interrupted. */
  #beforeTargetGame: { link: string; generatedSeed: bigint | undefined } | undefined;
  /** The seed that step mode put in the link, to make it repeatable. A seed that the user gave is never changed. */
  #generatedSeed: bigint | undefined;
  #cachedState: { frame: Frame; state: StepState | undefined } | undefined;
  #retriedFrame: Frame | undefined;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    const { model } = viewer;
    let previous = model.settings;
    model.subscribe(() => {
      if (model.settings === previous) return;
      previous = model.settings;
      if (model.settings.goal.length === 0) this.#beforeTargetGame = undefined;
      if (this.#message) this.#showMessage('');
    });
  }

  /** A hint, or why a pick was refused. It replaces the narration until the next edit. */
  get message(): string {
    return this.#message;
  }

  /** The target that the hint points to. */
  get hintedTarget(): number | undefined {
    return this.#hintedTarget;
  }

  /** Whether the narration says how close the point is to the attractor. */
  get showsDistanceBound(): boolean {
    return this.#showsDistanceBound;
  }

  /** Whether the targets are numbered as the faces of a real die. */
  get usesDie(): boolean {
    const { settings } = this.#viewer.model;
    return this.#wantsDie && settings.start !== undefined && settings.goal.length === 0 && suitsDie(settings);
  }

  /** The settings, with the names that the targets have now. */
  withTargetNames(settings: Settings): Settings {
    return this.usesDie ? withDieNames(settings) : settings;
  }

  get hasWon(): boolean {
    const { state } = this;
    return state !== undefined && hasReachedGoal(state);
  }

  /** The state of the game at the jump that is on the canvas. Undefined if jumps are too fast to follow. */
  get state(): StepState | undefined {
    const { display, shown, stage } = this.#viewer;
    const { frame } = display;
    if (!frame?.settings.start || !shown.settings.start || this.#isTooFastToFollow) return undefined;

    if (this.#cachedState?.frame !== frame) {
      const { halfSide } = frame.layout.view;
      const pixelSize = (2 * halfSide) / Math.max(Math.min(stage.clientWidth, stage.clientHeight), 1);
      this.#cachedState = { frame, state: stepStateAt(frame.settings.link, frame.seed, frame.played, pixelSize) };
      this.#retryOnceLoaded(frame);
    }
    return this.#cachedState.state;
  }

  /**
   * Computes the state again when the chunk of a sequence file that it lacked has loaded. That is done only once for a
   * frame, since the chunks before the first letter may not all fit in the cache.
   */
  #retryOnceLoaded(frame: Frame): void {
    const pendingRead = takePendingRead();
    if (!pendingRead || this.#retriedFrame === frame) return;
    this.#retriedFrame = frame;
    const retry = (): void => {
      this.#cachedState = undefined;
      this.#viewer.updates.notify();
    };
    // If the file can no longer be read, the picture fails too, and reports the error.
    pendingRead.then(retry, () => {});
  }

  /** How many jumps have been made. */
  get jumps(): number {
    const { model, display } = this.#viewer;
    return model.settings.step ?? display.frame?.played ?? 0;
  }

  /** Enters step mode, paused before the first jump. */
  enter(): void {
    const { model, projection } = this.#viewer;
    const { link, sequence } = model.settings;
    const point = sequence?.center ?? projection.stageToGame(DEFAULT_START) ?? [0, 0];
    const start = startSeenAt(link, ...point);
    model.edit({ start, step: '0', speed: '1', picks: '', goal: '', ...this.#generateSeed() });
  }

  leave(): void {
    const { model, playback } = this.#viewer;
    this.#restoreInterruptedGame();
    model.edit({ start: '', step: '', speed: '', picks: '', goal: '', ...this.#removeGeneratedSeed() });
    playback.setPaused(false);
  }

  toggle(): void {
    if (this.#viewer.model.settings.start) this.leave();
    else this.enter();
  }

  /** Goes forward or back by some jumps. Outside step mode, it enters step mode instead. */
  stepBy(jumps: number): void {
    const { model } = this.#viewer;
    const { start, goal, sequence, count } = model.settings;
    if (!start) {
      this.enter();
      return;
    }
    // In the target game, only a pick goes forward.
    if (goal.length > 0 && jumps >= 0) return;

    const lastStep = sequence && count !== undefined ? count : Number.POSITIVE_INFINITY;
    const currentStep = Math.min(this.jumps, lastStep);
    model.edit({ step: `${Math.max(Math.min(currentStep + jumps, lastStep), 0)}` });
  }

  startOver(): void {
    const { model, playback } = this.#viewer;
    const changes: Changes = { picks: '' };
    if (playback.isPaused) changes.step = '0';
    playback.restart();
    if (model.settings.goal.length === 0) Object.assign(changes, this.#generateSeed());
    model.edit(changes);
  }

  /** Makes the next jump toward a target that the reader chose, or says why it cannot. */
  pick(target: number): void {
    const { model, display } = this.#viewer;
    const { settings } = model;
    const { frame } = display;
    if (!frame || !settings.start || model.problems.length > 0 || target >= settings.targetNames.length) return;

    // `this.state` will not do, because the canvas can be a jump behind the link.
    const { jumps } = this;
    const state = jumps < MAX_JUMPS_FOR_PICKING ? stepStateAt(settings.link, frame.seed, jumps, 1) : undefined;
    if (settings.sequence) {
      this.#showMessage('Here the sequence picks every corner, so you cannot.');
    } else if (!state) {
      this.#showMessage('There are too many jumps to go on by hand. Restart to pick them yourself.');
    } else if (!state.unblocked.includes(target)) {
      this.#showMessage(describeForbidden(target, state, this.withTargetNames(settings)));
    } else if (!hasReachedGoal(state)) {
      this.#recordPick(target, frame.seed);
    }
  }

  /** Picks the target that has this number, or this face of a real die. */
  pickByNumber(number: number): void {
    const target = this.usesDie ? targetOfFace(number, this.#viewer.model.settings.targetNames.length) : number;
    if (target === undefined) this.#showMessage(describeSpareFace(number));
    else this.pick(target);
  }

  toggleDie(): void {
    this.#wantsDie = !this.#wantsDie;
    this.#showMessage('');
  }

  /** Leaving the target game returns to the game and the rolls that it interrupted. */
  toggleTargetGame(): void {
    const { model, playback } = this.#viewer;
    if (model.settings.goal.length > 0) {
      if (!this.#restoreInterruptedGame()) this.enter();
      return;
    }

    // A pause writes the number of jumps so far into the link.
    playback.setPaused(true);
    const interrupted = { link: model.settings.link, generatedSeed: this.#generatedSeed };
    this.newGoal(EASY_GOAL_DEPTH);
    this.#beforeTargetGame = interrupted;
  }

  /** After a win in the fewest jumps, the next round is a level harder. */
  nextRound(): void {
    const depth = this.#viewer.model.settings.goal.length;
    const isPerfect = this.state?.jumps === this.state?.fewestJumps;
    this.newGoal(isPerfect && depth < MASTER_GOAL_DEPTH ? depth + 1 : depth);
  }

  /** Starts the target game in the plain triangle, with a new goal that is `depth` jumps deep, or at least easy. */
  newGoal(depth: number): void {
    const { model } = this.#viewer;
    const goal = randomGoal(Math.max(depth, EASY_GOAL_DEPTH), model.settings.fields.goal);
    const changes = { preset: 'sierpinski', start: '0,0', step: '0', picks: '', goal, speed: '' };
    model.edit({ ...changes, ...this.#removeGeneratedSeed() });
  }

  showHint(): void {
    const path = this.state?.shortestPath;
    if (path?.length) this.#showMessage(describeHint(path, this.#viewer.model.settings), path[0]);
  }

  toggleDistanceBound(): void {
    this.#showsDistanceBound = !this.#showsDistanceBound;
    this.#viewer.updates.notify();
  }

  /** Returns whether there was one. */
  #restoreInterruptedGame(): boolean {
    if (!this.#beforeTargetGame) return false;
    const { link, generatedSeed } = this.#beforeTargetGame;
    this.#generatedSeed = generatedSeed;
    this.#viewer.model.load(readSettings(link), 'goal');
    return true;
  }

  get #isTooFastToFollow(): boolean {
    const { shown, playback } = this.#viewer;
    const { step, speed = Number.POSITIVE_INFINITY } = shown.settings;
    if (playback.isBuildingUp) return (step ?? 0) > MAX_MARKED_JUMPS;
    return step === undefined && speed > MAX_FOLLOWABLE_SPEED;
  }

  /** Appends a pick to the link, and drops any later ones that remain from before a step back. */
  #recordPick(target: number, currentSeed: bigint): void {
    const { model } = this.#viewer;
    const { jumps } = this;
    const earlierPicks = model.settings.picks.filter(({ jump }) => jump <= jumps);
    const picks = [...earlierPicks, { jump: jumps + 1, target }].map((pick) => `${pick.jump},${pick.target}`);
    const changes: Changes = { picks: picks.join(';'), step: `${jumps + 1}` };

    // If some earlier jumps were random, the link needs their seed to repeat them.
    if (earlierPicks.length < jumps && !model.settings.fields.seed) {
      this.#generatedSeed = currentSeed;
      changes.seed = `${currentSeed}`;
    }
    model.edit(changes);
  }

  get #hasUserSeed(): boolean {
    const { seed } = this.#viewer.model.settings.fields;
    return seed !== undefined && seed !== this.#generatedSeed?.toString();
  }

  /** The change that sets a seed other than the last one. It is empty if the user gave a seed, or none is needed. */
  #generateSeed(): Changes {
    if (this.#hasUserSeed || this.#viewer.model.settings.sequence) return {};
    const previous = Number((this.#generatedSeed ?? 0n) % BigInt(SEED_COUNT));
    this.#generatedSeed = BigInt((previous + 1 + randomBelow(SEED_COUNT - 1)) % SEED_COUNT);
    return { seed: `${this.#generatedSeed}` };
  }

  #removeGeneratedSeed(): Changes {
    return this.#hasUserSeed ? {} : { seed: '' };
  }

  #showMessage(message: string, hintedTarget?: number): void {
    this.#message = message;
    this.#hintedTarget = hintedTarget;
    this.#viewer.updates.notify();
  }
}

/** A value for the `goal` key. It differs from `previous`, and does not just repeat one corner. */
function randomGoal(depth: number, previous: string | undefined): string {
  while (true) {
    const corners = Array.from({ length: depth }, () => randomBelow(TRIANGLE_CORNERS));
    const goal = corners.join(';');
    if (goal !== previous && new Set(corners).size !== 1) return goal;
  }
}

function randomBelow(limit: number): number {
  return Math.floor(Math.random() * limit);
}
