// Measures the time between animation frames.

/** A longer gap means a hidden tab or a stall. Animations do not jump ahead to make up for it. */
const MAX_FRAME_MS = 250;

export class FrameClock {
  #lastFrameTime: number | undefined;

  /** Waits for the next animation frame. Returns the milliseconds since the last tick, which are 0 for the first. */
  async tick(): Promise<number> {
    const now = await new Promise(requestAnimationFrame);
    const elapsedMs = now - (this.#lastFrameTime ?? now);
    this.#lastFrameTime = now;
    return Math.min(elapsedMs, MAX_FRAME_MS);
  }
}
