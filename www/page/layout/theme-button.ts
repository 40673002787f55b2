// The button that switches between the light and dark themes. The page follows the system's setting until it is used.
import { iconButton } from '../../dom/icons.ts';
import { preferredTheme, storeTheme, systemThemeQuery, type ThemeName } from '../../dom/stored-theme.ts';
import type { Viewer } from '../../viewer/viewer.ts';

export function themeButton({ model, theme, signal }: Viewer): HTMLElement {
  const setTheme = (name: ThemeName): void => {
    document.documentElement.dataset.theme = name;
    theme.setDark(name === 'dark');
    // The default palette depends on the theme, and the controls show it.
    model.refresh();
  };

  const followPreference = (): void => setTheme(preferredTheme());
  systemThemeQuery.addEventListener('change', followPreference, { signal });
  followPreference();

  return iconButton('theme', 'Switch between light and dark', () => {
    const name = theme.isDark ? 'light' : 'dark';
    storeTheme(name);
    setTheme(name);
  });
}
