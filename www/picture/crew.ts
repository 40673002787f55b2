// The workers' side of one drawing: each has a job, and takes its duties from the roster as it comes free.
import { type Layout, Roster } from '#core';
import type { Name, Opening, Request, Result } from '../worker/messages.ts';
import { despiteLosses, type Port, portAt } from './workers.ts';

export type Order = Omit<Opening, 'job' | 'index' | 'replaces'>;

interface Member {
  port: Port;
  job: number;
}

let nextJob = 0;

export class Crew {
  readonly layout: Layout;
  readonly #members: Member[];
  #roster: Roster | undefined;

  private constructor(layout: Layout, members: Member[]) {
    this.layout = layout;
    this.#members = members;
    this.#roster = new Roster(layout.roster, members.length);
  }

  /** The earlier crew's memory is freed as this one takes its own, unless the link is bad. */
  static async open(order: Order, earlier: Crew | undefined): Promise<Crew> {
    // Without workers, all ports are the main thread, which then takes the whole picture.
    const workers = new Set(await Promise.all(Array.from({ length: order.workers }, (_, index) => portAt(index)))).size;
    const members: Member[] = [];
    const enlist = async (index: number): Promise<Layout> => {
      const member = { port: await portAt(index), job: nextJob++ };
      members[index] = member;
      const replaces = earlier ? earlier.#members[index]?.job : undefined;
      return member.port.call('open', { ...order, workers, index, job: member.job, replaces });
    };
    const openings = Array.from({ length: workers }, (_, index) => despiteLosses(() => enlist(index)));
    try {
      const [layout] = (await Promise.all(openings)) as [Layout];
      return new Crew(layout, members);
    } catch (error) {
      void Promise.allSettled(openings).then(() => dismiss(members));
      throw error;
    }
  }

  /** Returns the most time that any worker took. */
  async play(from: number, to: number, isTracing: boolean): Promise<number> {
    this.#openRoster().begin(from, to, isTracing);
    const times = this.#members.map(() => 0);
    const work = async (worker: number): Promise<void> => {
      for (let duty = this.#openRoster().nextFor(worker); duty; duty = this.#openRoster().nextFor(worker)) {
        const ms = await this.#call(worker, 'work', { duty });
        times[worker] = (times[worker] ?? 0) + ms;
      }
    };
    await Promise.all(this.#members.map((_, worker) => work(worker)));
    return Math.max(...times);
  }

  /** Brings each band's counts together at its owner. */
  async gather(): Promise<void> {
    const handOver = async ([helper, owner]: [number, number]): Promise<void> => {
      const bytes = await this.#call(helper, 'handOver', {});
      await this.#call(owner, 'absorb', { bytes }, [bytes.buffer]);
    };
    await Promise.all(this.#openRoster().gather().map(handOver));
  }

  /** Asks the owner of each band. */
  ask<N extends Name>(
    name: N,
    requestTo: (band: number) => Omit<Request<N>, 'job'> & { spare?: ArrayBuffer | undefined },
  ): Promise<Result<N>[]> {
    const askOne = (_: unknown, band: number): Promise<Result<N>> => {
      const request = requestTo(band);
      return this.#call(band, name, request, request.spare ? [request.spare] : []);
    };
    return Promise.all(this.layout.bands.map(askOne));
  }

  close(): void {
    if (this.#roster) dismiss(this.#members);
    this.#roster?.free();
    this.#roster = undefined;
  }

  #openRoster(): Roster {
    if (!this.#roster) throw new Error('The picture was closed.');
    return this.#roster;
  }

  #call<N extends Name>(
    worker: number,
    name: N,
    request: Omit<Request<N>, 'job'>,
    transfer: Transferable[] = [],
  ): Promise<Result<N>> {
    const { port, job } = this.#members[worker] as Member;
    return port.call(name, { ...request, job } as Request<N>, transfer);
  }
}

function dismiss(members: Member[]): void {
  // A worker that is lost has freed its memory already.
  members.forEach(({ port, job }) => void port.call('close', { job }).catch(() => {}));
}
