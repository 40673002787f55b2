// Measures each kind of game on one worker, in turn with its plain JavaScript loop. Runs in the page.
import { builds } from './builds.js';
import { PLAIN_FORMULAS } from './plain-formulas.js';
import { PLAIN_GAMES } from './plain-games.js';
import { renderRate } from './rates.js';
import { BATCH_POINTS } from './references.js';

const SIDE = 1024;
const RUNS = 3;
const PLAIN_POINTS = 1e7;

/** Two pictures are compared in blocks of this side. It does not divide the picture along any line of symmetry. */
const BLOCK_SIDE = 41;
/** The fraction of the points that may be in different blocks. */
const MAX_DIFFERENCE = 0.02;

function playPlainly({ play }, [centerX, centerY, halfSide]) {
  const counts = new Uint32Array(SIDE * SIDE);
  const picture = { counts, side: SIDE, left: centerX - halfSide, top: centerY + halfSide, scale: SIDE / 2 / halfSide };
  const walker = Float64Array.of(0.6, 0.2, 0);

  const start = performance.now();
  for (let played = 0; played < PLAIN_POINTS; played += BATCH_POINTS) play(walker, picture, BATCH_POINTS);
  const seconds = (performance.now() - start) / 1000;
  return { counts, rate: PLAIN_POINTS / seconds };
}

/** The total variation distance between two pictures of `PLAIN_POINTS` each. */
function difference(first, second) {
  const blocksAcross = Math.ceil(SIDE / BLOCK_SIDE);
  const blocks = new Float64Array(blocksAcross ** 2);
  for (let pixel = 0; pixel < first.length; pixel++) {
    const row = Math.floor(pixel / SIDE / BLOCK_SIDE);
    const column = Math.floor((pixel % SIDE) / BLOCK_SIDE);
    blocks[row * blocksAcross + column] += first[pixel] - second[pixel];
  }
  return blocks.reduce((sum, block) => sum + Math.abs(block), 0) / 2 / PLAIN_POINTS;
}

/** Checks that a plain loop plays the game of its link, which also warms both up. Returns the view. */
async function checkSameGame(game) {
  const options = { width: SIDE, height: SIDE, workers: 1 };
  const { counts, view } = await builds.current.render(`${game.link}&count=${PLAIN_POINTS}`, options);
  const distance = difference(counts, playPlainly(game, view).counts);
  if (!(distance < MAX_DIFFERENCE)) throw new Error(`The plain loop of ${game.link} differs from it by ${distance}.`);
  return view;
}

/** For each kind, the points a second in each run: `plain`, `current`, and `baseline` if there is one. */
async function measureGames(games, buildNames) {
  const results = [];
  for (const [kind, game] of Object.entries(games)) {
    const { link, count } = game;
    const view = await checkSameGame(game);
    if (buildNames.includes('baseline')) await renderRate({ link, count: PLAIN_POINTS, build: 'baseline' });

    const runs = [];
    for (let run = 0; run < RUNS; run++) {
      const rates = { plain: playPlainly(game, view).rate };
      for (const build of buildNames) rates[build] = await renderRate({ link, count, build });
      runs.push(rates);
    }
    results.push({ kind, link, runs });
  }
  return results;
}

export function measureKinds() {
  return measureGames(PLAIN_GAMES, Object.keys(builds));
}

/** A baseline may have no formulas. */
export function measureFormulas() {
  return measureGames(PLAIN_FORMULAS, ['current']);
}
