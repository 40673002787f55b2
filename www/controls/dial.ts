// One number of a list, as a labeled slider with its value beside it.
import { html } from '../dom/build.ts';
import type { Model } from '../viewer/model.ts';
import { type CellOptions, cell, type SliderOptions, slider } from './inputs.ts';

interface DialOptions extends Omit<CellOptions, 'digits'>, Pick<SliderOptions, 'range'> {
  /** What is shown. The label may say more. */
  name: string;
}

export function dial(model: Model, { name, range, ...options }: DialOptions): HTMLElement {
  const { label, key, read, write } = options;
  const number = cell(model, { ...options, digits: 4 });
  model.subscribe(number.refresh);
  const bar = slider(model, {
    label: `${label} slider`,
    range,
    read: () => read() ?? 0,
    write: (value) => ({ [key]: write(`${value}`) }),
  });
  return html('div', { class: 'dial' }, html('span', { class: 'aside' }, name), bar, number);
}

/** A box that holds one child for each item of a list. Children follow the model for good, so spare ones are only hidden. */
export function forEachItem(model: Model, count: () => number, make: (index: number) => HTMLElement): HTMLElement {
  const box = html('div', { class: 'items' });
  model.subscribe(() => {
    while (box.children.length < count()) box.append(make(box.children.length));
    [...box.children].forEach((child, index) => void child.toggleAttribute('hidden', index >= count()));
  });
  return box;
}

/** A list of tuples as text, with one number replaced. */
export function withNumber(list: number[][], item: number, place: number, text: string): string {
  return list.map((tuple, at) => (at === item ? tuple.map(String).with(place, text) : tuple)).join(';');
}
