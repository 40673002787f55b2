// Choices in a dialog, which belong to no link.
import { html, uniqueId } from '../../dom/build.ts';

export function checkBox(label: string, checked: boolean, onChange: (isOn: boolean) => void): HTMLElement {
  const input = html('input', { type: 'checkbox', checked });
  input.addEventListener('change', () => onChange(input.checked));
  return html('label', { class: 'toggle' }, input, html('span', {}, label));
}

/** The first is chosen to begin with. */
export function tabs<T extends { label: string }>(label: string, all: T[], onChoice: (chosen: T) => void): HTMLElement {
  const name = uniqueId();
  const tab = (choice: T, at: number): HTMLElement => {
    const input = html('input', { type: 'radio', name, checked: at === 0 });
    input.addEventListener('change', () => onChoice(choice));
    return html('label', { class: 'toggle' }, input, html('span', {}, choice.label));
  };
  return html('div', { class: 'segments', role: 'group', 'aria-label': label }, ...all.map(tab));
}
