// How the rate of one worker depends on the size of the picture and on the kind of game.
import { percent, printTable } from '../support/format.js';
import { callInPage } from '../support/in-page.js';

/** Slower games get fewer points. */
const CASES = {
  triangle: { link: 'n=3', count: 1e9 },
  hexagon: { link: 'n=6', count: 1e9 },
  largeHexagon: { link: 'n=6', count: 1e9, width: 3840, height: 2160 },
  largeRule: { link: 'n=12&ban=0;1,-1;6', count: 1e9 },
  smallRatio: { link: 'n=12&r=0.2', count: 1e8 },
  moves: { link: 'preset=doily', count: 4e8 },
  forbid: { link: 'n=4&forbid=0,2;1,1,3;0,1,2,3', count: 1e9 },
  odds: { link: 'preset=tartan', count: 1e9 },
  mapsWithRule: { link: 'preset=levy&rule=no-triple', count: 1e9 },
};

export async function benchScaling({ page }) {
  const rates = await callInPage(page, 'rates', 'bestRenderRates', CASES);
  printTable(
    ['one worker', 'ratio'],
    [
      ['3840×2160 against 1024×1024, `n=6`', percent(rates.largeHexagon / rates.hexagon)],
      ['`n=12&ban=0;1,-1;6` against `n=3`', percent(rates.largeRule / rates.triangle)],
      ['`n=4&forbid=0,2;1,1,3;0,1,2,3` against `n=3`', percent(rates.forbid / rates.triangle)],
      ['`preset=tartan` (odds) against `n=3`', percent(rates.odds / rates.triangle)],
      ['`preset=levy&rule=no-triple` against `n=3`', percent(rates.mapsWithRule / rates.triangle)],
      ['`n=12&r=0.2` against `n=3`', percent(rates.smallRatio / rates.triangle)],
      ['`preset=doily` (moves) against `n=3`', percent(rates.moves / rates.triangle)],
    ],
  );
}
