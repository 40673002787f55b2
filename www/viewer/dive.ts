// How far an endless zoom has gone. That is shown, but is not in the link, whose `view` is where the zoom starts.
import { type DivePlan, diveChanges, planDive, readSettings, type Settings, type Size } from '#core';
import { diveOf } from '../player/motion.ts';
import { isLinkError } from '../worker/link-error.ts';

interface Progress {
  /** In doublings of the magnification. */
  depth: number;
  /** It is made at the first step, so that a slider which is being dragged does not wait for it. */
  plan?: DivePlan;
  /** Why there is no plan. */
  problem?: string;
}

export class Dive {
  /** The settings from which the dive starts. */
  #start: Settings | undefined;
  #progress: Progress = { depth: 0 };
  #startTime = Number.NEGATIVE_INFINITY;

  get isUnderWay(): boolean {
    return this.#progress.depth > 0;
  }

  /** Why the link's dive is not possible, once that is known. */
  get problem(): string | undefined {
    return this.#progress.problem;
  }

  /** When the dive last went back to its start, on the clock of `performance.now()`. */
  get startTime(): number {
    return this.#startTime;
  }

  /** Returns the settings at the current depth. If their figure or view is a new one, the dive starts again. */
  applyTo(settings: Settings): Settings {
    if (!diveOf(settings)) {
      this.#start = undefined;
      this.#progress = { depth: 0 };
      return settings;
    }
    if (!this.#start || startKey(settings) !== startKey(this.#start)) this.restart();
    this.#start = settings;

    const { plan, depth, problem } = this.#progress;
    // Without its dive, the player finishes the picture.
    if (problem) return readSettings(settings.link, { dive: 'off' });
    return plan ? readSettings(settings.link, diveChanges(plan, depth)) : settings;
  }

  restart(): void {
    this.#progress = { depth: 0 };
    this.#startTime = performance.now();
  }

  /** `size` is that of the picture. */
  advance(seconds: number, size: Size): void {
    if (!this.#start) return;
    try {
      this.#progress.plan ??= planDive(this.#start.link, size);
      this.#progress.depth += diveOf(this.#start) * seconds;
    } catch (error) {
      if (!isLinkError(error)) throw error;
      this.#progress.problem = error.problem.message;
    }
  }
}

/** Everything that a plan depends on. */
function startKey({ game, fields }: Settings): string {
  return [game, fields.camera, fields.rotate, fields.view].join(' ');
}
