// The time to a finished limit set, at 1× and at a million times, in turn with the hexagon.
import { code, printTable, times } from '../support/format.js';
import { callInPage } from '../support/in-page.js';

const WORKERS = 2;
const REFERENCE_LINK = 'n=6';

const PRESETS = [
  'gasket',
  'necklace',
  'mirror-dust',
  'compass-rose',
  'porthole',
  'cathedral',
  'spirals',
  'tendrils',
  'double-cusp',
  'pearl-strip',
];

/** Runs in the page. Zooms in tenfold steps, each time to the middle one of the pixels that the set touches. */
async function deepView({ site, link }) {
  const { render } = await import(`${site}chaos-game.js`);
  const side = 64;
  let view = (await render(`${link}&count=1`, { width: side, height: side })).view;
  for (let step = 0; step < 6; step++) {
    const keys = `view=${view}&whole=on&count=1&seed=1&bg=transparent`;
    const { image } = await render(`${link}&${keys}`, { width: side, height: side });
    const inked = [...Array(side * side).keys()].filter((pixel) => image.data[4 * pixel + 3] > 0);
    const pixel = inked[Math.floor(0.4 * inked.length)];
    const offset = (index) => ((index + 0.5) / side - 0.5) * 2 * view[2];
    view = [view[0] + offset(pixel % side), view[1] - offset(Math.floor(pixel / side)), view[2] / 10];
  }
  return `${link}&view=${view}`;
}

export async function benchLimitSets({ page, server }) {
  const ratioOf = async (link) => times(await callInPage(page, 'times', 'relativeTime', link, REFERENCE_LINK, WORKERS));
  const rows = [];
  for (const name of PRESETS) {
    const link = `preset=${name}`;
    const deepLink = await page.evaluate(deepView, { site: server.site, link });
    rows.push([code(link), await ratioOf(link), await ratioOf(deepLink)]);
  }
  rows.push(['a cusp of the gasket', '', await ratioOf('preset=gasket&view=-1,1e-7,1e-6')]);
  printTable([`a finished picture, against ${code(REFERENCE_LINK)}`, 'at 1×', 'at a million times'], rows);
}
