// Chooses how many points each batch of a live picture plays, and when to paint, from how long earlier ones took.
// A goal is the total number of points that will have been played at the end of a batch.
import type { Layout, Size } from '#core';

/** Batches start short, and grow. Long ones are more efficient, but a new look must wait for the batch to end. */
const FIRST_BATCH_MS = 4;
const MAX_BATCH_MS = 32;
const MIN_BATCH_POINTS = 1024;
/** In the fastest games. With fewer, the first frame would look sparse. */
const FIRST_FRAME_POINTS_PER_PIXEL = 3;

const MIN_PAINT_INTERVAL_MS = 14;
const MAX_PAINT_INTERVAL_MS = 500;
/** Between paints, play gets at least this many times as long as a paint takes. */
const MIN_PLAY_TO_PAINT_RATIO = 3;
/** A paint is worthwhile once the time played has grown by this fraction. */
const PLAY_GROWTH_PER_PAINT = 1 / 2;

/** Timers are coarse, so a shorter measurement is not believed. */
const MIN_MEASURABLE_MS = 0.5;
/** The weight of each measurement in `machineRate`, which is a geometric moving average. */
const MACHINE_RATE_SMOOTHING = 0.1;
const MAX_MACHINE_RATE = 1e7;

/** Points a millisecond in the fastest games. All figures on the page share it, so a new one starts well paced. */
let machineRate = 5e5;

export class Pacer {
  readonly #cost: number;
  /** After this many points the sampler stops to plan the rest. */
  readonly #initialPoints: number;
  /** Points a millisecond, at full speed. */
  #rate: number;
  /** The total time spent playing. */
  #playMs = 0;
  #playMsAtLastPaint = Number.NEGATIVE_INFINITY;
  #lastPaintMs = 0;
  /** At a set speed, the fraction of a point that is carried over to the next frame. */
  #fractionalPoints = 0;

  constructor({ cost, initialPoints }: Layout) {
    this.#cost = cost;
    this.#initialPoints = initialPoints;
    this.#rate = machineRate / cost;
  }

  /** The longer a picture has been played, the less each batch changes it, and the less often it is painted. */
  get isPaintDue(): boolean {
    const intervalForAge = Math.min(this.#playMs * PLAY_GROWTH_PER_PAINT, MAX_PAINT_INTERVAL_MS);
    const interval = Math.max(MIN_PAINT_INTERVAL_MS, MIN_PLAY_TO_PAINT_RATIO * this.#lastPaintMs, intervalForAge);
    return this.#playMs - this.#playMsAtLastPaint >= interval;
  }

  /** The first frame must look full even on a slow machine, but must not wait for the sampler's planning. */
  firstGoal({ width, height }: Size): number {
    const wantedPoints = (FIRST_FRAME_POINTS_PER_PIXEL * width * height) / this.#cost;
    const minPoints = 2 ** Math.max(Math.floor(Math.log2(wantedPoints)), 0);
    return Math.min(Math.max(this.fullSpeedGoal(0), minPoints), this.#initialPoints);
  }

  /** The kernel is fastest on whole rounds, whose lengths are powers of two. So batches are aligned to those. */
  fullSpeedGoal(played: number): number {
    const batchMs = Math.min(FIRST_BATCH_MS + this.#playMs / 2, MAX_BATCH_MS);
    const batchLength = 2 ** Math.round(Math.log2(Math.max(this.#rate * batchMs, MIN_BATCH_POINTS)));
    const batchesDone = Math.floor(played / batchLength);
    return (batchesDone + 1) * batchLength;
  }

  /** The goal at `speed` points a second, when `elapsedMs` have passed since the last call. */
  goalAtSpeed(played: number, speed: number, elapsedMs: number): number {
    const duePoints = this.#fractionalPoints + (speed * elapsedMs) / 1000;
    const wholePoints = Math.floor(duePoints);
    this.#fractionalPoints = duePoints - wholePoints;
    return played + Math.min(wholePoints, Math.ceil(this.#rate * MAX_BATCH_MS));
  }

  recordBatch(points: number, elapsedMs: number): void {
    this.#playMs += elapsedMs;
    // The time of a small batch is mostly overhead, and says little about the rate.
    if (points < (this.#rate * FIRST_BATCH_MS) / 2) return;

    const measuredRate = points / Math.max(elapsedMs, MIN_MEASURABLE_MS);
    this.#rate = Math.sqrt(this.#rate * measuredRate);
    const correction = ((measuredRate * this.#cost) / machineRate) ** MACHINE_RATE_SMOOTHING;
    machineRate = Math.min(machineRate * correction, MAX_MACHINE_RATE);
  }

  recordPaint(elapsedMs: number): void {
    this.#playMsAtLastPaint = this.#playMs;
    this.#lastPaintMs = elapsedMs;
  }
}
