// Cancellation for asynchronous work of which only the latest run matters, such as drawing a preview.

export class LatestTask {
  #controller: AbortController | undefined;

  /** The running task is aborted when `lifetime` aborts. */
  constructor(lifetime: AbortSignal) {
    lifetime.addEventListener('abort', () => this.abort());
  }

  /** Aborts the running task, and returns the signal for the next one. */
  start(): AbortSignal {
    this.abort();
    this.#controller = new AbortController();
    return this.#controller.signal;
  }

  abort(): void {
    this.#controller?.abort();
  }
}
