// One worker's band of a picture. Play is repeatable, so a lost worker's successor just plays it again.
import type { Layout } from '#core';
import type { Name, Opening, Request, Result } from '../worker/messages.ts';
import { WorkerLost } from './remote.ts';
import { type Port, portAt } from './workers.ts';

const MOST_ATTEMPTS = 4;

/** Runs a task on a worker, and again on its replacement if it is lost. */
export async function onWorker<T>(index: number, task: (port: Port) => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await task(await portAt(index));
    } catch (error) {
      if (!(error instanceof WorkerLost) || attempt === MOST_ATTEMPTS) throw error;
    }
  }
}

export class RemoteBand {
  readonly #opening: Opening;
  #port: Port | undefined;
  #played = 0;
  #isClosed = false;

  constructor(opening: Opening) {
    this.#opening = opening;
  }

  get job(): number {
    return this.#opening.job;
  }

  open(): Promise<Layout> {
    return onWorker(this.#opening.index, (port) => this.#openOn(port));
  }

  async playTo(goal: number): Promise<number> {
    const ms = await this.call('play', () => ({ goal }));
    this.#played = goal;
    return ms;
  }

  /** The request is made anew for each attempt, since its `spare` buffer can be sent only once. */
  call<N extends Name>(
    name: N,
    make: () => Omit<Request<N>, 'job'> & { spare?: ArrayBuffer | undefined },
  ): Promise<Result<N>> {
    return onWorker(this.#opening.index, async (port) => {
      if (port !== this.#port) {
        await this.#openOn(port);
        await port.call('play', { job: this.job, goal: this.#played });
      }
      const request = make();
      return port.call(name, { ...request, job: this.job } as Request<N>, request.spare ? [request.spare] : []);
    });
  }

  close(): void {
    this.#isClosed = true;
    // A worker that is lost has freed it already.
    this.#port?.call('close', { job: this.job }).catch(() => {});
  }

  #openOn(port: Port): Promise<Layout> {
    if (this.#isClosed) throw new Error('The picture was closed.');
    this.#port = port;
    return port.call('open', this.#opening);
  }
}
