// Inputs that are each bound to one key of the model. They pass text on as it is: the core does all the reading.
import type { Settings } from '#core';
import { type Child, html, uniqueId } from '../dom/build.ts';
import { scrollGuard } from '../dom/scroll-guard.ts';
import type { Changes, Model } from '../viewer/model.ts';

/** Half-typed text is often wrong, so it is read only after a pause. */
export const TYPING_PAUSE_MS = 450;

export interface TextOptions {
  /** Shown as the value while the key is at its default. */
  fallback?: string;
  placeholder?: string;
  isShort?: boolean;
}

export function textInput(
  model: Model,
  key: string,
  { fallback = '', placeholder, isShort }: TextOptions = {},
): HTMLInputElement {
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
  let pause: ReturnType<typeof setTimeout> | undefined;
  let isTyping = false;
  const submit = (): void => {
    clearTimeout(pause);
    pause = undefined;
    model.edit({ [key]: input.value });
  };
  input.addEventListener('input', () => {
    isTyping = true;
    clearTimeout(pause);
    pause = setTimeout(submit, TYPING_PAUSE_MS);
  });
  input.addEventListener('change', () => {
    isTyping = false;
    submit();
  });
  input.addEventListener('blur', () => {
    if (pause) submit();
    isTyping = false;
  });
  let shown: string | undefined;
  model.subscribe((cause) => {
    const text = model.fieldText(key) ?? fallback;
    const isChangedElsewhere = text !== shown && cause !== key;
    if (!isTyping || isChangedElsewhere) input.value = text;
    shown = text;
  });
  return input;
}

export interface SliderOptions {
  label: string;
  range: [min: number, max: number, step: number];
  read(settings: Settings): number;
  write(value: number): Changes;
  /** For a slider that is removed before its model is discarded. It stops following the model when this aborts. */
  signal?: AbortSignal;
}

export function slider(
  model: Model,
  { label, range: [min, max, step], read, write, signal }: SliderOptions,
): HTMLInputElement {
  const input = html('input', { type: 'range', part: 'slider', min, max, step, 'aria-label': label });
  const show = (): void => {
    input.valueAsNumber = read(model.settings);
    input.style.setProperty('--filled', `${((input.valueAsNumber - min) / (max - min)) * 100}%`);
  };
  const whenMeant = scrollGuard(input, show);
  input.addEventListener('input', () => {
    const value = input.valueAsNumber;
    whenMeant(() => model.edit(write(value)));
  });
  model.subscribe(show, signal);
  return input;
}

/** A logarithmic slider between two powers of ten. Its far end is the key's default: no limit. */
export function amountSlider(
  model: Model,
  key: 'count' | 'speed',
  label: string,
  [least, most]: [number, number],
): HTMLInputElement {
  const input = slider(model, {
    label,
    range: [least, most, 0.1],
    read: ({ [key]: amount }) => (amount === undefined ? most : Math.log10(amount)),
    write: (power) => ({ [key]: power === most ? '' : (10 ** power).toPrecision(2) }),
  });
  model.subscribe(() => input.setAttribute('aria-valuetext', model.settings.fields[key] ?? 'no limit'));
  return input;
}

export type Option = [value: string, label: string];

/** A value that is not among the choices shows as `other`. */
export function select(
  model: Model,
  key: string,
  choices: Option[],
  other: string,
  read: (settings: Settings) => string | undefined,
  write = (value: string): Changes => ({ [key]: value }),
): HTMLSelectElement {
  const otherOption = html('option', { value: '', disabled: true }, other);
  const options = choices.map(([value, label]) => html('option', { value }, label));
  const input = html('select', { name: key, part: 'select' }, otherOption, ...options);
  input.addEventListener('change', () => model.edit(write(input.value)));
  model.subscribe(() => {
    const value = read(model.settings);
    input.value = choices.find(([choice]) => choice === value)?.[0] ?? '';
    otherOption.hidden = input.value !== '';
  });
  return input;
}

/** Radio buttons side by side. The first choice is the key's default. */
export function segments(model: Model, key: string, choices: Option[]): HTMLElement {
  const name = uniqueId();
  const segment = ([value, label]: Option): HTMLElement => {
    const isChosen = ({ fields }: Settings): boolean => (fields[key] ?? choices[0]?.[0]) === value;
    return toggle(model, { type: 'radio', name, value, read: isChosen, write: () => ({ [key]: value }) }, label);
  };
  return html('div', { class: 'segments' }, ...choices.map(segment));
}

export interface ToggleOptions {
  type: 'checkbox' | 'radio';
  name?: string;
  value?: string;
  read(settings: Settings): boolean;
  write(isOn: boolean): Changes;
}

export function toggle(
  model: Model,
  { type, name, value, read, write }: ToggleOptions,
  ...label: Child[]
): HTMLLabelElement {
  const input = html('input', { type, name, value });
  input.addEventListener('change', () => model.edit(write(input.checked)));
  model.subscribe(() => {
    input.checked = read(model.settings);
  });
  return html('label', { class: 'toggle', part: 'toggle' }, input, html('span', {}, ...label));
}

export interface CellOptions {
  label: string;
  /** The key of the whole list. */
  key: string;
  /** How many are shown. A number that the user did not type here may have more. */
  digits: number;
  read(): number | undefined;
  /** The whole list, with this text in the cell's place. */
  write(text: string): string;
}

/** One number of a list. The core reads the whole list, and a fault in it is laid on the cell that was just edited. */
export function cell(
  model: Model,
  { label, key, digits, read, write }: CellOptions,
): HTMLInputElement & { refresh(): void } {
  const input = html('input', {
    type: 'text',
    class: 'cell',
    part: 'input',
    'aria-label': label,
    autocomplete: 'off',
    spellcheck: 'false',
  });
  let shown: number | undefined;
  /** The list's text after this cell's last edit. */
  let written: string | undefined;
  // Text that could not be read leaves the number as it was, and so stays.
  const refresh = (): void => {
    if (read() !== shown && Number(input.value || Number.NaN) !== read()) {
      input.value = String(Number(read()?.toPrecision(digits) ?? 0));
    }
    shown = read();
    input.title = String(shown);
    const isAtFault = model.problems.some((problem) => problem.key === key) && written === model.fieldText(key);
    input.setAttribute('aria-invalid', String(isAtFault));
  };
  input.addEventListener('change', () => {
    model.edit({ [key]: write(input.value.replace(',', '.')) });
    written = model.fieldText(key);
    model.refresh();
  });
  refresh();
  return Object.assign(input, { refresh });
}
