// Controls for the playing itself: pause, restart, the tally and zoom.
import { html, setText } from '../dom/build.ts';
import { formatAmount, formatMagnification } from '../dom/format.ts';
import { iconButton, setIcon } from '../dom/icons.ts';
import { MIDDLE } from '../viewer/gestures.ts';
import type { Viewer } from '../viewer/viewer.ts';

export function togglePlay(viewer: Viewer): void {
  if (viewer.isPaused || viewer.frame?.isDone) viewer.play();
  else viewer.setPaused(true);
}

export function playButtons(viewer: Viewer): HTMLElement {
  const play = iconButton('pause', 'Pause', () => togglePlay(viewer));
  viewer.subscribe(() => {
    if (viewer.isPaused || viewer.frame?.isDone) setIcon(play, 'play', 'Play');
    else setIcon(play, 'pause', 'Pause');
  });
  return html(
    'div',
    { class: 'cluster' },
    play,
    iconButton('restart', 'Restart', () => viewer.restart()),
  );
}

export function tally(viewer: Viewer): HTMLElement {
  const [points, rate] = [html('span', { class: 'points' }), html('span', { class: 'rate' })];
  let since = { played: 0, time: 0 };
  let latest = 0;
  let perSecond = 0;
  viewer.subscribe(() => {
    const { played = 0, isDone = false, layout } = viewer.frame ?? {};
    const time = performance.now();
    const isNewStretch = played < latest || latest === 0 || viewer.isPaused || layout?.isEmpty;
    if (isNewStretch) {
      since = { played, time };
    } else if (played > latest && time > since.time) {
      perSecond = ((played - since.played) / (time - since.time)) * 1000;
      if (time - since.time > 2000) since = { played, time };
    }
    latest = isDone ? 0 : played;
    const speed = Math.min(
      perSecond || Number.POSITIVE_INFINITY,
      viewer.model.settings.speed ?? Number.POSITIVE_INFINITY,
    );
    const pace = Number.isFinite(speed) ? [`${formatAmount(Number(speed.toPrecision(2)))} a second`] : [];
    points.dataset.points = String(played);
    setText(points, `${formatAmount(played)} ${played === 1 ? 'point' : 'points'}`);
    setText(rate, viewer.isPaused && !isDone ? 'paused' : [...(isDone ? ['done'] : []), ...pace].join(' · '));
  });
  return html('p', { class: 'tally', part: 'tally' }, points, rate);
}

export function zoomButtons(viewer: Viewer): HTMLElement {
  const times = html('span', { class: 'magnification', title: 'Magnification' });
  viewer.subscribe(() => setText(times, formatMagnification(viewer.magnification)));
  return html(
    'div',
    { class: 'cluster' },
    iconButton('minus', 'Zoom out', () => viewer.steer(MIDDLE, MIDDLE, 1 / 2)),
    times,
    iconButton('plus', 'Zoom in', () => viewer.zoomIn()),
    iconButton('fit', 'Fit the figure', () => viewer.fit()),
  );
}
