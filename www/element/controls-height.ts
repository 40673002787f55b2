// Estimates the height of an element's controls. It is needed before they can be built, or the page would shift when
// they appear.

const ROW_PX = 44;
const PADDING_PX = 9;
/** `controls="all"` is too tall for an article, so it scrolls in a box of this height. */
const ALL_CONTROLS_PX = 260;
/** The controls that are not one ordinary row. */
const HEIGHTS_PX = new Map([
  ['play', 40],
  ['zoom', 40],
  ['r', 82],
  ['map', 82],
  ['allow', 82],
  ['palette', 80],
  ['sequence', 110],
  ['step', 124],
  ['dimension', 156],
  ['rings', 230],
  ['odds', 300],
  ['forbid', 160],
  ['avoid', 82],
  ['julia', 330],
  ['circles', 86],
  ['traces', 200],
  ['vertices', 80],
]);

/** In CSS pixels, for the controls of these names. */
export function estimateControlsHeight(names: string[]): number {
  if (names.length === 0) return 0;
  if (names.includes('all')) return ALL_CONTROLS_PX;
  let height = PADDING_PX;
  for (const name of names) height += HEIGHTS_PX.get(name) ?? ROW_PX;
  return height;
}
