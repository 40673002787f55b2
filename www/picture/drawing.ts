// One picture in the making, spread over the workers in bands of rows.
import { judge, type Layout, type Rows, type Settings } from '#core';
import { imageOf } from './image.ts';
import { RemoteBand } from './remote-band.ts';
import { holdWorkers, portAt } from './workers.ts';

export interface Size {
  width: number;
  height: number;
}

export interface Strip {
  top: number;
  image: ImageData;
}

export interface DrawingOptions extends Size {
  /** All of them, if not given. */
  rows?: Rows;
  workers: number;
  seed: bigint;
  /** How far a morph has gone, from 0 to 1. */
  phase?: number;
  /** Closed as this one opens, unless the link is bad. */
  replaces?: Drawing | undefined;
}

let nextJob = 0;

export class Drawing {
  readonly settings: Settings;
  readonly size: Size;
  readonly layout: Layout;
  played = 0;
  /** As of the last `survey`. */
  standing: ReturnType<typeof judge>;
  censuses: Uint32Array = new Uint32Array();
  readonly #bands: RemoteBand[];
  readonly #release: () => void;
  #surveyedAt = 0;

  private constructor(settings: Settings, size: Size, layout: Layout, bands: RemoteBand[], release: () => void) {
    this.settings = settings;
    this.size = size;
    this.layout = layout;
    this.#bands = bands;
    this.#release = release;
    this.standing = this.#judge();
  }

  static async open(
    settings: Settings,
    { width, height, rows = [0, height], workers, seed, phase = 0, replaces }: DrawingOptions,
  ): Promise<Drawing> {
    const release = holdWorkers();
    const bands: RemoteBand[] = [];
    try {
      // Without workers, all ports are the main thread, which then takes the whole picture.
      const ports = new Set(await Promise.all(Array.from({ length: workers }, (_, index) => portAt(index))));
      const earlier = replaces ? replaces.#bands : [];
      const common = { link: settings.link, width, height, rows, seed, phase, workers: ports.size };
      for (let index = 0; index < ports.size; index++) {
        bands.push(new RemoteBand({ ...common, index, job: nextJob++, replaces: earlier[index]?.job }));
      }
      const [layout] = (await Promise.all(bands.map((band) => band.open()))) as [Layout];
      replaces?.close();
      return new Drawing(settings, { width, height }, layout, bands.slice(0, layout.bands.length), release);
    } catch (error) {
      for (const band of bands) band.close();
      release();
      throw error;
    }
  }

  /** Plays on, but no further than the next point at which the picture might be done. Returns the workers' time. */
  async playToward(goal: number): Promise<number> {
    const stop = Math.min(goal, this.standing.nextCheck);
    const times = await Promise.all(this.#bands.map((band) => band.playTo(stop)));
    this.played = stop;
    if (stop === this.standing.nextCheck) await this.survey();
    else this.standing = this.#judge();
    return Math.max(...times);
  }

  /** An abort closes the drawing. */
  async playToEnd(signal: AbortSignal | undefined): Promise<void> {
    const abort = (): void => this.close();
    signal?.addEventListener('abort', abort);
    try {
      while (!this.standing.isDone && !signal?.aborted) await this.playToward(Number.POSITIVE_INFINITY);
    } catch (error) {
      if (!signal?.aborted) throw error;
    } finally {
      signal?.removeEventListener('abort', abort);
    }
    signal?.throwIfAborted();
  }

  async survey(): Promise<void> {
    if (this.#surveyedAt === this.played) return;
    const censuses = await Promise.all(this.#bands.map((band) => band.call('census', () => ({}))));
    this.censuses = join(censuses);
    this.#surveyedAt = this.played;
    this.standing = this.#judge();
  }

  /**
   * `link` gives the look. The buffers of `spares`, which are earlier strips, are used up. If this is only some rows
   * of a picture, `whole` has the censuses of all of it.
   */
  async paint(link: string, isDarkTheme: boolean, spares: Strip[] = [], whole?: Uint32Array[]): Promise<Strip[]> {
    await this.survey();
    const censuses = whole ? join(whole) : this.censuses;
    const paintBand = async (band: RemoteBand, index: number): Promise<Strip> => {
      const spare = spares[index]?.image.data.buffer;
      const { buffer, length } = await band.call('paint', () => ({
        link,
        isDarkTheme,
        censuses,
        spare: spare?.byteLength ? spare : undefined,
      }));
      const image = imageOf(new Uint8ClampedArray(buffer, 0, length), this.size.width);
      return { top: this.layout.bands[index]?.[0] ?? 0, image };
    };
    return Promise.all(this.#bands.map(paintBand));
  }

  async counts(): Promise<Uint32Array> {
    return join(await Promise.all(this.#bands.map((band) => band.call('counts', () => ({})))));
  }

  close(): void {
    for (const band of this.#bands) band.close();
    this.#release();
  }

  #judge(): ReturnType<typeof judge> {
    const { width, height } = this.size;
    return judge(this.settings.count, width, height, this.layout.cost, this.played, this.censuses);
  }
}

function join(parts: Uint32Array[]): Uint32Array {
  if (parts.length === 1 && parts[0]) return parts[0];
  const whole = new Uint32Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
