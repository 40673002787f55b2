// Rates of `render`, counts and painting included. This runs in the page.
import { baseline, limit } from './peers.js';

const SIZE = 1024;
const REPEATS = 3;
const GAMES = [
  { link: 'n=3', n: 3 },
  { link: 'n=5&rule=no-repeat', n: 5, noRepeat: true },
  { link: 'n=6', n: 6 },
];

const { render } = await import('/some/folder/chaos-game.js');

async function median(measure) {
  const runs = [];
  for (let run = 0; run < REPEATS; run++) runs.push(await measure());
  return runs.sort((a, b) => a - b)[REPEATS >> 1];
}

/** Points a second that land in the picture. */
export function rate(link, { width = SIZE, height = SIZE, workers = 1, count = 4e8 } = {}) {
  return median(async () => {
    const start = performance.now();
    const { counts } = await render(`${link}&count=${count}`, { width, height, workers });
    const seconds = (performance.now() - start) / 1000;
    return counts.reduce((sum, landed) => sum + landed, 0) / seconds;
  });
}

export async function againstPeers() {
  await rate('n=3', { workers: 2, count: 1e8 });
  const rows = [];
  for (const game of GAMES) {
    rows.push({
      link: game.link,
      baseline: await median(() => baseline(game, SIZE, 1e7)),
      limit: await median(() => limit(game, SIZE, 1e8)),
      one: await rate(game.link),
      two: await rate(game.link, { workers: 2 }),
      vertex: await rate(`${game.link}&color=vertex`),
    });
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
