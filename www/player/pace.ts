// How many points to play next, and when to paint.
import type { Layout } from '#core';
import type { Size } from '../picture/drawing.ts';

const FIRST_TURN_MS = 4;
/** Every turn goes through all the counts, so long ones are faster. But a new look must wait for the turn to end. */
const LONGEST_TURN_MS = 24;
const FRAME_MS = 14;
const LONGEST_UNPAINTED_MS = 500;

/** Points a millisecond in the fastest games. It is learned, and shared by every figure on the page. */
let machineRate = 5e5;

export class Pace {
  /** Points a millisecond while playing flat out. */
  #rate: number;
  readonly #cost: number;
  /** Here the core stops to refine its plan, which a first frame should not wait for, and starts its rounds afresh. */
  readonly #opening: number;
  #activeMs = 0;
  #paintedAtMs = Number.NEGATIVE_INFINITY;
  #paintMs = 0;
  /** Points that a set speed has earned, and that are not played yet. */
  #earned = 0;

  constructor({ cost, opening }: Layout) {
    this.#opening = opening;
    this.#cost = cost;
    this.#rate = machineRate / cost;
  }

  /** The goal for a turn at full speed. A round, or a half or a quarter of one, is quickest to deal out. */
  flatOut(played: number): number {
    const ms = Math.min(FIRST_TURN_MS + this.#activeMs / 2, LONGEST_TURN_MS);
    const turn = 2 ** Math.round(Math.log2(Math.max(this.#rate * ms, 1024)));
    return this.#opening + (Math.floor((played - this.#opening) / turn) + 1) * turn;
  }

  /** The goal for a first frame, which must look full even on a slow machine. */
  first({ width, height }: Size): number {
    return Math.min(
      Math.max(this.flatOut(0), 2 ** Math.max(Math.floor(Math.log2((3 * width * height) / this.#cost)), 0)),
      this.#opening,
    );
  }

  /** The goal at a speed in points a second, after this long a wait. */
  atSpeed(played: number, speed: number, waitedMs: number): number {
    this.#earned += (speed * waitedMs) / 1000;
    const whole = Math.floor(this.#earned);
    this.#earned -= whole;
    return played + Math.min(whole, Math.ceil(this.#rate * LONGEST_TURN_MS));
  }

  notePlay(points: number, ms: number): void {
    this.#activeMs += ms;
    // A small turn is mostly overhead, and says nothing of the rate.
    if (points < (this.#rate * FIRST_TURN_MS) / 2) return;
    const measured = points / Math.max(ms, 0.5);
    this.#rate = Math.sqrt(this.#rate * measured);
    machineRate = Math.min(machineRate ** 0.9 * (measured * this.#cost) ** 0.1, 1e7);
  }

  notePaint(ms: number): void {
    this.#paintedAtMs = this.#activeMs;
    this.#paintMs = ms;
  }

  /** The longer a picture has been drawn, the less a frame changes it, and the more rarely it is painted. */
  get isPaintDue(): boolean {
    const wait = Math.max(FRAME_MS, 3 * this.#paintMs, Math.min(this.#activeMs / 4, LONGEST_UNPAINTED_MS));
    return this.#activeMs - this.#paintedAtMs >= wait;
  }
}
