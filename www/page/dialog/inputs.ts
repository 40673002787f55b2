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

/** A row of radio buttons, one for each option. */
export function radioGroup<Option extends { label: string }>(
  groupLabel: string,
  options: Option[],
  onSelect: (option: Option) => void,
  selected: Option | undefined = options[0],
): HTMLElement {
  const name = uniqueId();
  const radios = options.map((option) => {
    const input = html('input', { type: 'radio', name, checked: option === selected });
    input.addEventListener('change', () => onSelect(option));
    return html('label', { class: 'toggle' }, input, html('span', {}, option.label));
  });
  return html('div', { class: 'segments', role: 'group', 'aria-label': groupLabel }, ...radios);
}
