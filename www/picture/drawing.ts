// One picture in the making, spread over the workers in bands of rows.
import { judge, type Layout, type Rows, type Settings } from '#core';
import { lentFile } from '../worker/lent-files.ts';
import { Crew, type Order } from './crew.ts';
import { imageOf } from './image.ts';
import { despiteLosses, holdWorkers } from './workers.ts';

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
  /** A lit surface is then traced roughly, and no points are played under it. */
  isDraft?: boolean;
  /** Closed as this one opens, unless the link is bad. */
  replaces?: Drawing | undefined;
}

export class Drawing {
  readonly settings: Settings;
  readonly size: Size;
  readonly layout: Layout;
  played = 0;
  /** As of the last `survey`. */
  standing: ReturnType<typeof judge>;
  censuses: Uint32Array = new Uint32Array();
  readonly #order: Order;
  readonly #release: () => void;
  #crew: Crew;
  #isClosed = false;
  #surveyedAt = 0;

  private constructor(settings: Settings, order: Order, crew: Crew, release: () => void) {
    this.settings = settings;
    this.size = { width: order.width, height: order.height };
    this.layout = crew.layout;
    this.#order = order;
    this.#crew = crew;
    this.#release = release;
    this.standing = this.#judge();
  }

  static async open(
    settings: Settings,
    { width, height, rows = [0, height], workers, seed, phase = 0, isDraft = false, replaces }: DrawingOptions,
  ): Promise<Drawing> {
    const release = holdWorkers();
    try {
      const order = {
        link: settings.link,
        file: lentFile(settings.sequence?.file),
        width,
        height,
        rows,
        seed,
        phase,
        isDraft,
        workers,
      };
      const crew = await Crew.open(order, replaces ? replaces.#crew : undefined);
      replaces?.close();
      return new Drawing(settings, order, crew, release);
    } catch (error) {
      release();
      throw error;
    }
  }

  /**
   * Plays on, but no further than the next point at which the picture might be done. Returns the workers' time.
   * In a gradual play the points are there to be watched, so a surface does not cover them until the end.
   */
  async playToward(goal: number, isGradual = false): Promise<number> {
    const stop = Math.min(goal, this.standing.nextCheck);
    const mayBeLast = stop >= Math.min(this.standing.nextCheck, this.settings.step ?? stop + 1);
    // A first frame does not wait for the trace, unless that is all there is to see.
    const isTracing = mayBeLast || (this.layout.isTraced ? !isGradual : this.played > 0);
    const ms = await this.#withCrew((crew) => crew.play(this.played, stop, isTracing));
    this.played = stop;
    if (stop === this.standing.nextCheck) await this.survey();
    else this.standing = this.#judge();
    return ms;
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
    const censuses = await this.#withCrew(async (crew) => {
      await crew.gather();
      return crew.ask('census', () => ({}));
    });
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
    const painting = (band: number) => {
      const spare = spares[band]?.image.data.buffer;
      return { link, isDarkTheme, censuses, played: this.played, spare: spare?.byteLength ? spare : undefined };
    };
    const bands = await this.#withCrew((crew) => crew.ask('paint', painting));
    return bands.map(({ buffer, length }, band) => ({
      top: this.#crew.layout.bands[band]?.[0] ?? 0,
      image: imageOf(new Uint8ClampedArray(buffer, 0, length), this.size.width),
    }));
  }

  async counts(): Promise<Uint32Array> {
    await this.survey();
    return join(await this.#withCrew((crew) => crew.ask('counts', () => ({}))));
  }

  close(): void {
    this.#isClosed = true;
    this.#crew.close();
    this.#release();
  }

  /** When a worker is lost, a new crew plays the picture again up to here. */
  #withCrew<T>(task: (crew: Crew) => Promise<T>): Promise<T> {
    return despiteLosses(async (isRetry) => {
      if (isRetry) {
        this.#crew.close();
        this.#crew = await Crew.open(this.#order, undefined);
        if (this.#isClosed) this.#crew.close();
        await this.#crew.play(0, this.played, true);
        await this.#crew.gather();
      }
      return task(this.#crew);
    });
  }

  #judge(): ReturnType<typeof judge> {
    const { width, height } = this.size;
    const { cost, usualCount } = this.layout;
    return judge(this.settings.count ?? usualCount, width, height, cost, this.played, this.censuses);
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
