// Inputs for the options of a dialog. Unlike those in www/controls, they are not bound to the link.
import { html, uniqueId } from '../../dom/build.ts';

interface CheckboxOptions {
  label: string;
  isChecked: boolean;
  onChange(isChecked: boolean): void;
}

export function checkbox({ label, isChecked, onChange }: CheckboxOptions): HTMLElement {
  const input = html('input', { type: 'checkbox', checked: isChecked });
  input.addEventListener('change', () => onChange(input.checked));
  return html('label', { class: 'toggle' }, input, html('span', {}, label));
}

/** A row of radio buttons, one for each option. The first starts selected. */
export function radioGroup<Option extends { label: string }>(
  groupLabel: string,
  options: Option[],
  onSelect: (option: Option) => void,
): HTMLElement {
  const name = uniqueId();
  const radios = options.map((option, index) => {
    const input = html('input', { type: 'radio', name, checked: index === 0 });
    input.addEventListener('change', () => onSelect(option));
    return html('label', { class: 'toggle' }, input, html('span', {}, option.label));
  });
  return html('div', { class: 'segments', role: 'group', 'aria-label': groupLabel }, ...radios);
}
