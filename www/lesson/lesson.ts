// What a reader can do in step mode and the target game. All that matters is kept in the link.
import { type Moment, momentAt, startSeenAt } from '#core';
import { MOST_JUMPS_SHOWN } from '../player/buildup.ts';
import type { Frame } from '../player/player.ts';
import type { Changes } from '../viewer/model.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { hintFor, whyForbidden } from './story.ts';

/** Jumps a second. Faster than this, a single jump is only a flicker. */
const FASTEST_SHOWN = 40;
const LAST_PICKED_JUMP = 100_000;

const lessons = new WeakMap<Viewer, Lesson>();

export function lessonOf(viewer: Viewer): Lesson {
  const lesson = lessons.get(viewer) ?? new Lesson(viewer);
  lessons.set(viewer, lesson);
  return lesson;
}

const below = (limit: number): number => Math.floor(Math.random() * limit);

class Lesson {
  /** Said in place of the story, until the next edit. */
  remark = '';
  /** The corner that the hint points to. */
  hinted: number | undefined;
  /** Whether the mathematics is unfolded. */
  showsBound = false;
  readonly #viewer: Viewer;
  /** A seed that is in the link only so that it brings back the same rolls. One that the user gave is never changed. */
  #ownSeed: string | undefined;
  #latest: { frame: Frame; moment: Moment | undefined } | undefined;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    let { settings } = viewer.model;
    viewer.model.subscribe(() => {
      if (viewer.model.settings === settings) return;
      ({ settings } = viewer.model);
      if (this.remark) this.#say('');
    });
  }

  /** The jump that is on the canvas, while it is slow enough to be followed. */
  get moment(): Moment | undefined {
    const { frame, settings, stage, isBuilding } = this.#viewer;
    const { start, step, speed = Number.POSITIVE_INFINITY } = settings;
    const isTooFast = isBuilding ? (step ?? 0) > MOST_JUMPS_SHOWN : step === undefined && speed > FASTEST_SHOWN;
    if (!frame?.settings.start || !start || isTooFast) return undefined;
    if (this.#latest?.frame !== frame) {
      const pixel = (2 * frame.layout.view[2]) / Math.max(Math.min(stage.clientWidth, stage.clientHeight), 1);
      this.#latest = { frame, moment: momentAt(frame.settings.link, frame.seed, frame.played, pixel) };
    }
    return this.#latest.moment;
  }

  get jumps(): number {
    const { model, frame } = this.#viewer;
    return model.settings.step ?? frame?.played ?? 0;
  }

  enter(): void {
    const { link, sequence } = this.#viewer.model.settings;
    const start = startSeenAt(link, ...(sequence?.center ?? this.#viewer.pointAt([0.2, 0.3]) ?? [0, 0]));
    this.#viewer.model.edit({ start, step: '0', speed: '1', picks: '', goal: '', ...this.#newRolls() });
  }

  leave(): void {
    const seed = this.#hasGivenSeed ? {} : { seed: '' };
    this.#viewer.model.edit({ start: '', step: '', speed: '', picks: '', goal: '', ...seed });
    this.#viewer.setPaused(false);
  }

  toggle(): void {
    if (this.#viewer.model.settings.start) this.leave();
    else this.enter();
  }

  stepBy(jumps: number): void {
    const { model } = this.#viewer;
    const last = (model.settings.sequence && model.settings.count) ?? Number.POSITIVE_INFINITY;
    const step = Math.max(Math.min(Math.min(this.jumps, last) + jumps, last), 0);
    if (!model.settings.start) this.enter();
    else if (!model.settings.goal.length || jumps < 0) model.edit({ step: `${step}` });
  }

  startOver(): void {
    const { model, isPaused } = this.#viewer;
    this.#viewer.restart();
    model.edit({ picks: '', ...(isPaused && { step: '0' }), ...(!model.settings.goal.length && this.#newRolls()) });
  }

  /** The class is the dice. */
  pick(target: number): void {
    const { model, frame } = this.#viewer;
    const [{ settings }, { jumps }] = [model, this];
    if (!frame || !settings.start || model.problems.length > 0 || target >= settings.names.length) return;
    // The canvas may be a jump behind.
    const now = jumps < LAST_PICKED_JUMP ? momentAt(settings.link, frame.seed, jumps, 1) : undefined;
    if (settings.sequence) this.#say('Here the sequence picks every corner, so you cannot.');
    else if (!now) this.#say('There are too many jumps to go on by hand. Restart to pick them yourself.');
    else if (!now.open.includes(target)) this.#say(whyForbidden(target, now, settings));
    else if (now.way?.length !== 0) {
      const earlier = settings.picks.filter(([jump]) => jump <= jumps);
      const needsSeed = earlier.length < jumps && !settings.fields.seed;
      if (needsSeed) this.#ownSeed = `${frame.seed}`;
      const picks = [...earlier, [jumps + 1, target]].join(';');
      model.edit({ picks, step: `${jumps + 1}`, ...(needsSeed && { seed: `${frame.seed}` }) });
    }
  }

  /** A new target, this many jumps deep, in the plain triangle. */
  newGoal(level: number): void {
    const { model } = this.#viewer;
    let goal: string;
    do goal = Array.from({ length: level }, () => below(3)).join(';');
    while (goal === model.settings.fields.goal || new Set(goal.split(';')).size === 1);
    model.edit({
      preset: 'sierpinski',
      start: '0,0',
      step: '0',
      picks: '',
      goal,
      speed: '',
      ...(!this.#hasGivenSeed && { seed: '' }),
    });
  }

  hint(): void {
    const { moment } = this;
    if (moment?.way?.length) this.#say(hintFor(moment.way, this.#viewer.model.settings), moment.way[0]);
  }

  get #hasGivenSeed(): boolean {
    const { seed } = this.#viewer.model.settings.fields;
    return seed !== undefined && seed !== this.#ownSeed;
  }

  #newRolls(): Changes {
    if (this.#hasGivenSeed || this.#viewer.model.settings.sequence) return {};
    this.#ownSeed = `${(Number(this.#ownSeed?.slice(-3) ?? 0) + 1 + below(999)) % 1000}`;
    return { seed: this.#ownSeed };
  }

  #say(remark: string, hinted?: number): void {
    [this.remark, this.hinted] = [remark, hinted];
    this.#viewer.refresh();
  }
}
