// The timeline and the settings of the build-up animation: a few slow jumps, and then more and more at a time.
// The live animation and the exported one share them.
import { freshSeed, type KeyValues, readSettings, type Settings, startSeenAt, stepStateAt } from '#core';

export const BUILD_UP_MS = 10_000;
/** How many jumps are slow enough to follow one by one. */
export const SLOW_JUMPS = 4;
const FIRST_JUMP_MS = 1000;
const SLOW_JUMP_MS = 850;
/** The time of the last slow jump. */
export const SLOW_PHASE_MS = FIRST_JUMP_MS + (SLOW_JUMPS - 1) * SLOW_JUMP_MS;
/** Later jumps come too fast to be worth marking. */
export const MAX_MARKED_JUMPS = 30;
/** About as many as in the first frame of the live picture, which follows the animation. */
const MAX_JUMPS = 2 ** 23;

/** After this many jumps from anywhere, the walker is on the attractor. */
const BURN_IN_JUMPS = 200;
const SEEDS_TO_TRY = 5;

/** How many jumps have been made `elapsedMs` into the animation. `count` is the link's. */
export function jumpsAt(elapsedMs: number, count = MAX_JUMPS): number {
  const jumps = elapsedMs < SLOW_PHASE_MS ? slowJumpsAt(elapsedMs) : fastJumpsAt(elapsedMs, count);
  return Math.min(jumps, count, MAX_JUMPS);
}

function slowJumpsAt(elapsedMs: number): number {
  return Math.max(Math.floor((elapsedMs - FIRST_JUMP_MS) / SLOW_JUMP_MS) + 1, 0);
}

/** The growth is exponential, and eased in, because the shape appears within the first thousand jumps. */
function fastJumpsAt(elapsedMs: number, count: number): number {
  const fraction = Math.min((elapsedMs - SLOW_PHASE_MS) / (BUILD_UP_MS - SLOW_PHASE_MS), 1);
  const eased = 0.3 * fraction + 0.7 * fraction ** 2;
  const totalGrowth = Math.min(count, MAX_JUMPS) / SLOW_JUMPS;
  return Math.round(SLOW_JUMPS * totalGrowth ** eased);
}

/**
 * The same figure in step mode, before its first jump. Unless the link has a seed, it gets the one of several whose
 * slow jumps are spread most widely. Throws a `LinkError` if the game converges too slowly for step mode.
 */
export function buildUpSettings(settings: Settings): Settings {
  const { link, fields, sequence } = settings;
  if (sequence) return readSettings(link, { start: sequence.center.join(), step: '0', speed: '' });

  const start = startOnAttractor(settings);
  const stepMode: KeyValues = { start, step: '0', picks: '', goal: '', speed: '', whole: 'off' };
  const seeds = fields.seed ? [fields.seed] : Array.from({ length: SEEDS_TO_TRY }, () => `${freshSeed()}`);
  const candidates = seeds.map((seed) => readSettings(link, { ...stepMode, seed }));

  const areas = candidates.map(areaOfSlowJumps);
  return candidates[areas.indexOf(Math.max(...areas))] ?? (candidates[0] as Settings);
}

/** A value for the `start` key. From any start off the attractor, the first jumps would leave stray dots. */
function startOnAttractor({ game, polygon, fields }: Settings): string {
  const [x, y] = polygon?.vertices[0] ?? [0, 0];
  const { link } = readSettings(game, { start: startSeenAt(game, x, y) });
  const state = stepStateAt(link, BigInt(fields.seed ?? freshSeed()), BURN_IN_JUMPS, 1);
  return (state?.coordinates ?? [0, 0]).join();
}

/** The area of the bounding box of the points where the slow jumps land. The link must have a seed. */
function areaOfSlowJumps({ link }: Settings): number {
  const points = stepStateAt(link, 0n, SLOW_JUMPS, 1)?.firstPoints ?? [];
  const spanOf = (values: number[]): number => Math.max(...values) - Math.min(...values);
  return spanOf(points.map(([x]) => x)) * spanOf(points.map(([, y]) => y));
}
