// One number of a list, as a labeled slider with its value beside it.
import { html, setChildCount } from '../dom/build.ts';
import type { Model } from '../viewer/model.ts';
import { type CellOptions, cell, type SliderOptions, slider } from './inputs.ts';

interface DialOptions extends Omit<CellOptions, 'digits'>, Pick<SliderOptions, 'range'> {
  /** What is shown. The label may say more. */
  name: string;
  /** Aborts when the dial is removed. */
  signal: AbortSignal;
}

export function dial(model: Model, { name, range, signal, ...options }: DialOptions): HTMLElement {
  const { label, key, read, write } = options;
  const number = cell(model, { ...options, digits: 4 });
  model.subscribe(number.refresh, signal);
  const bar = slider(model, {
    label: `${label} slider`,
    range,
    signal,
    read: () => read() ?? 0,
    write: (value) => ({ [key]: write(`${value}`) }),
  });
  return html('div', { class: 'dial' }, html('span', { class: 'aside' }, name), bar, number);
}

/** A box that holds one child for each item of a list. The signal that `create` gets aborts when its child is removed. */
export function forEachItem(
  model: Model,
  count: () => number,
  create: (index: number, signal: AbortSignal) => HTMLElement,
): HTMLElement {
  const box = html('div', { class: 'items' });
  const lifetimes: AbortController[] = [];
  model.subscribe(() => {
    for (const lifetime of lifetimes.splice(count())) lifetime.abort();
    setChildCount(box, count(), (index) => {
      const lifetime = new AbortController();
      lifetimes.push(lifetime);
      return create(index, lifetime.signal);
    });
  });
  return box;
}

/** A list of tuples as text, with one number replaced. */
export function withNumber(list: number[][], item: number, place: number, text: string): string {
  return list.map((tuple, at) => (at === item ? tuple.map(String).with(place, text) : tuple)).join(';');
}
