// Fires an element's `error` and `done` events, once for each problem and each finished picture.
import type { Layout, Problem } from '#core';
import type { Frame } from '../player/player.ts';
import type { SourceProblem } from './sequence-source.ts';

export class StatusEvents {
  readonly #host: Element;
  /** The message of the current problem, or the layout of the finished picture. Each new picture has a new layout. */
  #reported: string | Layout | undefined;

  constructor(host: Element) {
    this.#host = host;
  }

  /** Fires an event if the status has changed. A problem takes precedence over a finished frame. */
  update(problem: Problem | undefined, finishedFrame: Frame | undefined): void {
    const status = problem?.message ?? finishedFrame?.layout;
    if (status === this.#reported) return;
    this.#reported = status;

    if (problem) this.#dispatch('error', { message: problem.message, key: causeOf(problem) });
    else if (finishedFrame) this.#dispatch('done', { points: finishedFrame.played });
  }

  /** The events do not bubble, because an `error` that reached the window would look like an error of the page. */
  #dispatch(type: string, detail: object): void {
    queueMicrotask(() => this.#host.dispatchEvent(new CustomEvent(type, { detail })));
  }
}

/** The name of the link key or attribute to change, or the empty string if there is none. */
function causeOf(problem: Problem | SourceProblem): string {
  return 'attribute' in problem ? problem.attribute : (problem.key ?? '');
}
