// Formats numbers, lists and errors as English text.
import { isLinkError } from '../worker/link-error.ts';

/** From the largest to the smallest. */
const LARGE_UNITS = [
  { size: 1e12, name: 'trillion' },
  { size: 1e9, name: 'billion' },
  { size: 1e6, name: 'million' },
];
/** From here up, a number rounds to 1.00 at three significant digits. */
const ROUNDS_TO_ONE = 0.9995;

/** “12,345” or “1.23 million”. */
export function formatAmount(amount: number): string {
  const unit = LARGE_UNITS.find(({ size }) => amount >= size * ROUNDS_TO_ONE);
  if (!unit) return Math.round(amount).toLocaleString('en');
  return `${roundToDigits(amount / unit.size, 3).toLocaleString('en')} ${unit.name}`;
}

/** “1 jump” or “1,200 jumps”. */
export function formatCount(count: number, noun: string): string {
  return `${formatAmount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** “840 kB” or “15 MB”. */
export function formatBytes(bytes: number): string {
  const kilobytes = roundToDigits(bytes / 1000, 2);
  return kilobytes < 1000 ? `${kilobytes} kB` : `${kilobytes / 1000} MB`;
}

/** “2.5×” or “1.23 million×”. */
export function formatMagnification(factor: number): string {
  if (factor < 100) return `${roundToDigits(factor, 2)}×`;
  return `${formatAmount(roundToDigits(factor, 3))}×`;
}

/** “1”, “1 and 2”, or “1, 2 and 3”. */
export function formatList(items: string[], conjunction: 'and' | 'or'): string {
  if (items.length <= 1) return items.join();
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export function withoutAccents(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '');
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The text to show for anything thrown. An error in a link has a second message, which is worded for the controls. */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return isLinkError(error) ? error.problem.labeledMessage : error.message;
}

/** Rounds to this many significant digits. */
export function roundToDigits(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}
