/** A longer wait was a hidden tab or a stall, and is not made up for. */
const LONGEST_WAIT_MS = 250;

export class FrameClock {
  #last: number | undefined;

  /** Waits for the next animation frame, and returns the milliseconds since the last. */
  async tick(): Promise<number> {
    const now = await new Promise(requestAnimationFrame);
    const waited = Math.min(now - (this.#last ?? now), LONGEST_WAIT_MS);
    this.#last = now;
    return waited;
  }
}
