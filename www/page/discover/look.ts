import type { Viewer } from '../../viewer/viewer.ts';

/** The changes that give another link the colors that are on the screen, whatever the theme. */
export function lookOf({ model: { settings }, isDarkTheme }: Viewer): string[] {
  const { color = '', bg = '', palette = '', colors = '', theme = isDarkTheme ? 'dark' : 'light' } = settings.fields;
  return Object.entries({ color, bg, palette, colors, theme }).flat();
}
