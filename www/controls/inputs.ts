// Form inputs that are bound to the model. They pass text on as it is, and the core parses it.
import type { Key, Settings } from '#core';
import { type Child, html, uniqueId } from '../dom/build.ts';
import { scrollGuard } from '../dom/scroll-guard.ts';
import type { Changes, Model } from '../viewer/model.ts';

/** Half-typed text is often invalid, so it is submitted only after a pause. */
export const TYPING_PAUSE_MS = 450;

interface TextInputOptions {
  /** Shown as the value while the key is at its default. */
  defaultText?: string;
  placeholder?: string;
  isShort?: boolean;
  /** Rewrites the link's text for display. */
  format?: (text: string) => string;
}

export function textInput(model: Model, key: Key, options: TextInputOptions = {}): HTMLInputElement {
  const { defaultText = '', placeholder, isShort, format = String } = options;
  const input = html('input', {
    type: 'text',
    name: key,
    class: isShort ? 'short' : undefined,
    part: 'input',
    placeholder,
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
  });

  let timer: ReturnType<typeof setTimeout> | undefined;
  let isTyping = false;
  const submit = (): void => {
    clearTimeout(timer);
    timer = undefined;
    model.edit({ [key]: input.value });
  };
  input.addEventListener('input', () => {
    isTyping = true;
    clearTimeout(timer);
    timer = setTimeout(submit, TYPING_PAUSE_MS);
  });
  input.addEventListener('change', () => {
    isTyping = false;
    submit();
  });
  input.addEventListener('blur', () => {
    if (timer) submit();
    isTyping = false;
  });
  model.signal.addEventListener('abort', () => clearTimeout(timer));

  // While the user types, the field keeps their text, and not the link's canonical form of it.
  let previousText: string | undefined;
  model.subscribe((cause) => {
    const text = format(model.fieldText(key) ?? defaultText);
    const isChangedElsewhere = text !== previousText && cause !== key;
    if (!isTyping || isChangedElsewhere) input.value = text;
    previousText = text;
  });
  return input;
}

export interface SliderRange {
  min: number;
  max: number;
  step: number;
}

interface SliderOptions {
  label: string;
  /** A function is asked again after every change. */
  range: SliderRange | (() => SliderRange);
  read(settings: Settings): number;
  write(value: number): Changes;
  /** For a slider that is removed before its model is discarded. It stops following the model when this aborts. */
  signal?: AbortSignal;
}

export function slider(model: Model, { label, range, read, write, signal }: SliderOptions): HTMLInputElement {
  const input = html('input', { type: 'range', part: 'slider', 'aria-label': label });
  const showValue = (): void => {
    const { min, max, step } = typeof range === 'function' ? range() : range;
    Object.assign(input, { min, max, step });
    input.valueAsNumber = read(model.settings);
    const filledFraction = (input.valueAsNumber - min) / (max - min);
    input.style.setProperty('--filled', `${filledFraction * 100}%`);
  };

  const unlessScrolling = scrollGuard(input, showValue);
  input.addEventListener('input', () => {
    const value = input.valueAsNumber;
    unlessScrolling(() => model.edit(write(value)));
  });
  model.subscribe(showValue, signal);
  return input;
}

export type Option = [value: string, label: string];

interface SelectOptions {
  options: Option[];
  /** Shown when the value is none of the options. */
  otherLabel: string;
  read(settings: Settings): string | undefined;
  /** By default, the key is set to the chosen value. */
  write?(value: string): Changes;
}

export function select(model: Model, key: Key, { options, otherLabel, read, write }: SelectOptions): HTMLSelectElement {
  const otherOption = html('option', { value: '', disabled: true }, otherLabel);
  const optionElements = options.map(([value, label]) => html('option', { value }, label));
  const input = html('select', { name: key, part: 'select' }, otherOption, ...optionElements);

  input.addEventListener('change', () => model.edit(write ? write(input.value) : { [key]: input.value }));
  model.subscribe(() => {
    const current = read(model.settings);
    input.value = options.find(([value]) => value === current)?.[0] ?? '';
    otherOption.hidden = input.value !== '';
  });
  return input;
}

interface ToggleBinding {
  read(settings: Settings): boolean;
  write(isChecked: boolean): Changes;
}

/** Binds a checkbox or a radio button, and wraps it in a label. */
function toggle(model: Model, input: HTMLInputElement, { read, write }: ToggleBinding, label: Child[]): HTMLElement {
  input.addEventListener('change', () => model.edit(write(input.checked)));
  model.subscribe(() => {
    input.checked = read(model.settings);
  });
  return html('label', { class: 'toggle', part: 'toggle' }, input, html('span', {}, ...label));
}

export function checkbox(model: Model, binding: ToggleBinding, label: string): HTMLElement {
  return toggle(model, html('input', { type: 'checkbox' }), binding, [label]);
}

interface RadioOptions {
  /** The name that the buttons of one group share. */
  group: string;
  key: Key;
  value: string;
  isChecked(settings: Settings): boolean;
}

/** A radio button that sets `key` to `value`. */
export function radio(model: Model, { group, key, value, isChecked }: RadioOptions, ...label: Child[]): HTMLElement {
  const input = html('input', { type: 'radio', name: group, value });
  return toggle(model, input, { read: isChecked, write: () => ({ [key]: value }) }, label);
}

/** Radio buttons side by side. The first option must be the key's default. */
export function segmentedControl(model: Model, key: Key, options: Option[]): HTMLElement {
  const group = uniqueId();
  const defaultValue = options[0]?.[0];
  const segments = options.map(([value, label]) => {
    const isChecked = ({ fields }: Settings): boolean => (fields[key] ?? defaultValue) === value;
    return radio(model, { group, key, value, isChecked }, label);
  });
  return html('div', { class: 'segments' }, ...segments);
}
