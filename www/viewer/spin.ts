// The animation loop that rotates a figure in space at the link's `spin` rate.
import { FrameClock } from '../player/frame-clock.ts';
import { spinOf } from '../player/motion.ts';
import type { Model } from './model.ts';
import type { Orbit } from './orbit.ts';

/** How long the spin holds still after the user has moved the view. */
const HOLD_AFTER_GESTURE_MS = 1200;

interface Conditions {
  shouldRun(): boolean;
  isLastStepDrawn(): boolean;
}

export class Spin {
  readonly #model: Model;
  readonly #orbit: Orbit;
  readonly #conditions: Conditions;
  #isRunning = false;

  constructor(model: Model, orbit: Orbit, conditions: Conditions) {
    this.#model = model;
    this.#orbit = orbit;
    this.#conditions = conditions;
  }

  /** Spins for as long as `shouldRun` returns true. Does nothing if the loop is already running. */
  async run(): Promise<void> {
    if (this.#isRunning) return;
    this.#isRunning = true;

    const { shouldRun, isLastStepDrawn } = this.#conditions;
    const clock = new FrameClock();
    // Time adds up while a step is being drawn, so the rate does not depend on the speed of drawing.
    let pendingMs = 0;
    while (shouldRun()) {
      pendingMs += await clock.tick();
      if (performance.now() < this.#orbit.lastCommitTime + HOLD_AFTER_GESTURE_MS) pendingMs = 0;
      if (pendingMs === 0 || !shouldRun() || !isLastStepDrawn()) continue;

      this.#orbit.spinBy((spinOf(this.#model.settings) * pendingMs) / 1000);
      pendingMs = 0;
    }
    this.#isRunning = false;
  }
}
