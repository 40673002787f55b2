// What step mode says, in words for a twelve-year-old.
import type { Moment, Settings } from '#core';
import { capitalized, counted, formatAmount, listed } from '../dom/format.ts';

const MOST_NAMED = 4;

/** What has just happened, and what comes next. */
export function story(moment: Moment, settings: Settings): [string, string] {
  if (settings.goal.length) return storyOfGoal(moment, settings);
  if (settings.sequence) return storyOfSequence(moment, settings);
  const { jumps, chosen, picked } = moment;
  const { names, polygon } = settings;
  if (jumps === 0) {
    const ways = polygon
      ? `Roll the dice, or tap a ${names[0]?.split(' ')[0]} to be the dice yourself.`
      : 'Roll the dice to make it jump.';
    return ['The point is at the start.', `${ways} Tap anywhere else to move the start.`];
  }
  if (chosen === undefined) return ['Every jump from here is blocked.', 'Drag the start somewhere else.'];
  const who = picked === chosen ? 'you' : 'the dice';
  const overruled =
    picked === undefined || picked === chosen ? '' : `The link asks for ${names[picked]}, which was not allowed. `;
  return [`Jump ${formatAmount(jumps)}: ${who} picked ${names[chosen]}.`, overruled + whatIsLeft(moment, settings)];
}

function whatIsLeft({ open, chosen }: Moment, { names, polygon }: Settings): string {
  const closed = polygon ? names.flatMap((name, target) => (open.includes(target) ? [] : name)) : [];
  if (closed.length === 0) return 'The point left a dot where it landed.';
  if (closed.length > MOST_NAMED) return 'The next jump cannot go to any that is crossed out.';
  return `So the next jump cannot go to ${listed(closed).replace(' and ', ' or ')}${closed.join() === names[chosen ?? -1] ? ' again' : ''}.`;
}

function storyOfSequence(
  { jumps, chosen, isAfterBreak }: Moment,
  { sequence, names, count }: Settings,
): [string, string] {
  const who = sequence?.hasLetters ? 'the sequence' : 'the dice';
  if (chosen === undefined)
    return ['The point is at the start.', `Nothing is left to chance: ${who} will pick each jump.`];
  const how = isAfterBreak
    ? 'After a break, the point set out from the start again.'
    : 'The point left a dot where it landed.';
  return [
    `Jump ${formatAmount(jumps)}: ${who} picked ${names[chosen]}.`,
    jumps === count ? `${how} That was the last jump.` : how,
  ];
}

function storyOfGoal({ jumps, best, way }: Moment, { polygon }: Settings): [string, string] {
  const record = best === undefined ? '' : `It can be done in ${counted(best, 'jump')}.`;
  if (way?.length === 0) {
    return [`You got there in ${counted(jumps, 'jump')}!`, jumps === best ? 'Nobody can do it in fewer.' : record];
  }
  const shape = polygon?.vertices.length === 3 ? 'triangle' : 'shape';
  if (jumps === 0) return [`Get the point into the colored ${shape}.`, `Tap a corner to jump toward it. ${record}`];
  return [`${counted(jumps, 'jump')} so far.`, record];
}

export function hintFor(way: number[], { names, goal }: Settings): string {
  return `Think backward: the target is in the big part at ${names[goal[0] ?? 0]}, so that is your last jump. Next, try ${names[way[0] ?? 0]}.`;
}

export function whyForbidden(target: number, { allowed }: Moment, { names, polygon, rule, avoid }: Settings): string {
  const lead = `${capitalized(names[target] ?? '')} is not allowed now.`;
  if (allowed.includes(target))
    return `${lead} ${avoid.length ? 'It is too near or too far for this game.' : 'The point would land where it may not.'}`;
  if (polygon?.weights[target] === 0) return `${lead} Its weight is 0, so it is never picked.`;
  if (rule.forbid.length || rule.odds.length) return `${lead} The rule bars it after the jumps just made.`;
  return `${lead} The rule: ${rule.sentence}`;
}

function raised(exponent: number): string {
  return [...`${exponent}`].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]).join('');
}

export function howClose({ bound, jumps }: Moment): string {
  if (!bound) return 'In this game, no simple formula says how fast the point nears the fractal.';
  const short = (value: number): string =>
    value < 1e-3 && value > 0 ? value.toExponential(0) : String(Number(value.toPrecision(3)));
  const { shrink, power, pixels, settledAt } = bound;
  const now = jumps ? `${short(shrink)}${raised(jumps)} = ${short(power)} of what it was, or ` : '';
  const each = `Each jump multiplies the distance to the fractal by ${short(shrink)} or less.`;
  return `${each} Now it is at most ${now}${short(pixels)} pixels, and below one pixel from jump ${formatAmount(settledAt)} on.`;
}
