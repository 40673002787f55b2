// Opens a table of affine maps. Its columns may fit more than one layout, and then the user picks one by its thumbnail.
import type { Reading } from '#core';
import { html } from '../../dom/build.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { showDialog } from '../dialog/dialog.ts';
import type { Card } from '../discover/thumbnail-card.ts';
import { cardList, thumbnailGrid } from '../discover/thumbnail-grid.ts';

/** For the columns that are not shown by their names. */
const COLUMN_SYMBOLS: Record<string, string> = {
  theta: 'θ',
  'theta-rad': 'θ',
  phi: 'φ',
  'phi-rad': 'φ',
  cumulative: 'Σp',
  skip: '–',
};

const FORMULA_2D = '(x, y) to (ax + by + e, cx + dy + f)';
const FORMULA_3D = '(x, y, z) to (ax + by + cz + j, dx + ey + fz + k, gx + hy + iz + l)';

/** There is no dialog if the layout is certain and the core has no notes on corrections that it made. */
export function openTable(viewer: Viewer, title: string, layouts: Reading[]): void {
  const prompt = promptFor(layouts);
  const notes = layouts[0]?.notes ?? [];
  if (!prompt && notes.length === 0) {
    viewer.model.swapGame(layouts[0]?.link ?? '', 'choice');
    return;
  }

  showDialog({ title }, (dialog) => [
    prompt && html('p', {}, prompt),
    ...notes.map((note) => html('p', {}, note)),
    thumbnailGrid(viewer, dialog, cardList(layouts.map(layoutCard))),
    prompt && html('p', { class: 'aside' }, explainColumns(layouts)),
  ]);
}

/** Undefined if the layout is certain. */
function promptFor(layouts: Reading[]): string | undefined {
  if (layouts.length > 1) return 'These numbers can be read in more than one way. Pick the figure that you expect.';
  if (layouts[0]?.isGuess) return 'Nothing says in what order these numbers are. Pick the figure if it looks right.';
  return undefined;
}

function layoutCard({ link, columns, about }: Reading): Card {
  const names = columns.replace('rows:', '').split(',');
  const title = names.map((name) => COLUMN_SYMBOLS[name] ?? name).join(' ');
  return { title, link, description: about };
}

function explainColumns(layouts: Reading[]): string {
  const formulas = new Set(layouts.map(({ link }) => (link.includes('ifs3=') ? FORMULA_3D : FORMULA_2D)));
  return `A map takes ${[...formulas].join(', or ')}, with odds p. A header row can name them in any order.`;
}
