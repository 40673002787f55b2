// A note that says why the view shows little, with a button back to the last view that showed more.
import type { Settings } from '#core';
import { button, html, setText } from '../dom/build.ts';
import { formatAmount, roundToDigits } from '../dom/format.ts';
import type { Frame } from '../player/player.ts';
import type { Viewer } from './viewer.ts';

/** With fewer points than this, the hit rate is not known well enough to report. */
const MIN_POINTS_PLAYED = 1000;
/** If a smaller fraction of the points land in view, the picture is sparse. */
const MIN_HIT_RATE = 0.02;
/** With fewer hits than this, a sparse picture is not expected to fill in. */
const MIN_HITS_TO_FILL_IN = 20_000;
const MAX_GOOD_VIEWS = 100;

const AT_PRECISION_LIMIT = 'This is the precision limit: 64-bit numbers can go no deeper.';

/** Returns the empty string if the view is fine. */
function warningFor(frame: Frame): string {
  const { layout, settings, played, hits, isFlat } = frame;
  if (layout.isEmpty) return 'There is nothing in this view.';
  if (layout.isTraced) return '';
  if (isFlat && settings.view) {
    return 'This view is one even color: the copies cover it evenly, and hold no finer pattern.';
  }
  if (played < MIN_POINTS_PLAYED || hits >= MIN_HIT_RATE * played || settings.isWhole) return '';
  return sparseViewWarning(frame);
}

function kindThatCannotBeAimed({ polygon, mobius, fields }: Settings): string {
  if (polygon?.sweep !== undefined) return 'A sweep';
  if (fields.map) return 'A formula';
  return mobius ? 'This game' : 'A game with an obstacle';
}

function sparseViewWarning({ settings, played, hits, isDone }: Frame): string {
  const kindOfGame = kindThatCannotBeAimed(settings);
  const cause = settings.canBeWhole ? 'The point rarely comes here' : `${kindOfGame} cannot be aimed at a small view`;
  if (!hits) return `${cause}: no point has landed in it.`;

  const pointsPerHit = formatAmount(roundToDigits(played / hits, 1));
  const outlook = hits >= MIN_HITS_TO_FILL_IN && !isDone ? ', so it fills in slowly' : '';
  return `${cause}: only 1 point in ${pointsPerHit} lands in it${outlook}.`;
}

type Parts = Pick<Viewer, 'model' | 'display' | 'shown' | 'navigation' | 'updates'>;

/** Follows the views that the user leaves. Returns a function that goes back to the last that showed the figure. */
function trackGoodViews({ model, display, navigation }: Parts): () => void {
  let views: { game: string; view: string; isDone: boolean }[] = [];
  let checkedFrame: Frame | undefined;

  model.subscribe((cause) => {
    const { frame } = display;
    if (!frame || frame === checkedFrame || !cause?.split(',').includes('view')) return;
    checkedFrame = frame;
    if (warningFor(frame) || !navigation.showsFigureNearCenter()) return;
    const { game, fields } = frame.settings;
    views = [...views.slice(1 - MAX_GOOD_VIEWS), { game, view: fields.view ?? '', isDone: frame.isDone }];
  });

  return () => {
    // Only a finished picture is known not to be one even color.
    const needsFinished = display.frame?.isFlat === true;
    views = views.filter(({ game, isDone }) => game === model.settings.game && (isDone || !needsFinished));
    model.edit({ view: views.pop()?.view ?? '' });
  };
}

export function viewWarning(viewer: Parts): HTMLElement {
  const { display, shown, navigation, updates } = viewer;
  const note = html('p', { class: 'note', part: 'note', role: 'status' });
  const message = html('span');
  const backButton = button({ class: 'chip', part: 'button' }, trackGoodViews(viewer), 'Go back');

  updates.subscribe(() => {
    const { frame } = display;
    let warning = '';
    if (navigation.isAtPrecisionLimit) warning = AT_PRECISION_LIMIT;
    else if (frame && !shown.dive.isUnderWay) warning = warningFor(frame) || (shown.dive.problem ?? '');

    setText(message, warning);
    backButton.hidden = navigation.isAtPrecisionLimit || !frame?.settings.view;
    // The styles collapse a note that has no children.
    if (!warning) note.replaceChildren();
    else if (!note.firstChild) note.append(message, backButton);
  });
  return note;
}
