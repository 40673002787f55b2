// Shows a figure's building-up on a viewer, by having the player show step mode in place of the model's settings.
import { readSettings, type Settings } from '#core';
import { BUILDUP_MS, fromOnePoint, jumpsAt, RUSH_MS } from '../player/buildup.ts';
import { FrameClock } from '../player/clock.ts';
import type { Frame } from '../player/player.ts';

export class Replay {
  settings: Settings;
  isPaused = false;
  #ms: number;

  /** In a deep zoom, single jumps would all be out of sight. */
  constructor(settings: Settings, isZoomed: boolean) {
    this.settings = fromOnePoint(settings);
    this.#ms = isZoomed ? RUSH_MS : 0;
  }

  /** Runs until its time is up or it is no longer wanted. `show` is called for each new step, once the last is seen. */
  async run(isWanted: () => boolean, onScreen: () => Frame | undefined, show: () => void): Promise<void> {
    const clock = new FrameClock();
    while (isWanted() && this.#ms < BUILDUP_MS) {
      const waited = await clock.tick();
      if (!this.isPaused) this.#ms += waited;
      const { link, step, count } = this.settings;
      const jumps = jumpsAt(this.#ms, count);
      if (jumps === step || onScreen()?.settings !== this.settings || !isWanted()) continue;
      this.settings = readSettings(link, ['step', `${jumps}`]);
      show();
    }
  }
}
