// The ways to read a table of maps, as thumbnails to pick from.
import type { Reading } from '#core';
import { html } from '../../dom/build.ts';
import { showDialog } from '../dialog/dialog.ts';
import type { LookContext } from '../discover/look.ts';
import { type Card, thumbnails } from '../discover/thumbnails.ts';

const SYMBOLS: Record<string, string> = {
  theta: 'θ',
  'theta-rad': 'θ',
  phi: 'φ',
  'phi-rad': 'φ',
  cumulative: 'Σp',
  skip: '–',
};

const IN_PLANE = '(x, y) to (ax + by + e, cx + dy + f)';
const IN_SPACE = '(x, y, z) to (ax + by + cz + j, dx + ey + fz + k, gx + hy + iz + l)';

function asCard({ link, columns, about }: Reading): Card {
  const names = columns.replace('rows:', '').split(',');
  return { title: names.map((name) => SYMBOLS[name] ?? name).join(' '), link, about };
}

function lead(readings: Reading[]): string | false {
  if (readings.length > 1) return 'These numbers can be read in more than one way. Pick the figure that you expect.';
  return readings.some(({ isGuess }) => isGuess) && 'No header names these numbers. Pick the figure if it looks right.';
}

/** A table that leaves no doubt, and needed no mending, opens at once. */
export function offerReadings(viewer: LookContext, name: string, readings: Reading[]): void {
  const [cards, notes] = [readings.map(asCard), readings[0]?.notes ?? []];
  const question = lead(readings);
  if (!question && notes.length === 0) {
    viewer.model.swapGame(readings[0]?.link ?? '', 'choice');
    return;
  }
  const formulas = new Set(readings.map(({ link }) => (link.includes('ifs3=') ? IN_SPACE : IN_PLANE)));
  const key = `A map takes ${[...formulas].join(', or ')}, with odds p. A header row can name them in any order.`;
  showDialog(name, (dialog) => [
    question && html('p', {}, question),
    ...notes.map((note) => html('p', {}, note)),
    thumbnails(viewer, dialog, { length: cards.length, perPage: cards.length, at: (index) => cards[index] as Card }),
    question && html('p', { class: 'aside' }, key),
  ]);
}
