// Rates of `render`, counts and painting included. This runs in the page.
import { baseline, limit } from './peers.js';

const SIZE = 1024;
const REPEATS = 4;
const GAMES = [
  { link: 'n=3', n: 3 },
  { link: 'n=5&rule=no-repeat', n: 5, noRepeat: true },
  { link: 'n=6', n: 6 },
];

const { render } = await import('/some/folder/chaos-game.js');

/** Runs the measures in turn, several times over, and keeps each one's best: other load only ever slows one down. */
async function sideBySide(measures, repeats = REPEATS) {
  const best = {};
  for (let run = 0; run < repeats; run++) {
    for (const [name, measure] of Object.entries(measures)) best[name] = Math.max(best[name] ?? 0, await measure());
  }
  return best;
}

/** Points a second that land in the picture. */
export async function rate(link, { width = SIZE, height = SIZE, workers = 1, count = 4e8 } = {}) {
  const start = performance.now();
  const { counts } = await render(`${link}&count=${count}`, { width, height, workers });
  const seconds = (performance.now() - start) / 1000;
  let landed = 0;
  for (let at = 0; at < counts.length; at++) landed += counts[at];
  return landed / seconds;
}

export function rates(runs, repeats = 3) {
  return sideBySide(Object.fromEntries(Object.entries(runs).map(([name, run]) => [name, () => rate(...run)])), repeats);
}

export async function againstBaseline() {
  const rows = [];
  for (const game of GAMES)
    rows.push(await sideBySide({ baseline: () => baseline(game, SIZE, 1e7), one: () => rate(game.link) }));
  return rows;
}

export async function againstPeers() {
  const rows = [];
  for (const game of GAMES) {
    const measures = {
      baseline: () => baseline(game, SIZE, 1e7),
      limit: () => limit(game, SIZE, 1e8),
      one: () => rate(game.link),
      vertex: () => rate(`${game.link}&color=vertex`),
    };
    rows.push({ link: game.link, ...(await sideBySide(measures)) });
  }
  return rows;
}

/** Zooms as a user would, ten times at a step and each time into a lit place, and measures at some depths. */
export async function zoomed(link, depths) {
  const side = 64;
  const rates = [await rate(link, { count: 1e8 })];
  let view;
  for (let depth = 1; depth <= Math.max(...depths); depth++) {
    const picture = await render(`${link}&seed=1&count=2M${view ? `&view=${view}` : ''}`, {
      width: side,
      height: side,
      workers: 1,
    });
    // The pixel of the median point, so that the dive goes where points go.
    let left = picture.counts.reduce((sum, landed) => sum + landed, 0) * 0.4;
    if (left === 0) break;
    const at = picture.counts.findIndex((landed) => {
      left -= landed;
      return left < 0;
    });
    const [cx, cy, h] = picture.view;
    const offset = (pixel) => ((pixel + 0.5) / side - 0.5) * 2 * h;
    view = [cx + offset(at % side), cy - offset(Math.floor(at / side)), h / 10];
    if (depths.includes(depth))
      rates.push(await rate(`${link}&view=${view}`, { count: link.includes('julia') ? 4e6 : 1e8 }));
  }
  return rates;
}
