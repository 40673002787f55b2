// The sentences of step mode and the target game. They are worded for a twelve-year-old.
import type { Circle, Point, Settings, StepState } from '#core';
import { capitalize, formatAmount, formatCount, formatList, roundToDigits } from '../dom/format.ts';

/** More forbidden targets than this are not named one by one. */
const MAX_NAMED_TARGETS = 4;

const AT_START = 'The point is at the start.';
const LEFT_A_DOT = 'The point left a dot where it landed.';
const RESTARTED = 'That jump sent the point off to infinity, so it started afresh.';

export interface Narration {
  /** What has just happened. */
  headline: string;
  /** What follows from it, or what the reader can do next. */
  detail: string;
}

/** In the target game, `shortestPath` lists the jumps that remain on a shortest path to the goal. */
export function hasReachedGoal({ shortestPath }: StepState): boolean {
  return shortestPath?.length === 0;
}

export function narrate(state: StepState, settings: Settings): Narration {
  if (settings.goal.length > 0) return narrateTargetGame(state, settings);
  if (settings.sequence) return narrateSequence(state, settings);
  return narrateRandomPlay(state, settings);
}

export function hasMarkers({ polygon, definingKey }: Settings): boolean {
  return polygon !== undefined || definingKey === 'circles';
}

function narrateRandomPlay(state: StepState, settings: Settings): Narration {
  const { jumps, chosen, picked } = state;
  const { targetNames } = settings;
  if (jumps === 0) {
    // The first word of a target's name is its kind, such as “corner”.
    const targetKind = targetNames[0]?.split(' ')[0];
    const howToJump = hasMarkers(settings)
      ? `Roll the dice, or tap a ${targetKind} to be the dice yourself.`
      : 'Roll the dice to make it jump.';
    return { headline: AT_START, detail: `${howToJump} Tap anywhere else to move the start.` };
  }
  if (chosen === undefined) {
    return { headline: 'Every jump from here is blocked.', detail: 'Drag the start somewhere else.' };
  }

  const chooser = picked === chosen ? 'you' : 'the dice';
  const wasPickRefused = picked !== undefined && picked !== chosen;
  const refusedPick = wasPickRefused ? `The link asks for ${targetNames[picked]}, which was not allowed. ` : '';
  return {
    headline: `Jump ${formatAmount(jumps)}: ${chooser} picked ${targetNames[chosen]}.`,
    detail: refusedPick + describeNextJump(state, settings),
  };
}

function describeNextJump({ unblocked, chosen, hasRestarted }: StepState, settings: Settings): string {
  if (hasRestarted) return RESTARTED;
  const { targetNames } = settings;
  const forbidden = hasMarkers(settings) ? targetNames.filter((_, target) => !unblocked.includes(target)) : [];
  if (forbidden.length === 0) return LEFT_A_DOT;
  if (forbidden.length > MAX_NAMED_TARGETS) return 'The next jump cannot go to any that is crossed out.';
  if (settings.definingKey === 'circles') {
    return `The point was reflected into it, so the next pick cannot be ${formatList(forbidden, 'or')}.`;
  }

  const forbidsOnlyRepeat = forbidden.length === 1 && chosen !== undefined && forbidden[0] === targetNames[chosen];
  return `So the next jump cannot go to ${formatList(forbidden, 'or')}${forbidsOnlyRepeat ? ' again' : ''}.`;
}

function narrateSequence(
  { jumps, chosen, isAfterBreak, hasRestarted }: StepState,
  { sequence, targetNames, count }: Settings,
): Narration {
  const chooser = sequence?.hasLetters ? 'the sequence' : 'the dice';
  if (chosen === undefined) {
    return { headline: AT_START, detail: `Nothing is left to chance: ${chooser} will pick each jump.` };
  }
  let outcome = LEFT_A_DOT;
  if (isAfterBreak) outcome = 'After a break, the point set out from the start again.';
  if (hasRestarted) outcome = RESTARTED;
  return {
    headline: `Jump ${formatAmount(jumps)}: ${chooser} picked ${targetNames[chosen]}.`,
    detail: jumps === count ? `${outcome} That was the last jump.` : outcome,
  };
}

function narrateTargetGame(state: StepState, { polygon }: Settings): Narration {
  const { jumps, fewestJumps } = state;
  const bestScore = fewestJumps === undefined ? '' : `It can be done in ${formatCount(fewestJumps, 'jump')}.`;
  if (hasReachedGoal(state)) {
    return {
      headline: `You got there in ${formatCount(jumps, 'jump')}!`,
      detail: jumps === fewestJumps ? 'Nobody can do it in fewer.' : bestScore,
    };
  }
  if (jumps === 0) {
    const shape = polygon?.vertices.length === 3 ? 'triangle' : 'shape';
    return {
      headline: `Get the point into the colored ${shape}.`,
      detail: `Tap a corner to jump toward it. ${bestScore}`,
    };
  }
  return { headline: `${formatCount(jumps, 'jump')} so far.`, detail: bestScore };
}

/** `path` is the jumps that remain on a shortest path to the goal. */
export function describeHint(path: number[], { targetNames, goal }: Settings): string {
  const last = targetNames[goal[0] ?? 0];
  const next = targetNames[path[0] ?? 0];
  return `Think backward: the target is in the big part at ${last}, so that is your last jump. Next, try ${next}.`;
}

/** Says why the next jump cannot go to `target`. */
export function describeForbidden(target: number, state: StepState, settings: Settings): string {
  const name = capitalize(settings.targetNames[target] ?? '');
  return `${name} is not allowed now. ${reasonForbidden(target, state, settings)}`;
}

function reasonForbidden(target: number, { allowed, to }: StepState, settings: Settings): string {
  const { mobius, weights, rule, avoid, fields } = settings;
  const circle = mobius?.circles[target];
  if (circle && isInDisc(to, circle)) return 'The point is inside it, and is only ever reflected inward.';
  // If the rule allows the target, an obstacle blocks it.
  if (allowed.includes(target)) {
    const hasOnlyCondition = fields.allow && !fields.hole && !fields.cutout && !fields.avoid;
    if (hasOnlyCondition) return `The point may jump only if ${fields.allow}.`;
    return avoid.length > 0 ? 'It is too near or too far for this game.' : 'The point would land where it may not.';
  }
  if (weights[target] === 0) return 'Its weight is 0, so it is never picked.';
  if (rule.forbid.length > 0 || rule.odds.length > 0) return 'The rule bars it after the jumps just made.';
  return `The rule: ${rule.sentence}`;
}

function isInDisc([x, y]: Point, { center, radius }: Circle): boolean {
  return Math.sign(radius) * Math.hypot(x - center[0], y - center[1]) < radius;
}

/** Gives an upper bound on the distance from the point to the attractor. */
export function describeDistanceBound({ bound, jumps }: StepState): string {
  if (!bound) return 'In this game, no simple formula says how fast the point nears the fractal.';

  const factor = formatShort(bound.contraction);
  const perJump = `Each jump multiplies the distance to the fractal by ${factor} or less.`;
  const relative = jumps
    ? `${factor}${superscript(jumps)} = ${formatShort(bound.totalContraction)} of what it was, or `
    : '';
  const absolute = `${formatShort(bound.pixels)} pixels`;
  const settled = `below one pixel from jump ${formatAmount(bound.settledAt)} on`;
  return `${perJump} Now it is at most ${relative}${absolute}, and ${settled}.`;
}

/** “0.125” or “2e-7”. */
function formatShort(value: number): string {
  const isTiny = value > 0 && value < 1e-3;
  return isTiny ? value.toExponential(0) : String(roundToDigits(value, 3));
}

function superscript(exponent: number): string {
  return [...`${exponent}`].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]).join('');
}
