// Reads and writes the `ifs` key: the affine maps of a 2D iterated function system (IFS).
import type { Model } from '../../viewer/model.ts';

/** The numbers of one map. It takes (x, y) to (ax + by + e, cx + dy + f), and has the relative probability p. */
export const MAP_COLUMNS = ['a', 'b', 'c', 'd', 'e', 'f', 'p'];

/** Empty if the game is not an IFS. */
export function mapsOf(model: Model): number[][] {
  return model.settings.ifs ?? [];
}

export function setMaps(model: Model, maps: number[][]): void {
  model.edit({ ifs: maps.join(';') });
}

export function probabilityOf(map: number[]): number {
  return map[MAP_COLUMNS.indexOf('p')] ?? 0;
}
