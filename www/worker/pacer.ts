const SLICE_MS = 3;

/** Breaks long work into short tasks, so that messages and input get through. */
export class Pacer {
  #sliceEnd = 0;
  /** Timers are clamped to 4 ms, and to a second in a background tab. Messages are not. */
  readonly #channel = new MessageChannel();
  readonly #waiting: (() => void)[] = [];

  constructor() {
    this.#channel.port1.onmessage = (): void => this.#waiting.shift()?.();
  }

  /** Returns at once while the slice lasts, and else after other tasks have had their turn. */
  async breathe(): Promise<void> {
    if (performance.now() < this.#sliceEnd) return;
    await new Promise<void>((resume) => {
      this.#waiting.push(resume);
      this.#channel.port2.postMessage(null);
    });
    this.#sliceEnd = performance.now() + SLICE_MS;
  }
}
