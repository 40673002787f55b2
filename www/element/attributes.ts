// What an element's attributes say.
import { catalog, type Settings } from '#core';
import { html } from '../dom/build.ts';
import type { Changes } from '../viewer/model.ts';
import { readWithSource } from './source.ts';

/** Attributes that stand for a whole figure. Frameworks write `value` as one until the element is defined. */
const WHOLE = ['value', 'link'];
const SWITCHES = ['markers', 'bare'];

let keys: string[] | undefined;

function keyAttributes(): string[] {
  // `controls` is a key only for an iframe, which has no attributes.
  keys ??= [...catalog().keys.filter((key) => key !== 'controls'), 'colour'];
  return keys;
}

export function controlNames(host: Element): string[] {
  return [...new Set((host.getAttribute('controls') ?? '').toLowerCase().match(/[^\s,]+/g))];
}

export function wholeLinkOf(host: Element): string {
  return WHOLE.map((name) => host.getAttribute(name)).find((link) => link !== null) ?? '';
}

export function settingsOf(host: Element): Settings {
  const given = keyAttributes().filter((key) => host.hasAttribute(key));
  return readWithSource(
    host,
    wholeLinkOf(host),
    given.flatMap((key) => [key, host.getAttribute(key) ?? '']),
  );
}

export function replacesFigure(names: Set<string>): boolean {
  return WHOLE.some((name) => names.has(name));
}

/**
 * What these attributes' changes do, leaving all else as the reader has it. One that is removed uncovers what it hid:
 * the difference between what the attributes said `before` and say `now`.
 */
export function changesBy(host: Element, names: Set<string>, before: Settings, now: Settings): Changes {
  const changed = keyAttributes().filter((key) => names.has(key));
  const removed = changed.filter((key) => !host.hasAttribute(key) && key !== 'preset');
  const all = changed.some((key) => !host.hasAttribute(key)) ? Object.keys({ ...before.fields, ...now.fields }) : [];
  const uncovered = [...removed, ...all.filter((key) => before.fields[key] !== now.fields[key])]
    // A rule's name stands for both of these.
    .filter((key) => !(now.fields.rule && (key === 'ban' || key === 'when')));
  return Object.fromEntries([
    ...(names.has('src') && !now.fields.sequence ? [['dice', now.fields.dice ?? 'random']] : []),
    ...uncovered.map((key) => [key, now.fields[key] ?? (SWITCHES.includes(key) ? 'off' : '')]),
    ...changed.filter((key) => host.hasAttribute(key)).map((key) => [key, host.getAttribute(key)]),
  ]);
}

/** From the `playground` attribute, or else from a link that is a whole address. */
export function playgroundOf(host: Element): string | undefined {
  const link = wholeLinkOf(host).trim();
  const given = host.getAttribute('playground') ?? (/^https?:\/\//i.test(link) ? link : undefined);
  if (given === undefined) return undefined;
  const { protocol, href } = html('a', { href: given });
  return ['http:', 'https:', 'file:'].includes(protocol) ? href : undefined;
}
