// Grids of games to choose from, drawn by the engine.
import { type KeyValues, readSettings } from '#core';
import { button, html, setText } from '../../dom/build.ts';
import { messageOf } from '../../dom/format.ts';
import { iconButton } from '../../dom/icons.ts';
import { render } from '../../picture/api.ts';
import type { Dialog } from '../dialog/dialog.ts';
import { type LookContext, lookOf } from './look.ts';

const CSS_PIXELS = 170;
const POINTS_PER_PIXEL = 25;

export interface Card {
  title: string;
  /** Without one, it cannot be chosen. */
  link: string | undefined;
  about?: string;
  /** A further choice, which follows in place of the game. */
  open?: (() => void) | undefined;
}

export interface Listing {
  length: number;
  perPage: number;
  at(index: number): Card;
}

function card({ title, link, about, open }: Card, choose: () => void) {
  const side = Math.round(CSS_PIXELS * Math.min(devicePixelRatio, 2));
  const [canvas, caption] = [html('canvas', { width: side, height: side }), html('span', { class: 'aside' }, about)];
  const element = button(
    { class: 'card', disabled: link === undefined },
    choose,
    canvas,
    html('strong', {}, title),
    caption,
  );
  const draw = async (look: KeyValues, signal: AbortSignal): Promise<void> => {
    if (link === undefined) return;
    try {
      const { isWhole, space } = readSettings(link);
      const play = space?.isTraced ? {} : { whole: isWhole ? 'on' : 'off', count: `${side * side * POINTS_PER_PIXEL}` };
      const thumbnail = readSettings(link, { ...look, ...play });
      const { image } = await render(thumbnail.problems.length ? link : thumbnail.link, {
        width: side,
        height: side,
        signal,
      });
      canvas.getContext('2d')?.putImageData(image, 0, 0);
    } catch (error) {
      element.disabled = !open;
      setText(caption, messageOf(error));
    }
  };
  return { element, draw };
}

/** Choosing a card swaps the viewer's game for it, and closes the dialog. */
export function thumbnails(viewer: LookContext, dialog: Dialog, { length, perPage, at }: Listing): HTMLElement {
  const [grid, place] = [html('div', { class: 'cards' }), html('span', { role: 'status' })];
  const choose = ({ link = '', open }: Card): void => {
    dialog.close();
    if (open) open();
    else viewer.model.swapGame(link, 'choice');
  };
  let first = 0;
  let job = new AbortController();
  dialog.signal.addEventListener('abort', () => job.abort());

  const show = async (start: number): Promise<void> => {
    job.abort();
    job = new AbortController();
    const { signal } = job;
    first = start;
    const cards = Array.from({ length: Math.min(perPage, length - first) }, (_, offset) => {
      const listed = at(first + offset);
      return card(listed, () => choose(listed));
    });
    grid.replaceChildren(...cards.map(({ element }) => element));
    setText(place, `${first + 1}–${first + cards.length} of ${length.toLocaleString('en')}`);
    [back.disabled, next.disabled] = [first === 0, first + perPage >= length];
    for (const { draw } of cards) {
      if (signal.aborted || !grid.isConnected) return;
      await draw(lookOf(viewer), signal);
    }
  };
  const back = iconButton('back', 'Previous page', () => void show(first - perPage));
  const next = iconButton('next', 'Next page', () => void show(first + perPage));
  queueMicrotask(() => void show(0));
  return html('div', {}, length > perPage && html('div', { class: 'cluster pager' }, back, place, next), grid);
}
