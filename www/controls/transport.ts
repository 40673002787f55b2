// Controls for the playing itself: pause, restart, the tally and zoom.
import { html, setText } from '../dom/build.ts';
import { formatAmount, formatCount, formatMagnification } from '../dom/format.ts';
import { iconButton, setIcon } from '../dom/icons.ts';
import { lessonOf } from '../lesson/lesson.ts';
import { hasMotion } from '../player/motion.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { isLinkError } from '../worker/messages.ts';

/** At full speed a picture is done in a blink, so to be seen playing, it must build up. */
export function watchItBuild(viewer: Viewer): void {
  if (viewer.model.settings.start) lessonOf(viewer).leave();
  try {
    viewer.playback.startBuildUp();
  } catch (error) {
    // Some games settle too slowly to be followed jump by jump.
    if (!isLinkError(error)) throw error;
    viewer.playback.restart();
  }
}

export function restart(viewer: Viewer): void {
  const { settings } = viewer.model;
  if (settings.start) {
    lessonOf(viewer).startOver();
  } else if (settings.speed === undefined && !hasMotion(settings)) {
    watchItBuild(viewer);
  } else {
    viewer.playback.restart();
    viewer.playback.setPaused(false);
  }
}

export function togglePlay(viewer: Viewer): void {
  const { settings } = viewer.model;
  if (settings.goal.length) return;
  if (viewer.display.frame?.isDone && !viewer.playback.isBuildingUp && !settings.start && !hasMotion(settings))
    restart(viewer);
  else if (viewer.playback.isPaused || viewer.display.frame?.isDone) viewer.playback.play();
  else viewer.playback.setPaused(true);
}

export function playButtons(viewer: Viewer): HTMLElement {
  const play = iconButton('pause', 'Pause', () => togglePlay(viewer));
  viewer.updates.subscribe(() => {
    if (viewer.playback.isPaused || viewer.display.frame?.isDone) setIcon(play, 'play', 'Play');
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

export function tally({
  model,
  display,
  playback,
  updates,
}: Pick<Viewer, 'model' | 'display' | 'playback' | 'updates'>): HTMLElement {
  const [points, state, pace] = [html('span', { class: 'points' }), html('span'), html('span', { class: 'pace' })];
  let since = { played: 0, time: 0 };
  let latest = 0;
  let perSecond = 0;
  updates.subscribe(() => {
    const { played = 0, isDone = false, isDraft, layout } = display.frame ?? {};
    if (isDraft) {
      latest = 0;
      for (const part of [points, state, pace]) setText(part, '');
      return;
    }
    const time = performance.now();
    const isNewStretch =
      played < latest || latest === 0 || playback.isPaused || playback.isBuildingUp || layout?.isEmpty;
    if (isNewStretch) {
      since = { played, time };
    } else if (played > latest && time > since.time) {
      perSecond = ((played - since.played) / (time - since.time)) * 1000;
      if (time - since.time > 2000) since = { played, time };
    }
    latest = isDone ? 0 : played;
    const speed = Math.min(perSecond || Number.POSITIVE_INFINITY, model.settings.speed ?? Number.POSITIVE_INFINITY);
    points.dataset.points = String(played);
    setText(points, formatCount(played, 'point'));
    setText(state, isDone ? 'done' : playback.isPaused ? 'paused' : '');
    const hasPace = Number.isFinite(speed) && !playback.isBuildingUp && (isDone || !playback.isPaused);
    setText(pace, hasPace ? `${isDone ? ' · ' : ''}${formatAmount(Number(speed.toPrecision(2)))} a second` : '');
  });
  return html('p', { class: 'tally', part: 'tally' }, points, html('span', { class: 'rate' }, state, pace));
}

export function zoomButtons({
  projection,
  navigation,
  updates,
}: Pick<Viewer, 'projection' | 'navigation' | 'updates'>): HTMLElement {
  const times = html('span', { class: 'magnification', title: 'Magnification' });
  updates.subscribe(() => setText(times, formatMagnification(projection.magnification)));
  return html(
    'div',
    { class: 'cluster' },
    iconButton('minus', 'Zoom out', () => navigation.zoomOut()),
    times,
    iconButton('plus', 'Zoom in', () => navigation.zoomIn()),
    iconButton('fit', 'Fit the figure', () => navigation.fit()),
  );
}
