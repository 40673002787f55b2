// The theme that the user chose, which the playground and the article share, and keep from one visit to the next.

export type ThemeName = 'light' | 'dark';

/** It is stored in users' browsers, and so must not change. */
const STORAGE_KEY = 'chaos-game-theme';

export const systemThemeQuery = matchMedia('(prefers-color-scheme: dark)');

export function systemTheme(): ThemeName {
  return systemThemeQuery.matches ? 'dark' : 'light';
}

export function preferredTheme(): ThemeName {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    if (stored === 'light' || stored === 'dark') return stored;
  } catch {
    // A browser that blocks storage throws.
  }
  return systemTheme();
}

/** Choosing the system's theme goes back to following the system. */
export function storeTheme(name: ThemeName): void {
  try {
    if (name === systemTheme()) localStorage.removeItem(STORAGE_KEY);
    else localStorage.setItem(STORAGE_KEY, name);
  } catch {
    // The choice then lasts only as long as the page.
  }
}
