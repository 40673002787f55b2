import { backdrop } from '#core';
import type { Viewer } from '../../viewer/viewer.ts';

/** The changes that give another link the colors that are on the screen, whatever the theme. */
export function lookOf({ model: { settings }, isDarkTheme }: Viewer): string[] {
  const { color = '', bg = '' } = settings.fields;
  return ['palette', backdrop(settings.link, isDarkTheme).palette, 'color', color, 'bg', bg];
}
