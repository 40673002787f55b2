const SLICE_MS = 6;

/** Breaks long work into short tasks, so that messages and input get through. */
export class Pacer {
  #sliceEnd = 0;

  /** Returns at once while the slice lasts, and else after other tasks have had their turn. */
  async breathe(): Promise<void> {
    if (performance.now() < this.#sliceEnd) return;
    // Timers are clamped to 4 ms, and to a second in a background tab. Messages are not.
    const { port1, port2 } = new MessageChannel();
    await new Promise((resume) => {
      port1.onmessage = resume;
      port2.postMessage(null);
    });
    port1.close();
    this.#sliceEnd = performance.now() + SLICE_MS;
  }
}
