// Splits long work into short time slices, so that the thread can handle messages and input in between.
const SLICE_MS = 3;

let channel: MessageChannel | undefined;
const resumeQueue: (() => void)[] = [];

/** This uses a message, because timers are clamped to 4 ms, and to a second in a background tab. */
function yieldToEventLoop(): Promise<void> {
  // In Node, an open message port would keep the process alive.
  const { setImmediate } = globalThis as { setImmediate?: (resume: () => void) => void };
  if (setImmediate && 'process' in globalThis) return new Promise((resume) => setImmediate(resume));

  if (!channel) {
    channel = new MessageChannel();
    channel.port1.onmessage = (): void => resumeQueue.shift()?.();
  }
  channel.port2.postMessage(null);
  return new Promise((resume) => resumeQueue.push(resume));
}

export class TimeSlicer {
  #sliceEndTime = 0;

  /** Resolves at once during a slice. At the end of one, it yields to the event loop and starts the next. */
  async yieldIfDue(): Promise<void> {
    if (performance.now() < this.#sliceEndTime) return;
    await yieldToEventLoop();
    this.#sliceEndTime = performance.now() + SLICE_MS;
  }
}
