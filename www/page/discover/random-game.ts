// The “Surprise me” command, which replaces the game with a random one of another kind, in other colors.
import { catalog, type Family, freshSeed, readSettings, trySurprise } from '#core';
import type { Changes, Model } from '../../viewer/model.ts';
import { TimeSlicer } from '../../worker/time-slicer.ts';
import { openWithColors } from './suggested-colors.ts';

/** The kinds with the most variety are listed more than once. */
const FAMILIES: Family[] = ['corners', 'corners', 'corners', 'formula', 'formula', 'space', 'maps', 'julia', 'circles'];
const GRAY_PALETTES = ['chalk', 'ink'];
/** How often a polygon or a solid is colored by its corners. */
const BY_VERTEX_PROBABILITY = 1 / 4;

/** Uses rejection sampling: the core returns no link for a candidate whose picture would be dull. */
export async function loadRandomGame(model: Model): Promise<void> {
  const family = pickAny(FAMILIES.filter((other) => other !== model.settings.family));
  const slicer = new TimeSlicer();

  let link: string | undefined;
  while (link === undefined) {
    await slicer.yieldIfDue();
    link = trySurprise(family, freshSeed());
  }

  // Colors that the user mixed are worth more than a surprise.
  const { colors, bg } = model.settings.fields;
  if (colors || bg) model.swapGame(link, 'choice');
  else openWithColors(model, readSettings(link, randomColors(model, family)).link);
}

function randomColors({ settings }: Model, family: Family): Changes {
  const excluded = [...GRAY_PALETTES, settings.fields.palette];
  const palette = pickAny(catalog().palettes.filter(({ name }) => !excluded.includes(name))).name;
  const isByVertex = (family === 'corners' || family === 'space') && Math.random() < BY_VERTEX_PROBABILITY;
  return { palette, color: isByVertex ? 'vertex' : '' };
}

function pickAny<Item>(items: Item[]): Item {
  return items[Math.floor(Math.random() * items.length)] as Item;
}
