// Answers calls, in a worker or, where there are none, on the main thread.
import { type Band, describe, type Layout, Prepared } from '#core';
import { arrival, lend } from './lent-files.ts';
import { linkError, type Name, type Opening, type Painting, type Request, type Result } from './messages.ts';
import { Slicer } from './slicer.ts';

const PIXELS_PER_STRIP = 1 << 18;

interface Job {
  band: Band;
  width: number;
  top: number;
  bottom: number;
}

export class Host {
  readonly #jobs = new Map<number, Job>();
  readonly #slicer = new Slicer();

  readonly #handlers: { [N in Name]: (request: Request<N>) => Result<N> | Promise<Result<N>> } = {
    describe: ({ link }) => describe(link),
    open: (opening) => {
      lend(opening.file);
      return this.#open(opening);
    },
    work: async ({ job, duty }) => {
      const start = performance.now();
      this.#job(job).band.takeOn(duty);
      while (!this.#job(job).band.work()) await (arrival() ?? this.#slicer.breathe());
      return performance.now() - start;
    },
    handOver: ({ job }) => this.#job(job).band.handOver(),
    absorb: ({ job, bytes }) => void this.#job(job).band.absorb(bytes),
    census: ({ job }) => this.#job(job).band.census(),
    paint: (painting) => this.#paint(painting),
    counts: ({ job }) => {
      const { band, width, top, bottom } = this.#job(job);
      const counts = new Uint32Array(width * (bottom - top));
      band.copyCounts(counts);
      return counts;
    },
    close: ({ job }) => this.#close(job),
    ping: () => undefined,
  };

  async answer<N extends Name>(name: N, request: Request<N>): Promise<Result<N>> {
    return await this.#handlers[name](request);
  }

  /** As `answer`, for a caller that shares its thread with a page. */
  async answerGently<N extends Name>(name: N, request: Request<N>): Promise<Result<N>> {
    await this.#slicer.breathe();
    return this.answer(name, request);
  }

  /** The bytes in use, if this job is the only one or there is none. */
  soleUse(job: number): number | undefined {
    const others = this.#jobs.size - Number(this.#jobs.has(job));
    return others === 0 ? (this.#jobs.get(job)?.band.bytes() ?? 0) : undefined;
  }

  /** Looked up again after every pause, in which the job may have been closed. */
  #job(id: number): Job {
    const job = this.#jobs.get(id);
    if (!job) throw linkError('The picture was closed.');
    return job;
  }

  #open({ job, link, width, height, rows: wanted, seed, phase, isDraft, index, workers, replaces }: Opening): Layout {
    const prepared = new Prepared(link, width, height, seed, phase, isDraft);
    const layout = prepared.layout(...wanted, workers);
    if (replaces !== undefined) this.#close(replaces);
    // A worker with no band of its own may still help with another's.
    const [top, bottom] = layout.bands[index] ?? [0, 0];
    this.#jobs.set(job, { band: prepared.intoBand(top, bottom), width, top, bottom });
    return layout;
  }

  async #paint({ job, link, isDarkTheme, censuses, played, spare }: Painting): Promise<Uint8Array<ArrayBuffer>> {
    const { band, width, top, bottom } = this.#job(job);
    band.setLook(link, isDarkTheme, censuses, played);
    const bytes = width * (bottom - top) * 4;
    const pixels = spare && spare.byteLength >= bytes ? new Uint8Array(spare, 0, bytes) : new Uint8Array(bytes);
    const rowsPerStrip = Math.ceil(PIXELS_PER_STRIP / width);
    for (let row = top; row < bottom; row += rowsPerStrip) {
      await this.#slicer.breathe();
      this.#job(job).band.paint(row, Math.min(row + rowsPerStrip, bottom), pixels);
    }
    return pixels;
  }

  #close(id: number): undefined {
    this.#jobs.get(id)?.band.free();
    this.#jobs.delete(id);
  }
}
