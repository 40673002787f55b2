// One picture while it is being drawn on the workers: plays its points, tracks when it is done, and paints it.
import {
  type ColorScheme,
  type Layout,
  type PictureStatus,
  pictureStatus,
  type Rows,
  type Settings,
  type Size,
} from '#core';
import type { PaintParams } from '../worker/messages.ts';
import { fileOf } from '../worker/sequence-files.ts';
import { type BandImage, blankBand, createImage, joinBands } from './image.ts';
import { type GroupOptions, WorkerGroup } from './worker-group.ts';
import { defaultWorkerCount, retainWorkers, retryOnWorkerLoss } from './worker-pool.ts';

export interface DrawingOptions extends Size {
  /** Used if the link has none. */
  seed: bigint;
  /** By default, all of them. */
  rows?: Rows;
  /** By default, one for each core, up to a limit. */
  workers?: number;
  /** How far a morph has gone, from 0 to 1. */
  phase?: number;
  /** In a draft, a 3D surface is traced roughly, and no points are played under it. */
  isDraft?: boolean;
  /** A drawing to close as this one opens, so that both never take memory. It stays open if the link is invalid. */
  replaces?: Drawing | undefined;
}

export interface PlayOptions {
  /** Whether the points are meant to be watched as they land. A 3D surface then covers them only at the end. */
  isGradual?: boolean;
}

interface PaintOptions {
  /** Earlier results of `paint`. Their buffers are reused, which leaves these images empty. */
  reuse?: BandImage[];
  /** If the drawing has only some rows of a picture, the `histograms` of the drawings of all its rows. */
  allHistograms?: Uint32Array[];
}

type Look = Pick<PaintParams, 'link' | 'colorScheme'>;

export class Drawing {
  readonly settings: Settings;
  readonly size: Size;
  readonly layout: Layout;
  readonly #groupOptions: GroupOptions;
  readonly #releaseWorkers: () => void;
  #group: WorkerGroup;
  #played = 0;
  #status: PictureStatus;
  #histograms: Uint32Array = new Uint32Array();
  /** The value of `#played` when `#histograms` was read. */
  #histogramPoints = 0;
  #isClosed = false;

  private constructor(settings: Settings, options: GroupOptions, group: WorkerGroup, releaseWorkers: () => void) {
    this.settings = settings;
    this.size = options.scene.size;
    this.layout = group.layout;
    this.#groupOptions = options;
    this.#releaseWorkers = releaseWorkers;
    this.#group = group;
    this.#status = this.#computeStatus(undefined);
  }

  /** Rejects with a `LinkError` if the settings cannot be played. The caller must `close` the drawing. */
  static async open(settings: Settings, options: DrawingOptions): Promise<Drawing> {
    const { width, height, seed, phase = 0, isDraft = false, replaces } = options;
    const groupOptions: GroupOptions = {
      scene: { link: settings.link, size: { width, height }, seed, phase, isDraft },
      file: fileOf(settings),
      rows: options.rows ?? { top: 0, bottom: height },
      workerCount: options.workers ?? defaultWorkerCount(),
    };

    const releaseWorkers = retainWorkers();
    try {
      const group = await WorkerGroup.open(groupOptions, replaces ? replaces.#group : undefined);
      replaces?.close();
      return new Drawing(settings, groupOptions, group, releaseWorkers);
    } catch (error) {
      releaseWorkers();
      throw error;
    }
  }

  /** How many points have been played. */
  get played(): number {
    return this.#played;
  }

  /** Its `hits` and `isFlat` come from `histograms`, and can lag behind `played`. */
  get status(): PictureStatus {
    return this.#status;
  }

  /** The histograms of the bands, concatenated. They are read when the picture is painted, or may be done. */
  get histograms(): Uint32Array {
    return this.#histograms;
  }

  /**
   * Plays until `goal` points have been played, but stops early at the next check of whether the picture is done.
   * Returns the milliseconds that the workers took.
   */
  async playToward(goal: number, { isGradual = false }: PlayOptions = {}): Promise<number> {
    const { nextCheck } = this.#status;
    const end = Math.min(goal, nextCheck);
    const mayBeLastBatch = end >= Math.min(nextCheck, this.settings.step ?? Number.POSITIVE_INFINITY);
    // The first frame does not wait for tracing, unless a traced surface is all that there is to see.
    const tracesEarly = this.layout.isTraced ? !isGradual : this.#played > 0;
    const batch = { start: this.#played, end, includesTracing: mayBeLastBatch || tracesEarly };

    const workMs = await this.#withGroup((group) => group.play(batch));
    this.#played = end;
    if (end === nextCheck) await this.#updateHistograms();
    else this.#status = this.#computeStatus(nextCheck);
    return workMs;
  }

  /** If the signal aborts, this closes the drawing and rejects with the signal's reason. */
  async playToEnd(signal: AbortSignal | undefined): Promise<void> {
    const close = (): void => this.close();
    signal?.addEventListener('abort', close);
    try {
      while (!this.#status.isDone && !signal?.aborted) await this.playToward(Number.POSITIVE_INFINITY);
    } catch (error) {
      if (!signal?.aborted) throw error;
    } finally {
      signal?.removeEventListener('abort', close);
    }
    signal?.throwIfAborted();
  }

  /** Paints the counts with the look of `link`. */
  async paint(link: string, colorScheme: ColorScheme, options: PaintOptions = {}): Promise<BandImage[]> {
    await this.#updateHistograms();
    return this.#withGroup((group) => this.#paintBands(group, { link, colorScheme }, options));
  }

  /** Paints the picture as one image, and meanwhile reads the count of each pixel, row by row from the top. */
  async imageAndCounts(link: string, colorScheme: ColorScheme): Promise<{ image: ImageData; counts: Uint32Array }> {
    await this.#updateHistograms();
    const paintImage = async (group: WorkerGroup): Promise<ImageData> => {
      const reuse = [blankBand(this.size)];
      return joinBands(await this.#paintBands(group, { link, colorScheme }, { reuse }), this.size);
    };
    const [counts, image] = await this.#withGroup((group) => Promise.all([group.counts(this.size), paintImage(group)]));
    return { image, counts };
  }

  close(): void {
    this.#isClosed = true;
    this.#group.close();
    this.#releaseWorkers();
  }

  async #paintBands(group: WorkerGroup, look: Look, { reuse = [], allHistograms }: PaintOptions): Promise<BandImage[]> {
    const histograms = allHistograms ? concatenate(allHistograms) : this.#histograms;
    const buffers = reuse.map(({ image }) => image.data.buffer);
    const bandPixels = await group.paint({ ...look, histograms, played: this.#played }, buffers);

    return bandPixels.map(({ buffer, length }, band) => ({
      top: group.layout.bands[band]?.top ?? 0,
      image: createImage(new Uint8ClampedArray(buffer, 0, length), this.size.width),
    }));
  }

  /** This also brings every band's counts together at its owner. */
  async #updateHistograms(): Promise<void> {
    if (this.#histogramPoints === this.#played) return;
    const histograms = await this.#withGroup(async (group) => {
      await group.mergeHelperCounts();
      return group.histograms();
    });
    this.#histograms = concatenate(histograms);
    this.#histogramPoints = this.#played;
    this.#status = this.#computeStatus(this.#status.nextCheck);
  }

  #computeStatus(nextCheck: number | undefined): PictureStatus {
    const { cost, defaultCount } = this.layout;
    const count = this.settings.count ?? defaultCount;
    return pictureStatus({ count, size: this.size, cost, nextCheck }, this.#played, this.#histograms);
  }

  #withGroup<T>(action: (group: WorkerGroup) => Promise<T>): Promise<T> {
    return retryOnWorkerLoss(async ({ isRetry }) => {
      if (isRetry) await this.#replaceGroup();
      return action(this.#group);
    });
  }

  /** Recovers from the loss of a worker. Play is deterministic, so a new group can replay the points so far. */
  async #replaceGroup(): Promise<void> {
    this.#group.close();
    this.#group = await WorkerGroup.open(this.#groupOptions);
    if (this.#isClosed) this.#group.close();
    await this.#group.play({ start: 0, end: this.#played, includesTracing: true });
    await this.#group.mergeHelperCounts();
  }
}

function concatenate(parts: Uint32Array[]): Uint32Array {
  if (parts.length === 1 && parts[0]) return parts[0];

  const result = new Uint32Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    result.set(part, offset);
    offset += part.length;
  }
  return result;
}
