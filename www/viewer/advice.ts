// Says why a view shows little, and offers the way back to one that showed more.
import { button, html, setText } from '../dom/build.ts';
import { formatAmount } from '../dom/format.ts';
import type { Frame } from '../player/player.ts';
import type { Viewer } from './viewer.ts';

/** Below this part of the points in view, the picture is thin. */
const FEW_LAND = 0.02;
/** If all the play will land fewer than this, it never becomes a picture. */
const TOO_FEW = 20_000;

function trouble({ layout, settings, played, landed, isFlat, isDone }: Frame): string {
  if (layout.isEmpty) return 'There is nothing in this view.';
  if (layout.isTraced) return '';
  if (isFlat && settings.view)
    return 'This view is one even color: the copies cover it evenly, and hold no finer pattern.';
  if (played < 1000 || landed >= FEW_LAND * played || settings.isWhole) return '';
  const why = settings.canBeWhole
    ? 'Play rarely comes here'
    : `${settings.polygon?.sweep === undefined ? 'A game with an obstacle' : 'A sweep'} cannot be aimed at a small view`;
  const odds = landed
    ? `only 1 point in ${formatAmount(Number((played / landed).toPrecision(1)))} lands in it`
    : 'no point has landed in it';
  return `${why}: ${odds}${landed >= TOO_FEW && !isDone ? ', so it fills in slowly' : ''}.`;
}

export class Advice {
  readonly element = html('p', { class: 'note', part: 'note', role: 'status' });
  readonly #viewer: Viewer;
  readonly #text = html('span');
  readonly #back = button({ class: 'chip', part: 'button' }, () => this.#goBack(), 'Go back');
  /** The last view of this game that was finished with no trouble. */
  #good = { game: '', view: '' };

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
  }

  update(isAtLimit: boolean): void {
    const { frame } = this.#viewer;
    const text = isAtLimit
      ? 'This is the precision limit: 64-bit numbers can go no deeper.'
      : frame
        ? trouble(frame)
        : '';
    if (frame?.isDone && !text) this.#good = { game: frame.settings.game, view: frame.settings.fields.view ?? '' };
    setText(this.#text, text);
    this.#back.hidden = isAtLimit || !frame?.settings.view;
    if (!text) this.element.replaceChildren();
    else if (!this.element.firstChild) this.element.append(this.#text, this.#back);
  }

  #goBack(): void {
    const { model } = this.#viewer;
    model.edit({ view: this.#good.game === model.settings.game ? this.#good.view : '' });
  }
}
