// Controls for how many points are played, how fast, and from which seed.
import type { Model } from '../viewer/model.ts';
import { slider, textInput } from './inputs.ts';
import { row } from './row.ts';

interface LimitSliderOptions {
  key: 'count' | 'speed';
  label: string;
  /** The ends of the slider, as powers of ten. */
  minExponent: number;
  maxExponent: number;
}

/** A logarithmic slider. Its right end is the key's default, which is no limit. */
function limitSlider(model: Model, { key, label, minExponent, maxExponent }: LimitSliderOptions): HTMLInputElement {
  const input = slider(model, {
    label,
    range: { min: minExponent, max: maxExponent, step: 0.1 },
    read: (settings) => {
      const limit = settings[key];
      return limit === undefined ? maxExponent : Math.log10(limit);
    },
    write: (exponent) => ({ [key]: exponent === maxExponent ? '' : (10 ** exponent).toPrecision(2) }),
  });
  model.subscribe(() => input.setAttribute('aria-valuetext', model.settings.fields[key] ?? 'no limit'));
  return input;
}

export function countControl(model: Model): HTMLElement {
  const input = textInput(model, 'count', { placeholder: 'auto', isShort: true });
  const sliderInput = limitSlider(model, { key: 'count', label: 'Count slider', minExponent: 1, maxExponent: 10.2 });
  const hint = 'Stop after this many points, or when the picture no longer changes';
  return row(model, { keys: ['count'], input, hint }, sliderInput, input);
}

export function speedControl(model: Model): HTMLElement {
  const input = textInput(model, 'speed', { placeholder: 'max', isShort: true });
  const sliderInput = limitSlider(model, { key: 'speed', label: 'Speed slider', minExponent: 0, maxExponent: 8.5 });
  return row(model, { keys: ['speed'], input, hint: 'Points a second' }, sliderInput, input);
}

export function seedControl(model: Model): HTMLElement {
  const input = textInput(model, 'seed', { placeholder: 'random' });
  const hint = 'With a seed and a count, a link always gives the same points';
  return row(model, { keys: ['seed'], input, hint }, input);
}
