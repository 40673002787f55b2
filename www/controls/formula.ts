// The fields for the formulas `map` and `allow`. The picture follows each keystroke, and an error is marked in the text.
import type { Key, Problem, Settings } from '#core';
import { html } from '../dom/build.ts';
import type { Changes, Model } from '../viewer/model.ts';
import { row } from './row.ts';

/** The core drops these keys from a link while no formula reads them. */
const FORMULA_INPUTS: Key[] = ['a', 'b', 'c', 'sweep', 'morph'];

interface FieldOptions {
  key: Key;
  label: string;
  placeholder: string;
  read(settings: Settings): string | undefined;
}

/** `separator` goes between the formulas of a list. */
export function mapControl(model: Model, separator: string): HTMLElement {
  return formulaRow(model, {
    key: 'map',
    label: 'The point z jumps to',
    placeholder: 'z+r*(t-z)',
    read: ({ jumpFormula }) => jumpFormula?.replaceAll(';', separator),
  });
}

export function allowControl(model: Model): HTMLElement {
  return formulaRow(model, {
    key: 'allow',
    label: 'But only if',
    placeholder: 'a condition, such as d<1.5',
    read: ({ fields }) => fields.allow,
  });
}

function formulaRow(model: Model, options: FieldOptions): HTMLElement {
  const { key, label, placeholder } = options;
  const input = html('textarea', {
    name: key,
    part: 'input',
    rows: 1,
    placeholder,
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
  });
  // A text area cannot mark part of its text, or grow with it. This copy behind it does both.
  const mirror = html('div', { class: 'mirror', 'aria-hidden': 'true' });

  const problem = (): Problem | undefined => model.problems.find((candidate) => candidate.key === key);
  bindField(model, input, key, () => problem()?.text || (options.read(model.settings) ?? ''));
  const updateMirror = (): void => mirror.replaceChildren(...markedText(input.value, problem()));
  model.subscribe(updateMirror);
  input.addEventListener('blur', updateMirror);
  input.addEventListener('scroll', () => {
    mirror.scrollLeft = input.scrollLeft;
  });

  input.addEventListener('keydown', (event) => {
    const startsNextFormula = input.value.slice(0, input.selectionStart).endsWith(';');
    if (event.key === 'Enter' && !startsNextFormula) event.preventDefault();
  });
  return row(model, { keys: [key], label, input, isWide: true }, html('div', { class: 'formula' }, mirror, input));
}

/** Submits every keystroke. The field keeps the user's spelling until the formula is changed from elsewhere. */
function bindField(model: Model, input: HTMLTextAreaElement, key: Key, currentText: () => string): void {
  let isSubmitting = false;
  /** What the formula read earlier in this run of keystrokes. It comes back if its name is typed again. */
  let earlierInputs: Changes = {};

  input.addEventListener('input', () => {
    const droppedInputs: Changes = {};
    for (const name of FORMULA_INPUTS) {
      const value = model.settings.fields[name];
      if (value) earlierInputs[name] = value;
      else if (earlierInputs[name]) droppedInputs[name] = earlierInputs[name];
    }
    isSubmitting = true;
    model.edit({ [key]: input.value, ...droppedInputs });
    isSubmitting = false;
  });
  input.addEventListener('blur', () => {
    if (!input.value.trim()) input.value = currentText();
  });

  let previousText: string | undefined;
  let previousSettings = model.settings;
  model.subscribe(() => {
    const text = currentText();
    if (!isSubmitting && text !== previousText) input.value = text;
    if (!isSubmitting && model.settings !== previousSettings) earlierInputs = {};
    previousText = text;
    previousSettings = model.settings;
  });
}

/** The final space gives a last line that is empty its height. */
function markedText(text: string, problem: Problem | undefined): (Node | string)[] {
  if (!problem?.span || problem.text !== text) return [`${text} `];
  const [start, end] = problem.span;
  const mark = html('mark', { class: start === end ? 'gap' : undefined }, text.slice(start, end));
  return [text.slice(0, start), mark, `${text.slice(end)} `];
}
