// A figure's building-up: a few slow jumps, and then faster and faster. The live one and the filmed one share it.
import { freshSeed, momentAt, readSettings, type Settings, startSeenAt } from '#core';

export const BUILDUP_MS = 10_000;
const FIRST_JUMP_MS = 1000;
const SLOW_JUMP_MS = 850;
/** The jumps that are slow enough to follow one by one. */
export const SLOW_JUMPS = 4;
/** Beyond these, a single jump is only a flicker. */
export const MOST_JUMPS_SHOWN = 30;
const SEEDS_TRIED = 5;
/** About a live picture's first frame, to which it gives way. */
const USUAL_JUMPS = 2 ** 23;
/** Where the slow jumps end. */
export const RUSH_MS = FIRST_JUMP_MS + (SLOW_JUMPS - 1) * SLOW_JUMP_MS;

/** How many jumps have been made at some time. */
export function jumpsAt(ms: number, count = USUAL_JUMPS): number {
  const all = Math.min(count, USUAL_JUMPS);
  if (ms < RUSH_MS) return Math.min(Math.max(Math.floor((ms - FIRST_JUMP_MS) / SLOW_JUMP_MS) + 1, 0), all);
  // It starts gently, since the first thousand jumps are where the shape appears.
  const part = Math.min((ms - RUSH_MS) / (BUILDUP_MS - RUSH_MS), 1);
  return Math.min(Math.round(SLOW_JUMPS * (all / SLOW_JUMPS) ** (0.3 * part + 0.7 * part ** 2)), all);
}

/** How much of the plane the slow jumps get round. */
function spreadOf({ link }: Settings): number {
  const landings = momentAt(link, 0n, SLOW_JUMPS, 1)?.landings ?? [];
  const span = (axis: 0 | 1): number =>
    Math.max(...landings.map((at) => at[axis])) - Math.min(...landings.map((at) => at[axis]));
  return span(0) * span(1);
}

/**
 * The same figure in step mode, from a start on the figure itself, so that no stray dot is left.
 * Of a few seeds it takes the one whose first jumps show the most. Throws if the game is too slow for step mode.
 */
export function fromOnePoint({ link, game, polygon, fields, sequence }: Settings): Settings {
  if (sequence) return readSettings(link, ['start', sequence.center.join(), 'step', '0', 'speed', '']);
  const anywhere = readSettings(game, ['start', startSeenAt(game, ...(polygon?.vertices[0] ?? [0, 0]))]);
  const start = (momentAt(anywhere.link, BigInt(fields.seed ?? freshSeed()), 200, 1)?.place ?? [0, 0]).join();
  const seeds = fields.seed ? [fields.seed] : Array.from({ length: SEEDS_TRIED }, () => `${freshSeed()}`);
  const tries = seeds.map((seed) =>
    readSettings(link, [
      'start',
      start,
      'seed',
      seed,
      'step',
      '0',
      'picks',
      '',
      'goal',
      '',
      'speed',
      '',
      'whole',
      'off',
    ]),
  );
  const spreads = tries.map(spreadOf);
  return tries[spreads.indexOf(Math.max(...spreads))] ?? (tries[0] as Settings);
}
