// The radio buttons with which an author makes an iframe light or dark. An iframe cannot see the page round it.
import type { Settings } from '#core';
import { html } from '../../dom/build.ts';
import { radioGroup } from '../dialog/inputs.ts';

/** Each has a value for the `theme` key. Without one, an iframe follows the reader's system. */
const THEMES = [
  { label: 'Automatic', value: '' },
  { label: 'Light', value: 'light' },
  { label: 'Dark', value: 'dark' },
];

export interface ThemePicker {
  element: HTMLElement;
  /** The value for the link's `theme` key. */
  selectedTheme(): string;
}

export function themePicker({ fields }: Settings, onChange: () => void): ThemePicker {
  let theme = fields.theme ?? '';
  const select = ({ value }: { value: string }): void => {
    theme = value;
    onChange();
  };
  const initial = THEMES.find(({ value }) => value === theme);
  const radios = radioGroup('Light or dark', THEMES, select, initial);
  return {
    element: html('fieldset', {}, html('legend', {}, 'Theme'), radios),
    selectedTheme: () => theme,
  };
}
