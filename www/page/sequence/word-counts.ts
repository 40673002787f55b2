// Counts the words (k-mers) of one length in a sequence. It runs on the main thread, in short time slices.
import { type Point, type Word, WordCounter } from '#core';
import { takePendingRead } from '../../worker/chunked-blob.ts';
import { TimeSlicer } from '../../worker/time-slicer.ts';

export class WordCounts {
  readonly #counter: WordCounter;
  #isComplete = false;
  #isClosed = false;

  /** Starts counting, and calls `onComplete` at the end of the sequence. */
  constructor(link: string, wordLength: number, onComplete: () => void) {
    this.#counter = new WordCounter(link, wordLength);
    // If the file can no longer be read, the picture fails too, and reports the error.
    queueMicrotask(() => void this.#countAll(onComplete).catch(() => {}));
  }

  get isComplete(): boolean {
    return this.#isComplete;
  }

  /** The word whose copy of the polygon contains the point, with its count so far. */
  wordAt(point: Point): Word | undefined {
    return this.#counter.wordAt(...point);
  }

  /** Stops counting, and frees the wasm memory. */
  close(): void {
    this.#isClosed = true;
    this.#counter.free();
  }

  async #countAll(onComplete: () => void): Promise<void> {
    const slicer = new TimeSlicer();
    while (!this.#isClosed) {
      this.#isComplete = this.#counter.advance();
      if (this.#isComplete) {
        onComplete();
        return;
      }
      await takePendingRead();
      await slicer.yieldIfDue();
    }
  }
}
