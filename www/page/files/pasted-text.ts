// Which pasted or dropped text is opened as a file, and which is left to the field that it was put in.

const NUMBERS_IN_A_MAP = 6;
/** A link, or the path of a file that was copied. */
const ADDRESS = /^(\w+:\/\/|[/?]|[a-z]:\\|\w+=)\S*$/i;

const hasMap = (text: string): boolean => text.split(/\d[\d.]*/, NUMBERS_IN_A_MAP + 1).length > NUMBERS_IN_A_MAP;

export const isField = (target: EventTarget | null): boolean =>
  target instanceof Element && target.matches('textarea, input[type="text"]');

export function isForOpening(text: string, target: EventTarget | null): boolean {
  // No field has any use for a brace, nor for a map on each of several lines.
  if (text.includes('{')) return true;
  if (isField(target)) return text.split('\n', 1000).filter(hasMap).length > 1;
  return hasMap(text) && !ADDRESS.test(text.trim());
}
