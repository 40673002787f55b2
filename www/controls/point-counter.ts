// Shows how many points have been played, and how many are played a second.
import { html, setText } from '../dom/build.ts';
import { formatAmount, formatCount, roundToDigits } from '../dom/format.ts';
import type { Viewer } from '../viewer/viewer.ts';

/** The rate is an average over up to about this long. */
const AVERAGING_WINDOW_MS = 2000;

/** Measures points a second, from successive counts of the points played. */
class RateMeter {
  /** Zero until it has been measured. */
  perSecond = 0;
  #windowStart = { count: 0, time: 0 };
  #previousCount = 0;

  record(count: number): void {
    const time = performance.now();
    const elapsed = time - this.#windowStart.time;
    if (count < this.#previousCount || this.#previousCount === 0) {
      this.#windowStart = { count, time };
    } else if (count > this.#previousCount && elapsed > 0) {
      this.perSecond = ((count - this.#windowStart.count) / elapsed) * 1000;
      if (elapsed > AVERAGING_WINDOW_MS) this.#windowStart = { count, time };
    }
    this.#previousCount = count;
  }

  /** Makes the next count start a new window. The last rate stays until another is measured. */
  interrupt(): void {
    this.#previousCount = 0;
  }
}

export function pointCounter(viewer: Pick<Viewer, 'model' | 'display' | 'playback' | 'updates'>): HTMLElement {
  const { model, display, playback, updates } = viewer;
  const countText = html('span', { class: 'points' });
  const stateText = html('span');
  const rateText = html('span', { class: 'points-per-second' });
  const meter = new RateMeter();

  updates.subscribe(() => {
    const { played = 0, isDone = false, isDraft, layout } = display.frame ?? {};
    // A draft of a surface has no points.
    if (isDraft) {
      meter.interrupt();
      for (const text of [countText, stateText, rateText]) setText(text, '');
      return;
    }

    if (playback.isPaused || playback.isBuildingUp || layout?.isEmpty) meter.interrupt();
    meter.record(played);
    if (isDone) meter.interrupt();

    countText.dataset.points = String(played);
    setText(countText, formatCount(played, 'point'));
    if (isDone) setText(stateText, 'done');
    else setText(stateText, playback.isPaused ? 'paused' : '');

    const measuredRate = meter.perSecond || Number.POSITIVE_INFINITY;
    const rate = Math.min(measuredRate, model.settings.speed ?? Number.POSITIVE_INFINITY);
    const showsRate = Number.isFinite(rate) && !playback.isBuildingUp && (isDone || !playback.isPaused);
    const separator = isDone ? ' · ' : '';
    setText(rateText, showsRate ? `${separator}${formatAmount(roundToDigits(rate, 2))} a second` : '');
  });
  return html('p', { class: 'tally', part: 'tally' }, countText, html('span', { class: 'rate' }, stateText, rateText));
}
