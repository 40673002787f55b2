// What every control has: a label, and a place above it for its error.
import { labelOf, type Settings } from '#core';
import { type Child, html, setText, uniqueId } from '../dom/build.ts';
import type { Model } from '../viewer/model.ts';

export interface RowOptions {
  /** By default, that of its first key. */
  label?: string;
  /** The keys whose errors show here. */
  keys: string[];
  /** The input that the label names. Without one, the label names the whole row. */
  input?: HTMLElement;
  hint?: string;
  /** Stacks the label above the inputs. */
  isWide?: boolean;
  appliesTo?: (settings: Settings) => boolean;
}

export const isPolygon = (settings: Settings): boolean => settings.polygon !== undefined;
export const hasRule = (settings: Settings): boolean => settings.julia === undefined;
export const isInSpace = (settings: Settings): boolean => settings.space !== undefined;
export const hasOneMove = (settings: Settings): boolean => settings.polygon?.moves.length === 0;

export function row(
  model: Model,
  { keys, label = labelOf(keys[0] ?? ''), input, hint, isWide, appliesTo }: RowOptions,
  ...children: Child[]
): HTMLElement {
  const error = html('p', { class: 'error', part: 'error', id: uniqueId(), role: 'alert' });
  const name = html(input ? 'label' : 'span', { class: 'label', part: 'label', id: uniqueId(), title: hint }, label);
  const inputs = html('div', { class: 'inputs' }, ...children);
  const element = html(
    'div',
    { class: isWide ? 'row wide' : 'row', part: 'control', 'data-keys': keys.join(' ') },
    name,
    inputs,
    error,
  );
  if (input) {
    input.id = uniqueId();
    input.setAttribute('aria-describedby', error.id);
    name.setAttribute('for', input.id);
  } else {
    inputs.setAttribute('role', 'group');
    inputs.setAttribute('aria-labelledby', name.id);
  }
  model.subscribe(() => {
    const problem = model.errorFor(keys);
    const isNew = problem && !error.textContent;
    setText(error, problem ?? '');
    input?.setAttribute('aria-invalid', String(problem !== undefined));
    const isIdle = (model.settings.sequence ?? model.settings.space)?.idleKeys.includes(keys[0] ?? '') === true;
    element.hidden = !problem && (isIdle || appliesTo?.(model.settings) === false);
    if (isNew) queueMicrotask(() => reveal(element));
  });
  return element;
}

function reveal(element: HTMLElement): void {
  const section = element.closest('details');
  if (section) section.open = true;
}

/** Puts a list under a row, across its whole width. */
export function withList(row: HTMLElement, list: HTMLElement): HTMLElement {
  row.append(list);
  return row;
}

/** For handles on the figure, which are there while their control is. Returns a way to ask. */
export function whileUnfolded(model: Model, control: HTMLElement): () => boolean {
  queueMicrotask(() => control.closest('details')?.addEventListener('toggle', () => model.refresh()));
  return () => !control.closest('details:not([open])');
}
