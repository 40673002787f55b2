// The live build-up animation, from single jumps to the finished picture. It is step mode with a rising `step`, which
// the player is given in place of the model's settings.
import { readSettings, type Settings } from '#core';
import { BUILD_UP_MS, buildUpSettings, jumpsAt, SLOW_PHASE_MS } from '../player/build-up-timeline.ts';
import { FrameClock } from '../player/frame-clock.ts';

/** Beyond this magnification few of the first jumps land in view, so the slow start is skipped. */
const MAX_MAGNIFICATION_FOR_SLOW_START = 4;

interface Callbacks {
  shouldRun(): boolean;
  /** The settings of the frame on the canvas. */
  drawnSettings(): Settings | undefined;
  /** Called when `settings` has moved on to a new step. */
  onStep(): void;
}

export class BuildUp {
  /** The settings of the current step. */
  settings: Settings;
  isPaused = false;
  #elapsedMs: number;

  constructor(settings: Settings, magnification: number) {
    this.settings = buildUpSettings(settings);
    this.#elapsedMs = magnification > MAX_MAGNIFICATION_FOR_SLOW_START ? SLOW_PHASE_MS : 0;
  }

  /** Resolves when the animation is over or `shouldRun` returns false. Each step waits until the last is drawn. */
  async run({ shouldRun, drawnSettings, onStep }: Callbacks): Promise<void> {
    const clock = new FrameClock();
    while (shouldRun() && this.#elapsedMs < BUILD_UP_MS) {
      const frameMs = await clock.tick();
      if (!this.isPaused) this.#elapsedMs += frameMs;

      const { link, step, count } = this.settings;
      const jumps = jumpsAt(this.#elapsedMs, count);
      const isLastStepDrawn = drawnSettings() === this.settings;
      if (jumps === step || !isLastStepDrawn || !shouldRun()) continue;

      this.settings = readSettings(link, { step: `${jumps}` });
      onStep();
    }
  }
}
