// The rate of points that land in a zoomed view, relative to the unzoomed rate.
import { code, millions, percent, printTable } from '../support/format.js';
import { callInPage } from '../support/in-page.js';

/** Magnifications, as powers of ten. */
const DEPTHS = [1, 3, 6, 12];
/** In these games the copies of the attractor do not overlap, so zooming should cost nothing. */
const NON_OVERLAPPING_LINKS = ['n=3', 'preset=biased', 'preset=square-lace', 'n=3&r=0.6&turn=10', 'n=3&r=1.4'];
const OTHER_LINKS = ['n=6', 'n=5', 'n=12&r=0.2', 'preset=cantor-dust', 'n=5&jump=side&r=0.8', 'preset=julia'];

export async function benchZoom({ page }) {
  const rows = [];
  for (const link of [...NON_OVERLAPPING_LINKS, ...OTHER_LINKS]) {
    const { unzoomed, zoomed } = await callInPage(page, 'rates', 'zoomRates', link, DEPTHS);
    rows.push([code(link), millions(unzoomed), ...zoomed.map((rate) => percent(rate / unzoomed))]);
  }
  printTable(['hits in view', 'million a second at 1×', ...DEPTHS.map((depth) => `1e${depth}×`)], rows);
}
