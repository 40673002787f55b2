// The workers that draw one picture. Each holds a band of it, and gets its next task from a scheduler when it is free.
import { type Batch, type Handover, type Layout, Scheduler, type Size } from '#core';
import type { BandMethodName, BandParams, OpenParams, PaintParams, Params, Result } from '../worker/messages.ts';
import { type BandEndpoint, endpointAt, retryOnWorkerLoss } from './worker-pool.ts';

export type GroupOptions = Pick<OpenParams, 'scene' | 'file' | 'rows' | 'workerCount'>;

interface Member {
  endpoint: BandEndpoint;
  bandId: number;
}

let nextBandId = 0;

export class WorkerGroup {
  readonly layout: Layout;
  readonly #members: Member[];
  /** Undefined once the group is closed. */
  #scheduler: Scheduler | undefined;

  private constructor(layout: Layout, members: Member[]) {
    this.layout = layout;
    this.#members = members;
    this.#scheduler = new Scheduler(layout.schedulerConfig, layout.bands, members.length);
  }

  /** Each worker frees its band of `replaced` just before it allocates the new one, unless the link is invalid. */
  static async open(options: GroupOptions, replaced?: WorkerGroup): Promise<WorkerGroup> {
    const workerCount = await countEndpoints(options.workerCount);
    const replacedMembers = replaced ? replaced.#members : [];
    const members: Member[] = [];

    const openBand = async (workerIndex: number): Promise<Layout> => {
      const endpoint = await endpointAt(workerIndex);
      const bandId = nextBandId++;
      members[workerIndex] = { endpoint, bandId };
      const replacedBandId = replacedMembers[workerIndex]?.bandId;
      return endpoint.call('open', { ...options, workerCount, workerIndex, bandId, replacedBandId });
    };
    const layouts = Array.from({ length: workerCount }, (_, index) => retryOnWorkerLoss(() => openBand(index)));

    try {
      // Every worker computes the same layout.
      const [layout] = (await Promise.all(layouts)) as [Layout];
      return new WorkerGroup(layout, members);
    } catch (error) {
      void Promise.allSettled(layouts).then(() => closeBands(members));
      throw error;
    }
  }

  /** Runs all the tasks of a batch. Returns the milliseconds that the busiest worker spent on them. */
  async play(batch: Batch): Promise<number> {
    this.#requireScheduler().beginBatch(batch);
    const times = await Promise.all(this.#members.map((_, worker) => this.#runTasks(worker)));
    return Math.max(...times);
  }

  /** Moves the counts that helpers hold to the owners of their bands. Do this before reading any band. */
  async mergeHelperCounts(): Promise<void> {
    const handOver = async ({ helper, owner }: Handover): Promise<void> => {
      const bytes = await this.#call(helper, 'takeHelperCounts', {});
      await this.#call(owner, 'mergeCounts', { bytes }, [bytes.buffer]);
    };
    await Promise.all(this.#requireScheduler().takeHandovers().map(handOver));
  }

  /** Returns the histogram of each band, from the top. */
  histograms(): Promise<Uint32Array[]> {
    return Promise.all(this.layout.bands.map((_, owner) => this.#call(owner, 'histogram', {})));
  }

  /** Returns the counts of a picture. Passing one array from band to band is quicker than joining an array from each. */
  async counts({ width, height }: Size): Promise<Uint32Array> {
    let counts = new Uint32Array(width * height);
    for (const owner of this.layout.bands.keys()) {
      counts = await this.#call(owner, 'copyCounts', { counts }, [counts.buffer]);
    }
    return counts;
  }

  /** Returns the pixels of each band, from the top. The reusable buffers, one for each band, are detached. */
  paint(
    params: Omit<PaintParams, 'bandId' | 'reusableBuffer'>,
    reusableBuffers: ArrayBuffer[],
  ): Promise<Uint8Array<ArrayBuffer>[]> {
    const paintBand = (owner: number): Promise<Uint8Array<ArrayBuffer>> => {
      // A buffer has no length if an earlier attempt has already transferred it.
      const buffer = reusableBuffers[owner];
      const reusableBuffer = buffer?.byteLength ? buffer : undefined;
      return this.#call(owner, 'paint', { ...params, reusableBuffer }, reusableBuffer ? [reusableBuffer] : []);
    };
    return Promise.all(this.layout.bands.map((_, owner) => paintBand(owner)));
  }

  close(): void {
    if (!this.#scheduler) return;
    closeBands(this.#members);
    this.#scheduler.free();
    this.#scheduler = undefined;
  }

  async #runTasks(worker: number): Promise<number> {
    let totalMs = 0;
    while (true) {
      const task = this.#requireScheduler().nextTask(worker);
      if (!task) return totalMs;
      totalMs += await this.#call(worker, 'runTask', { task });
    }
  }

  #requireScheduler(): Scheduler {
    if (!this.#scheduler) throw new Error('The picture was closed.');
    return this.#scheduler;
  }

  /** Calls a method on one worker's band. */
  #call<Name extends BandMethodName>(
    worker: number,
    name: Name,
    params: Omit<Params<Name>, keyof BandParams>,
    transfer: Transferable[] = [],
  ): Promise<Result<Name>> {
    const { endpoint, bandId } = this.#members[worker] as Member;
    return endpoint.call(name, { ...params, bandId } as Params<Name>, transfer);
  }
}

/** Starts the workers, and counts the distinct endpoints. If none can start, all are the main thread. */
async function countEndpoints(workerCount: number): Promise<number> {
  const endpoints = await Promise.all(Array.from({ length: workerCount }, (_, index) => endpointAt(index)));
  return new Set(endpoints).size;
}

function closeBands(members: Member[]): void {
  // `forEach` skips the gaps that a failed `open` can leave.
  members.forEach(({ endpoint, bandId }) => {
    // This fails only if the worker is lost, and then its memory is free already.
    endpoint.call('close', { bandId }).catch(() => {});
  });
}
