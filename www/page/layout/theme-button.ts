// The button that switches between the light and dark themes. The page also follows the system's setting.
import { iconButton } from '../../dom/icons.ts';
import type { Viewer } from '../../viewer/viewer.ts';

export function themeButton({ model, theme, signal }: Viewer): HTMLElement {
  const setTheme = (name: 'light' | 'dark'): void => {
    document.documentElement.dataset.theme = name;
    theme.setDark(name === 'dark');
    // The default palette depends on the theme, and the controls show it.
    model.refresh();
  };

  const prefersDark = matchMedia('(prefers-color-scheme: dark)');
  const followSystem = (): void => setTheme(prefersDark.matches ? 'dark' : 'light');
  prefersDark.addEventListener('change', followSystem, { signal });
  followSystem();

  return iconButton('theme', 'Switch between light and dark', () => setTheme(theme.isDark ? 'light' : 'dark'));
}
