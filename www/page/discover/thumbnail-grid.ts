// A paginated grid of games in a dialog. A click on one closes the dialog and loads that game.
import { html, setText } from '../../dom/build.ts';
import { iconButton } from '../../dom/icons.ts';
import { LatestTask } from '../../dom/latest-task.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import type { Dialog } from '../dialog/dialog.ts';
import { type Card, drawThumbnails, thumbnailCard } from './thumbnail-card.ts';

/** Cards are requested one page at a time, so that a long list can create them on demand. */
export interface CardList {
  length: number;
  pageSize: number;
  /** The cards from `start` up to but not including `end`. */
  slice(start: number, end: number): Card[];
}

/** By default, all the cards are on one page. */
export function cardList(cards: Card[], pageSize = cards.length): CardList {
  return { length: cards.length, pageSize, slice: (start, end) => cards.slice(start, end) };
}

export function thumbnailGrid(viewer: Viewer, dialog: Dialog, cards: CardList): HTMLElement {
  const { length, pageSize } = cards;
  const drawing = new LatestTask(dialog.signal);
  let pageStart = 0;

  const grid = html('div', { class: 'cards' });
  const pageLabel = html('span', { role: 'status' });
  const previousButton = iconButton('back', 'Previous page', () => showPage(pageStart - pageSize));
  const nextButton = iconButton('next', 'Next page', () => showPage(pageStart + pageSize));
  const pager = html('div', { class: 'cluster pager' }, previousButton, pageLabel, nextButton);

  function select({ link = '', onSelect }: Card): void {
    dialog.close();
    if (onSelect) onSelect();
    else viewer.model.swapGame(link, 'choice');
  }

  function showPage(start: number): void {
    const end = Math.min(start + pageSize, length);
    pageStart = start;
    setText(pageLabel, `${start + 1}–${end} of ${length.toLocaleString('en')}`);
    previousButton.disabled = start === 0;
    nextButton.disabled = end === length;

    const thumbnails = cards.slice(start, end).map((card) => thumbnailCard(viewer, card, () => select(card)));
    grid.replaceChildren(...thumbnails.map(({ element }) => element));
    void drawThumbnails(thumbnails, drawing.start());
  }

  // Drawing needs the grid to be in the document, so it waits for the caller to put it there.
  queueMicrotask(() => showPage(0));
  return html('div', {}, length > pageSize && pager, grid);
}
