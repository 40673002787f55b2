// Tells the colors that the user chose from those that came with a figure of the gallery or of “Surprise me”.
import type { Settings } from '#core';
import type { Changes, Model } from '../../viewer/model.ts';

/** The changes that remove all colors. */
export const NO_COLORS = { color: '', palette: '', colors: '', bg: '' };

const suggestions = new WeakMap<Model, string>();

/** The changes that give another link the colors of these settings. */
export function colorsOf({ fields }: Settings): Changes {
  const { color = '', palette = '', colors = '', bg = '' } = fields;
  return { color, palette, colors, bg };
}

function colorsId(settings: Settings): string {
  return Object.values(colorsOf(settings)).join(' ').trim();
}

/** Replaces the game and its colors with those of a link. */
export function openWithColors(model: Model, link: string): void {
  model.swapGame(link, 'choice', NO_COLORS);
  suggestions.set(model, colorsId(model.settings));
}

export function hasOwnColors(model: Model): boolean {
  const id = colorsId(model.settings);
  return id !== '' && id !== suggestions.get(model);
}
