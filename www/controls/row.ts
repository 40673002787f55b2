// The frame that most controls share: a label, the inputs, and a place for an error message.
import { type Key, labelOf, type Settings } from '#core';
import { type Child, html, setText, uniqueId } from '../dom/build.ts';
import type { Model } from '../viewer/model.ts';

interface RowOptions {
  /** By default, the label of the first key. */
  label?: string;
  /** The keys whose errors show here. */
  keys: Key[];
  /** The input that the label names. Without one, the label names the whole group of inputs. */
  input?: HTMLElement;
  /** The label's tooltip. */
  hint?: string;
  /** Stacks the label above the inputs. */
  isWide?: boolean;
  /** Goes under the label and the inputs, across the whole width. */
  footer?: HTMLElement;
  /** The row is hidden if the game has no use for its first key, or if this is false, unless it has an error to show. */
  appliesTo?: (settings: Settings) => boolean;
}

export function row(model: Model, options: RowOptions, ...children: Child[]): HTMLElement {
  const { keys, input, hint, isWide, footer, appliesTo } = options;
  const [mainKey] = keys;

  const error = html('p', { class: 'error', part: 'error', id: uniqueId(), role: 'alert' });
  const labelAttributes = { class: 'label', part: 'label', id: uniqueId(), title: hint };
  const label = html(input ? 'label' : 'span', labelAttributes, options.label ?? (mainKey && labelOf(mainKey)));
  const inputs = html('div', { class: 'inputs' }, ...children);
  const attributes = { class: isWide ? 'row wide' : 'row', part: 'control', 'data-keys': keys.join(' ') };
  const element = html('div', attributes, label, inputs, error, footer);

  if (input) {
    input.id = uniqueId();
    input.setAttribute('aria-describedby', error.id);
    label.setAttribute('for', input.id);
  } else {
    inputs.setAttribute('role', 'group');
    inputs.setAttribute('aria-labelledby', label.id);
  }

  model.subscribe(() => {
    const message = model.errorFor(keys);
    const isNewError = message && !error.textContent;
    setText(error, message ?? '');
    input?.setAttribute('aria-invalid', String(message !== undefined));

    const isUnused = model.settings.unusedKeys.some((key) => key === mainKey);
    element.hidden = !message && (isUnused || appliesTo?.(model.settings) === false);
    // This waits, because on the first call the row is not in its section yet.
    if (isNewError) queueMicrotask(() => openEnclosingSection(element));
  });
  return element;
}

/** Returns a test of whether a control is in no closed section. The model is refreshed whenever that changes. */
export function followSection(model: Model, control: HTMLElement): () => boolean {
  // The control is in no section until it has been returned.
  queueMicrotask(() => {
    control.closest('details')?.addEventListener('toggle', () => model.refresh(), { signal: model.signal });
  });
  return () => !control.closest('details:not([open])');
}

function openEnclosingSection(element: HTMLElement): void {
  const section = element.closest('details');
  if (section) section.open = true;
}
