// Controls for the playing itself: pause, restart, the tally and zoom.
import { html, setText } from '../dom/build.ts';
import { counted, formatAmount, formatMagnification } from '../dom/format.ts';
import { iconButton, setIcon } from '../dom/icons.ts';
import { lessonOf } from '../lesson/lesson.ts';
import { hasMotion } from '../player/motion.ts';
import { MIDDLE } from '../viewer/gestures.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { isLinkError } from '../worker/messages.ts';

/** At full speed a picture is done in a blink, so to be seen playing, it must build up. */
export function watchItBuild(viewer: Viewer): void {
  if (viewer.model.settings.start) lessonOf(viewer).leave();
  try {
    viewer.buildUp();
  } catch (error) {
    // Some games settle too slowly to be followed jump by jump.
    if (!isLinkError(error)) throw error;
    viewer.restart();
  }
}

export function restart(viewer: Viewer): void {
  const { settings } = viewer.model;
  if (settings.start) {
    lessonOf(viewer).startOver();
  } else if (settings.speed === undefined && !hasMotion(settings)) {
    watchItBuild(viewer);
  } else {
    viewer.restart();
    viewer.setPaused(false);
  }
}

export function togglePlay(viewer: Viewer): void {
  const { settings } = viewer.model;
  if (settings.goal.length) return;
  if (viewer.frame?.isDone && !viewer.isBuilding && !settings.start && !hasMotion(settings)) restart(viewer);
  else if (viewer.isPaused || viewer.frame?.isDone) viewer.play();
  else viewer.setPaused(true);
}

export function playButtons(viewer: Viewer): HTMLElement {
  const play = iconButton('pause', 'Pause', () => togglePlay(viewer));
  viewer.subscribe(() => {
    if (viewer.isPaused || viewer.frame?.isDone) setIcon(play, 'play', 'Play');
    else setIcon(play, 'pause', 'Pause');
    play.disabled = viewer.model.settings.goal.length > 0;
  });
  return html(
    'div',
    { class: 'cluster' },
    play,
    iconButton('restart', 'Restart', () => restart(viewer)),
  );
}

export function tally(viewer: Viewer): HTMLElement {
  const [points, state, pace] = [html('span', { class: 'points' }), html('span'), html('span', { class: 'pace' })];
  let since = { played: 0, time: 0 };
  let latest = 0;
  let perSecond = 0;
  viewer.subscribe(() => {
    const { played = 0, isDone = false, isDraft, layout } = viewer.frame ?? {};
    if (isDraft) {
      latest = 0;
      for (const part of [points, state, pace]) setText(part, '');
      return;
    }
    const time = performance.now();
    const isNewStretch = played < latest || latest === 0 || viewer.isPaused || viewer.isBuilding || layout?.isEmpty;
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
    points.dataset.points = String(played);
    setText(points, counted(played, 'point'));
    setText(state, isDone ? 'done' : viewer.isPaused ? 'paused' : '');
    const hasPace = Number.isFinite(speed) && !viewer.isBuilding && (isDone || !viewer.isPaused);
    setText(pace, hasPace ? `${isDone ? ' · ' : ''}${formatAmount(Number(speed.toPrecision(2)))} a second` : '');
  });
  return html('p', { class: 'tally', part: 'tally' }, points, html('span', { class: 'rate' }, state, pace));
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
