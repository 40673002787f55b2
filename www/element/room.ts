// The height that controls take. It must be known before they can be built, or the page would jump when they arrive.

const ROW_PX = 44;
const PADDING_PX = 9;
/** `all` is too tall for a post, and scrolls in this much. */
const ALL_PX = 260;
/** Those that are not one row. */
const HEIGHTS: Record<string, number> = {
  play: 40,
  zoom: 40,
  r: 82,
  palette: 80,
  sequence: 110,
  step: 124,
  dimension: 156,
  rings: 230,
  odds: 300,
  forbid: 160,
  avoid: 82,
  julia: 330,
  vertices: 80,
};

export function roomFor(names: string[]): number {
  if (names.includes('all')) return ALL_PX;
  return names.reduce(
    (sum, name) => sum + (Object.hasOwn(HEIGHTS, name) ? Number(HEIGHTS[name]) : ROW_PX),
    names.length && PADDING_PX,
  );
}
