// A graphical editor for the `ban` key. Each of the last three choices has a ring of buttons, with one button for
// each offset round the polygon. A pressed button forbids the target at that offset from that choice.
import type { Settings } from '#core';
import { button, html, setChildCount, setText } from '../dom/build.ts';
import type { Model } from '../viewer/model.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { row } from './row.ts';

/** By a choice's age: how many choices were made after it. */
const CHOICE_NAMES = ['last choice', 'one before', 'two before'];
/** More buttons than this do not fit in a circle, and are laid out in rows. On a touch screen they always are. */
const MAX_BUTTONS_IN_CIRCLE = 8;

/** The same offset, counted the shorter way round a ring of `ringSize` targets. */
export function signedOffset(offset: number, ringSize: number): number {
  return offset > ringSize / 2 ? offset - ringSize : offset;
}

function formatOffset(offset: number): string {
  return offset > 0 ? `+${offset}` : `${offset}`.replace('-', '−');
}

function bannedOffsets({ rule }: Settings, age: number): number[] {
  return rule.banned[age] ?? [];
}

function toggleBan(model: Model, age: number, offset: number): void {
  const { settings } = model;
  const before = bannedOffsets(settings, age);
  const after = before.includes(offset) ? before.filter((other) => other !== offset) : [...before, offset];

  const lists = CHOICE_NAMES.map((_, index) => (index === age ? after : bannedOffsets(settings, index)));
  const signedLists = lists.map((list) => list.map((banned) => signedOffset(banned, settings.rule.ringSize)));
  model.edit({ ban: signedLists.join(';') });
}

function offsetRing(model: Model, age: number): HTMLElement {
  const choiceName = CHOICE_NAMES[age];
  const ring = html('div', { class: 'ring' });
  const createButton = (offset: number): HTMLElement => button({ part: 'button' }, () => toggleBan(model, age, offset));

  model.subscribe(() => {
    const ringSize = model.settings.rule.ringSize;
    const banned = bannedOffsets(model.settings, age);
    for (const [offset, offsetButton] of setChildCount(ring, ringSize, createButton).entries()) {
      const text = formatOffset(signedOffset(offset, ringSize));
      setText(offsetButton, text);
      offsetButton.setAttribute('aria-label', `Forbid ${text} from the ${choiceName}`);
      offsetButton.setAttribute('aria-pressed', String(banned.includes(offset)));
      offsetButton.style.setProperty('--angle', `${(-360 * offset) / ringSize}deg`);
    }
  });
  return html('div', { role: 'group', 'aria-label': choiceName }, ring, html('span', { class: 'aside' }, choiceName));
}

export function banEditor(model: Model, { display, updates }: Pick<Viewer, 'display' | 'updates'>): HTMLElement {
  const rings = html('div', { class: 'rings' }, ...CHOICE_NAMES.map((_, age) => offsetRing(model, age)));
  const sentence = html('p', { role: 'status' });
  const warning = html('p', { class: 'error', role: 'status' });

  model.subscribe(() => {
    const { rule, avoid } = model.settings;
    const usesRows = rule.ringSize > MAX_BUTTONS_IN_CIRCLE || matchMedia('(pointer: coarse)').matches;
    rings.classList.toggle('in-rows', usesRows);

    // With no ban, the sentence says that any corner may be picked. That is false if another key restricts the choice.
    const hasBan = rings.querySelector('[aria-pressed=true]') !== null;
    const hasOtherRestriction = rule.forbid.length > 0 || rule.odds.length > 0 || avoid.length > 0;
    setText(sentence, hasOtherRestriction && !hasBan ? '' : rule.sentence);
  });
  updates.subscribe(() => {
    const { frame } = display;
    const hasDeadEnds = frame?.layout.hasDeadEnds && frame.settings.game === model.settings.game;
    setText(warning, hasDeadEnds ? 'Some runs of choices lead to a dead end, so play avoids them.' : '');
  });

  const label = 'Forbid steps round the polygon: 0 is the same corner again, and +1 the next.';
  const notes = html('div', { class: 'sentence' }, sentence, warning);
  return row(model, { label, keys: ['ban'], isWide: true }, rings, notes);
}
