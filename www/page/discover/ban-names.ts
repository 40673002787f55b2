// Says in words which corners a ban forbids.
import { formatList } from '../../dom/format.ts';

/** `offsets` are signed steps from the last corner, round a ring of `ringSize` of them. */
export function describeBan(offsets: number[], ringSize: number): string {
  if (offsets.length === 0) return 'Any corner';
  const distances = [...new Set(offsets.map(Math.abs))].sort((a, b) => a - b);
  const names = distances.map((distance) => nameAtDistance(distance, offsets, ringSize));
  return `Never ${formatList(names, 'or')}`;
}

function nameAtDistance(distance: number, offsets: number[], ringSize: number): string {
  if (distance === 0) return 'the same';
  if (2 * distance === ringSize) return 'the opposite';

  const isAhead = offsets.includes(distance);
  const isBehind = offsets.includes(-distance);
  if (isAhead && isBehind) return distance === 1 ? 'a neighbor' : `${distance} away`;
  if (isAhead) return distance === 1 ? 'the next' : `${distance} ahead`;
  return distance === 1 ? 'the previous' : `${distance} back`;
}
