// The animation loop of the two motions that move the camera and not the figure: a spin and a dive.
import { FrameClock } from '../player/frame-clock.ts';

/** How long the camera holds still after the user has moved it. */
const HOLD_AFTER_GESTURE_MS = 1200;

interface Callbacks {
  shouldRun(): boolean;
  isLastStepDrawn(): boolean;
  /** When the user last moved the camera, on the clock of `performance.now()`. */
  lastGestureTime(): number;
  advance(seconds: number): void;
}

export class CameraMotion {
  readonly #callbacks: Callbacks;
  #isRunning = false;

  constructor(callbacks: Callbacks) {
    this.#callbacks = callbacks;
  }

  /** Advances for as long as `shouldRun` returns true. Does nothing if the loop is already running. */
  async run(): Promise<void> {
    if (this.#isRunning) return;
    this.#isRunning = true;

    const { shouldRun, isLastStepDrawn, lastGestureTime, advance } = this.#callbacks;
    const clock = new FrameClock();
    // Time adds up while a step is being drawn, so the rate does not depend on the speed of drawing.
    let pendingMs = 0;
    while (shouldRun()) {
      pendingMs += await clock.tick();
      if (performance.now() < lastGestureTime() + HOLD_AFTER_GESTURE_MS) pendingMs = 0;
      if (pendingMs === 0 || !shouldRun() || !isLastStepDrawn()) continue;

      advance(pendingMs / 1000);
      pendingMs = 0;
    }
    this.#isRunning = false;
  }
}
