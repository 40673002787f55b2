// Step mode's buttons, and what it has to say.
import type { Moment, Settings } from '#core';
import { button, html, setText } from '../dom/build.ts';
import { formatAmount } from '../dom/format.ts';
import { icon, iconButton } from '../dom/icons.ts';
import type { Model } from '../viewer/model.ts';
import { momentOf } from '../viewer/trail.ts';
import type { Viewer } from '../viewer/viewer.ts';

export function toggleStepMode(viewer: Viewer): void {
  const { model } = viewer;
  if (model.settings.start) {
    model.edit({ start: '', step: '', speed: '', seed: '' });
    viewer.setPaused(false);
  } else {
    // With a seed, the link brings back the very same jumps.
    const seed = model.settings.fields.seed ?? String(Math.floor(Math.random() * 1000));
    model.edit({ start: (viewer.pointAt([0.16, 0.24]) ?? [0, 0]).join(), step: '0', speed: '1', seed });
  }
}

export function stepBy(viewer: Viewer, jumps: number): void {
  const { start, step = viewer.frame?.played ?? 0 } = viewer.model.settings;
  if (start) viewer.model.edit({ step: String(Math.max(step + jumps, 0)) });
  else toggleStepMode(viewer);
}

function whatHappened({ chosen, open }: Moment, played: number, { polygon, ifs, fields }: Settings): string {
  const forbidden = polygon?.markers.map((_, target) => target).filter((target) => !open.includes(target)) ?? [];
  const next = forbidden.length ? ` Forbidden now: ${forbidden.join(', ')}.` : '';
  if (played === 0) return `Each step is one random jump. Click or tap to move the start.${next}`;
  if (chosen === undefined) return 'The hole blocks every jump from here. Start somewhere else.';
  const what = polygon
    ? `toward ${fields.jump ?? 'vertex'} ${chosen}`
    : ifs
      ? `map ${chosen}`
      : `the ${chosen ? 'left' : 'right'} square root`;
  return `Jump ${formatAmount(played)}: ${what}.${next}`;
}

function raised(exponent: number): string {
  return [...`${exponent}`].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]).join('');
}

function howClose({ bound }: Moment, played: number): string {
  if (!bound)
    return 'This game has no simple bound on the distance to the figure. Rings mark the first jumps, its warm-up.';
  const short = (value: number): string =>
    value < 1e-3 && value > 0 ? value.toExponential(0) : String(Number(value.toPrecision(3)));
  const { shrink, power, pixels, settledAt } = bound;
  const soon = `below one pixel from jump ${formatAmount(settledAt)} on`;
  if (played === 0) return `Its distance from the fractal, at most ${short(pixels)} pixels, will be ${soon}.`;
  const now = `${short(shrink)}${raised(played)} = ${short(power)} of the first, or ${short(pixels)} pixels`;
  return `Its distance from the fractal is at most ${now}, and ${soon}.${settledAt > 1 ? ' Rings mark the warm-up.' : ''}`;
}

export function step(model: Model, viewer: Viewer): HTMLElement {
  const back = iconButton('back', 'Step back', () => stepBy(viewer, -1));
  const next = button({ class: 'chip', part: 'button' }, () => stepBy(viewer, 1), 'Step', icon('next'));
  const [story, distance] = [html('strong'), html('span', { class: 'aside' })];
  const text = html('p', { role: 'status' }, story, ' ', distance);
  viewer.subscribe(() => {
    const [moment, played] = [momentOf(viewer), viewer.frame?.played ?? 0];
    back.disabled = !model.settings.start;
    text.setAttribute('aria-live', viewer.isPaused ? 'polite' : 'off');
    const otherwise = model.settings.start ? 'Too many jumps to follow one by one.' : 'Follow the point jump by jump.';
    setText(story, moment ? whatHappened(moment, played, model.settings) : otherwise);
    setText(distance, moment ? howClose(moment, played) : '');
  });
  return html('div', { class: 'step-bar', part: 'control' }, html('div', { class: 'cluster' }, back, next), text);
}
