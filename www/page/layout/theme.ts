// Light or dark: the system's choice, until the user makes one.
import { iconButton } from '../../dom/icons.ts';
import type { Viewer } from '../../viewer/viewer.ts';

export function themeButton({ model, theme }: Pick<Viewer, 'model' | 'theme'>): HTMLElement {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const apply = (isDark: boolean): void => {
    document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
    theme.setDark(isDark);
    // The automatic palette has changed, and the controls show it.
    model.refresh();
  };
  system.addEventListener('change', () => apply(system.matches));
  apply(system.matches);
  return iconButton('theme', 'Switch between light and dark', () => apply(!theme.isDark));
}
