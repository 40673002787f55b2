// Tells the overlays and controls of a viewer when to redraw themselves.
import { Emitter } from './emitter.ts';
import type { Projection } from './projection.ts';

export class Updates {
  readonly #emitter: Emitter;
  readonly #projection: Projection;

  constructor(projection: Projection, signal: AbortSignal) {
    this.#emitter = new Emitter(signal);
    this.#projection = projection;
  }

  /**
   * Calls `listener` at once, and then on every new frame and every change of settings, view or playback state.
   * The subscription ends when the viewer closes, or earlier if `signal` aborts.
   */
  subscribe(listener: () => void, signal?: AbortSignal): void {
    this.#emitter.subscribe(listener, signal);
    listener();
  }

  notify(): void {
    // Listeners move elements, and measuring the stage after each move would force a new layout.
    this.#projection.withCachedViewport(() => this.#emitter.emit());
  }
}
