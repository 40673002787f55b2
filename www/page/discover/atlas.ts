// The Atlas dialog: thumbnails of a polygon or solid under each rule, and at a range of ratios.
import { catalog, readSettings, type Settings } from '#core';
import { signedOffset } from '../../controls/ban-editor.ts';
import { button, html } from '../../dom/build.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { type Dialog, showDialog } from '../dialog/dialog.ts';
import { describeBan } from './ban-names.ts';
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

const CORNER_COUNTS = [3, 4, 5, 6, 7, 8];
/** Every ban turns the triangle to dust, and the pentagon's are the richest. */
const MIN_RICH_CORNERS = 4;
const RICH_CORNERS = 5;

interface Tab {
  label: string;
  explanation: string;
  createCards(): Card[];
}

export function showAtlas(viewer: Viewer): void {
  showDialog({ title: 'Atlas', className: 'wide' }, (dialog) => atlasContent(viewer, dialog));
}

/** The game that the atlas opens on: the current one, if it has an atlas that is worth seeing. */
function firstGame(settings: Settings): Settings {
  const { polygon, sequence, space, unusedKeys } = settings;
  // A sequence ignores bans, and so does a formula that has no use for its targets.
  if (!polygon || sequence || unusedKeys.includes('rule')) return readSettings(`n=${RICH_CORNERS}`);
  const isPoor = !space && polygon.ringSize < MIN_RICH_CORNERS;
  return isPoor ? withCorners(settings, RICH_CORNERS) : settings;
}

function withCorners({ game }: Settings, count: number): Settings {
  return readSettings(game, { n: `${count}` });
}

function atlasContent(viewer: Viewer, dialog: Dialog): HTMLElement[] {
  const first = firstGame(viewer.model.settings);
  const isSolid = Boolean(first.space?.solid);

  let game = first;
  let tabIndex = 0;
  const tabs = (): Tab[] => [isSolid ? rulesTab(game) : bansTab(game), ratiosTab(game)];
  const tabButtons = tabs().map((_, index) => button({ class: 'chip' }, () => show(game, index)));
  const cornerButtons = CORNER_COUNTS.map((count) =>
    button(
      { class: 'chip', 'aria-label': `${count} corners` },
      () => show(withCorners(first, count), tabIndex),
      `${count}`,
    ),
  );
  const explanation = html('p', { class: 'aside' });
  const grid = html('div');

  function show(newGame: Settings, newTabIndex: number): void {
    game = newGame;
    tabIndex = newTabIndex;
    const currentTabs = tabs();
    for (const [index, element] of tabButtons.entries()) {
      element.textContent = currentTabs[index]?.label ?? '';
      element.setAttribute('aria-pressed', String(index === tabIndex));
    }
    for (const [index, element] of cornerButtons.entries()) {
      element.setAttribute('aria-pressed', String(CORNER_COUNTS[index] === game.polygon?.vertices.length));
    }
    explanation.textContent = currentTabs[tabIndex]?.explanation ?? '';
    const cards = currentTabs[tabIndex]?.createCards() ?? [];
    grid.replaceChildren(thumbnailGrid(viewer, dialog, cardList(cards, PAGE_SIZE)));
  }
  show(first, 0);

  const cornerChoice = !first.space && html('div', { class: 'inputs' }, 'Corners', ...cornerButtons);
  const choices = html(
    'div',
    { class: 'inputs atlas-choices' },
    html('div', { class: 'inputs' }, ...tabButtons),
    cornerChoice,
  );
  return [choices, explanation, grid];
}

function rulesTab({ game }: Settings): Tab {
  const rules = catalog().rules.filter(({ suitsSolid }) => suitsSolid);
  return {
    label: 'Every rule',
    explanation: 'On a solid, two corners are neighbors if they share an edge.',
    createCards: () =>
      rules.map(({ name, label }) => ({ title: label, link: readSettings(game, { rule: name }).link })),
  };
}

function ratiosTab({ game }: Settings): Tab {
  const toCard = (percentage: number): Card => ({
    title: `${percentage}% of the way`,
    link: readSettings(game, { r: `${percentage}%` }).link,
  });
  const explanation = 'The ratio is how far the point jumps. Past 100%, it overshoots the corner.';
  return { label: 'A range of ratios', explanation, createCards: () => RATIO_PERCENTAGES.map(toCard) };
}

/** A ban is a set of forbidden offsets from the last target, counted around the ring of targets. */
function bansTab({ game, polygon }: Settings): Tab {
  const ringSize = polygon?.ringSize ?? 3;
  const isSampled = ringSize > MAX_ENUMERATED_RING;
  const toCard = (ban: number[]): Card => ({
    title: describeBan(ban, ringSize),
    link: readSettings(game, { ban: ban.join(), when: '' }).link,
  });

  const createCards = (): Card[] => {
    const offsets = Array.from({ length: ringSize }, (_, offset) => signedOffset(offset, ringSize));
    const bans = isSampled ? randomSubsets(offsets) : properSubsets(offsets);
    return bans.sort((a, b) => a.length - b.length).map(toCard);
  };
  const explanation = 'Each ban forbids some corners, counted anticlockwise from the last one picked.';
  return { label: isSampled ? 'A sample of bans' : 'Every ban', explanation, createCards };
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
