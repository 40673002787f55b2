const SLICE_MS = 3;

let channel: MessageChannel | undefined;
const waiting: (() => void)[] = [];

/** Timers are clamped to 4 ms, and to a second in a background tab. Messages are not. */
function nextTask(): Promise<void> {
  // In Node, where an open port would keep the process alive.
  const { setImmediate } = globalThis as { setImmediate?: (resume: () => void) => void };
  if (setImmediate && 'process' in globalThis) return new Promise((resume) => setImmediate(resume));
  if (!channel) {
    channel = new MessageChannel();
    channel.port1.onmessage = (): void => waiting.shift()?.();
  }
  channel.port2.postMessage(null);
  return new Promise((resume) => waiting.push(resume));
}

/** Breaks long work into short tasks, so that messages and input get through. */
export class Slicer {
  #sliceEnd = 0;

  /** Returns at once while the slice lasts, and else after other tasks have had their turn. */
  async breathe(): Promise<void> {
    if (performance.now() < this.#sliceEnd) return;
    await nextTask();
    this.#sliceEnd = performance.now() + SLICE_MS;
  }
}
