// Inputs for keys whose value is a list of numbers, such as `weights`, `moves` and `ifs`. Each edits one number.
import type { Key } from '#core';
import { html, setChildCount, setText } from '../dom/build.ts';
import { roundToDigits } from '../dom/format.ts';
import type { Model } from '../viewer/model.ts';
import { type SliderRange, slider } from './inputs.ts';

/** One number in the list of a key. */
interface ListEntry {
  /** The accessible name of its input. */
  label: string;
  key: Key;
  read(): number | undefined;
  /** Returns the text of the whole list, with `text` in place of this number. */
  write(text: string): string;
}

interface NumberCellOptions extends ListEntry {
  /** How many significant digits are shown. A number that was not typed here may have more. */
  digits: number;
}

/** It does not subscribe to the model: its owner calls `refresh`. */
export type NumberCell = HTMLInputElement & { refresh(): void };

/** A small text field. The core parses the whole list, so an error in that marks the cell that was edited last. */
export function numberCell(model: Model, { label, key, digits, read, write }: NumberCellOptions): NumberCell {
  const input = html('input', {
    type: 'text',
    class: 'cell',
    part: 'input',
    'aria-label': label,
    autocomplete: 'off',
    spellcheck: 'false',
  });
  let previousValue: number | undefined;
  /** The list's text after this cell's last edit. */
  let writtenList: string | undefined;

  const refresh = (): void => {
    const value = read();
    const typedValue = Number(input.value || Number.NaN);
    // Text that could not be parsed leaves the value unchanged, and so stays in the field.
    if (value !== previousValue && value !== typedValue) input.value = String(roundToDigits(value ?? 0, digits));
    previousValue = value;
    input.title = String(value);

    const isListInvalid = model.problems.some((problem) => problem.key === key);
    input.setAttribute('aria-invalid', String(isListInvalid && writtenList === model.fieldText(key)));
  };
  input.addEventListener('change', () => {
    // A decimal comma would split the number in two.
    model.edit({ [key]: write(input.value.replace(',', '.')) });
    writtenList = model.fieldText(key);
    model.refresh();
  });

  refresh();
  return Object.assign(input, { refresh });
}

interface NumberSliderOptions extends ListEntry {
  /** The visible name, which may be shorter than the label. */
  caption(): string;
  range: SliderRange;
  /** Aborts when the slider is removed. */
  signal: AbortSignal;
}

/** A caption, a slider and a cell, side by side. */
export function numberSlider(model: Model, { caption, range, signal, ...entry }: NumberSliderOptions): HTMLElement {
  const name = html('span', { class: 'aside' });
  const cell = numberCell(model, { ...entry, digits: 4 });
  model.subscribe(() => {
    setText(name, caption());
    cell.refresh();
  }, signal);

  const sliderInput = slider(model, {
    label: `${entry.label} slider`,
    range,
    signal,
    read: () => entry.read() ?? 0,
    write: (value) => ({ [entry.key]: entry.write(`${value}`) }),
  });
  return html('div', { class: 'number-slider' }, name, sliderInput, cell);
}

/** A box that keeps one child for each item of a list. The signal that `create` gets aborts when its child is removed. */
export function itemList(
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

/** A list as link text, with `text` in place of one number. */
export function listWithEntry(list: number[], index: number, text: string): string {
  return list.map(String).with(index, text).join(';');
}

/** A table as link text, with `text` in place of one number. Commas separate the columns, and semicolons the rows. */
export function tableWithEntry(table: number[][], row: number, column: number, text: string): string {
  return table.map((numbers, index) => (index === row ? numbers.map(String).with(column, text) : numbers)).join(';');
}
