// The Atlas dialog: thumbnails of the current polygon or solid under each rule, and at a range of ratios.
import { catalog, readSettings, type Settings } from '#core';
import { signedOffset } from '../../controls/ban-editor.ts';
import { button, html } from '../../dom/build.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { type Dialog, showDialog } from '../dialog/dialog.ts';
import type { Card } from './thumbnail-card.ts';
import { cardList, thumbnailGrid } from './thumbnail-grid.ts';

const PAGE_SIZE = 24;
/** A ring of n targets has 2ⁿ − 1 bans. A larger ring than this gets a random sample of them. */
const MAX_ENUMERATED_RING = 10;
const SAMPLE_SIZE = 10 * PAGE_SIZE;
/** The probability that an offset is banned rises over this range, from the first of the sample to the last. */
const BAN_PROBABILITY = { first: 0.3, last: 0.9 };
const RATIO_PERCENTAGES = [
  30, 35, 40, 45, 50, 53, 56, 59, 62, 65, 68, 72, 76, 82, 120, 127, 133, 138, 144, 150, 155, 160, 165, 175,
];

interface Tab {
  label: string;
  createCards(): Card[];
}

export function showAtlas(viewer: Viewer): void {
  const { settings } = viewer.model;
  // A sequence ignores bans, so it gets the pentagon's atlas, as a game with no polygon does.
  const hasOwnAtlas = settings.polygon !== undefined && !settings.sequence;
  const base = hasOwnAtlas ? settings : readSettings('n=5');

  const shapeName = base.space?.solid ? 'this solid' : 'this polygon';
  const title = `Atlas of ${hasOwnAtlas ? shapeName : 'the pentagon'}`;
  showDialog({ title, className: 'wide' }, (dialog) => atlasContent(viewer, dialog, base));
}

function atlasContent(viewer: Viewer, dialog: Dialog, base: Settings): HTMLElement[] {
  const isSolid = Boolean(base.space?.solid);
  const tabs = [isSolid ? rulesTab(base) : bansTab(base), ratiosTab(base)];
  const explanation = isSolid
    ? 'On a solid, two corners are neighbors if they share an edge.'
    : 'A ban forbids steps round the polygon from the last choice: 0 is the same corner, and 1 the next.';

  const tabButtons = tabs.map((tab) => button({ class: 'chip' }, () => selectTab(tab), tab.label));
  const tabContent = html('div');
  function selectTab(tab: Tab): void {
    for (const [index, element] of tabButtons.entries()) {
      element.setAttribute('aria-pressed', String(tabs[index] === tab));
    }
    tabContent.replaceChildren(thumbnailGrid(viewer, dialog, cardList(tab.createCards(), PAGE_SIZE)));
  }
  tabButtons[0]?.click();

  return [html('div', { class: 'inputs' }, ...tabButtons), html('p', { class: 'aside' }, explanation), tabContent];
}

function rulesTab({ game }: Settings): Tab {
  const rules = catalog().rules.filter(({ suitsSolid }) => suitsSolid);
  return {
    label: 'Every rule',
    createCards: () =>
      rules.map(({ name, label }) => ({ title: label, link: readSettings(game, { rule: name }).link })),
  };
}

function ratiosTab({ game }: Settings): Tab {
  const toCard = (percentage: number): Card => ({
    title: `ratio ${percentage / 100}`,
    link: readSettings(game, { r: `${percentage}%` }).link,
  });
  return { label: 'A range of ratios', createCards: () => RATIO_PERCENTAGES.map(toCard) };
}

/** A ban is a set of forbidden offsets from the last target, counted around the ring of targets. */
function bansTab({ game, polygon }: Settings): Tab {
  const ringSize = polygon?.ringSize ?? 3;
  const isSampled = ringSize > MAX_ENUMERATED_RING;
  const toCard = (ban: number[]): Card => ({
    title: ban.length > 0 ? `ban ${ban.join(', ')}` : 'no ban',
    link: readSettings(game, { ban: ban.join(), when: '' }).link,
  });

  const createCards = (): Card[] => {
    const offsets = Array.from({ length: ringSize }, (_, offset) => signedOffset(offset, ringSize));
    const bans = isSampled ? randomSubsets(offsets) : properSubsets(offsets);
    return bans.sort((a, b) => a.length - b.length).map(toCard);
  };
  return { label: isSampled ? 'A sample of bans' : 'Every ban', createCards };
}

/** Every subset but the full one, which would ban every jump. */
function properSubsets(offsets: number[]): number[][] {
  const subsetCount = 2 ** offsets.length - 1;
  return Array.from({ length: subsetCount }, (_, bitMask) => offsets.filter((_, bit) => (bitMask >> bit) & 1));
}

function randomSubsets(offsets: number[]): number[][] {
  const { first, last } = BAN_PROBABILITY;
  return Array.from({ length: SAMPLE_SIZE }, (_, index) => {
    const probability = first + ((last - first) * index) / SAMPLE_SIZE;
    return offsets.filter(() => Math.random() < probability);
  });
}
