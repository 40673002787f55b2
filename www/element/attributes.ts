// Reads the attributes of a <chaos-game> element as settings, and as edits to settings.
import { catalog, type Key, readSettings, type Settings } from '#core';
import { type Changes, keysOf } from '../viewer/model.ts';
import { readSettingsWithSource } from './sequence-source.ts';

/** The attributes that hold a whole link. Frameworks set `value` as an attribute until the element is defined. */
const LINK_ATTRIBUTES = ['value', 'link'];
/** The keys that an empty value turns on, as with a boolean attribute. */
const BOOLEAN_KEYS: Key[] = ['markers', 'bare', 'spin', 'dive', 'whole'];
/** The key may follow a semicolon, which ends `&amp;`. */
const CONTROLS_KEY = /(?:^|[?&#;])[\s+]*controls[\s+]*=([^&#]*)/gi;
/** A link that has passed through a redirect is encoded twice. */
const PERCENT_ESCAPE = /%(?:25)?([\da-f]{2})/gi;

/** An attribute that sets one key of the link. */
interface KeyAttribute {
  name: string;
  key: Key;
}

let cachedKeyAttributes: KeyAttribute[] | undefined;

/** The core must have loaded. */
function keyAttributes(): KeyAttribute[] {
  if (!cachedKeyAttributes) {
    // The `controls` attribute is not part of the figure's link. `controlNames` reads it.
    const keys = catalog().keys.filter((key) => key !== 'controls');
    cachedKeyAttributes = [...keys.map((key) => ({ name: key, key })), { name: 'colour', key: 'color' }];
  }
  return cachedKeyAttributes;
}

/** The values of those of these attributes that the element has. */
function valuesOf(host: Element, attributes: KeyAttribute[]): Changes {
  const values: Changes = {};
  for (const { name, key } of attributes) {
    const value = host.getAttribute(name);
    if (value !== null) values[key] = value;
  }
  return values;
}

/** The controls to show, in lower case and without repeats. The core must have loaded. */
export function controlNames(host: Element): string[] {
  return readControlNames(host, (link) => readSettings(link).fields.controls?.replaceAll(';', ' '));
}

/** As `controlNames`, but without the core. It does not check the link, so it serves only to reserve space. */
export function predictControlNames(host: Element): string[] {
  return readControlNames(host, (link) => {
    const decoded = link.replace(PERCENT_ESCAPE, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
    return [...decoded.matchAll(CONTROLS_KEY)].at(-1)?.[1]?.replace(/[^a-z]/gi, ' ');
  });
}

/** The `controls` attribute comes first if it has a value, and then the `controls` key of a link attribute. */
function readControlNames(host: Element, controlsOfLink: (link: string) => string | undefined): string[] {
  const links = LINK_ATTRIBUTES.flatMap((name) => host.getAttribute(name) ?? []);
  const list = host.getAttribute('controls')?.trim() || links.map(controlsOfLink).find(Boolean);
  return [...new Set(list?.toLowerCase().match(/[^\s,]+/g))];
}

/** The text of the `value` or `link` attribute. */
export function linkAttribute(host: Element): string {
  return LINK_ATTRIBUTES.map((name) => host.getAttribute(name)).find((link) => link !== null) ?? '';
}

export function includesLinkAttribute(names: Set<string>): boolean {
  return LINK_ATTRIBUTES.some((name) => names.has(name));
}

/** The settings of the link attribute, with the key attributes applied on top. */
export function settingsFromAttributes(host: Element): Settings {
  return readSettingsWithSource(host, linkAttribute(host), valuesOf(host, keyAttributes()));
}

/**
 * The edit that applies some changed attributes, and leaves every other key as the reader has set it.
 * `before` and `after` are the results of `settingsFromAttributes` before and after the change.
 */
export function editForAttributes(
  host: Element,
  changedNames: Set<string>,
  before: Settings,
  after: Settings,
): Changes {
  const changed = keyAttributes().filter(({ name }) => changedNames.has(name));
  const removedKeys = changed.filter(({ name }) => !host.hasAttribute(name)).map(({ key }) => key);
  const changes: Changes = {};

  if (changedNames.has('src') && !after.fields.sequence) changes.dice = after.fields.dice ?? 'random';
  for (const key of keysToRestore(removedKeys, before, after)) {
    changes[key] = after.fields[key] ?? defaultValue(key, after);
  }
  return { ...changes, ...valuesOf(host, changed) };
}

/** The text that resets a key which the link of these settings does not have. */
function defaultValue(key: Key, { isWhole }: Settings): string {
  if (key === 'whole' && isWhole) return 'on';
  return BOOLEAN_KEYS.includes(key) ? 'off' : '';
}

/** Removing an attribute restores its own key, and any others that it had overridden. */
function keysToRestore(removedKeys: Key[], before: Settings, after: Settings): Key[] {
  if (removedKeys.length === 0) return [];
  const allKeys = keysOf({ ...before.fields, ...after.fields });
  const differingKeys = allKeys.filter((key) => before.fields[key] !== after.fields[key]);
  const keys = [...removedKeys.filter((key) => key !== 'preset'), ...differingKeys];

  // A named rule sets both `ban` and `when`, so resetting those would undo it.
  return after.fields.rule ? keys.filter((key) => key !== 'ban' && key !== 'when') : keys;
}
