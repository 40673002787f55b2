// Times `render` in each build. Runs in the page.
//
// The builds take turns, so that a drift in the machine's speed affects both alike. Results are objects with a
// `current` and a `baseline` property, and a build that was not measured is left out.
import { median } from '../support/statistics.js';
import { builds, loadCopy } from './builds.js';

const SIZE = { width: 1024, height: 1024 };
const SEEDS = [1, 2];

async function timeRender(buildName, link, workers) {
  const start = performance.now();
  const { image } = await builds[buildName].render(link, { ...SIZE, workers });
  return { seconds: (performance.now() - start) / 1000, pixels: image.data };
}

/** The names of the builds that can render a link. An older build rejects a preset that it does not have. */
async function buildsThatAccept(link) {
  if (!builds.baseline) return ['current'];
  try {
    await builds.baseline.describe(link);
    return ['current', 'baseline'];
  } catch {
    return ['current'];
  }
}

/** The root mean square difference of a color channel between two opaque RGBA images. */
function rmsDifference(first, second) {
  let sumOfSquares = 0;
  for (let index = 0; index < first.length; index++) sumOfSquares += (first[index] - second[index]) ** 2;
  const colorBytes = 0.75 * first.length;
  return Math.sqrt(sumOfSquares / colorBytes);
}

/**
 * For each build: each round's time to render a link, the shortest, and the noise between the pictures of two seeds.
 * The seeds alternate. It makes `minRepeats` rounds, which must be at least 2, and more until `minSeconds` have passed.
 */
export async function timeAndNoise(link, { workers, minRepeats, minSeconds }) {
  const names = await buildsThatAccept(link);
  const runs = Object.fromEntries(names.map((name) => [name, { times: [], pictures: [] }]));

  const deadline = performance.now() + 1000 * minSeconds;
  for (let repeat = 0; repeat < minRepeats || performance.now() < deadline; repeat++) {
    const seedIndex = repeat % SEEDS.length;
    for (const name of names) {
      const { seconds, pixels } = await timeRender(name, `${link}&seed=${SEEDS[seedIndex]}`, workers);
      runs[name].times.push(seconds);
      runs[name].pictures[seedIndex] = pixels;
    }
    // Neither build always goes first.
    names.reverse();
  }

  const results = {};
  for (const [name, { times, pictures }] of Object.entries(runs)) {
    results[name] = { times, seconds: Math.min(...times), noise: rmsDifference(...pictures) };
  }
  return results;
}

/** For each build, the shortest time to render a link, in seconds. */
export async function bestSeconds(link, workers, repeats = 3) {
  const best = {};
  for (let repeat = 0; repeat < repeats; repeat++) {
    for (const name of Object.keys(builds)) {
      const { seconds } = await timeRender(name, link, workers);
      best[name] = Math.min(best[name] ?? seconds, seconds);
    }
  }
  return best;
}

/** In a page that has drawn nothing: the seconds of its first `render`, and the median of three more. */
export async function firstAndLaterSeconds(buildName, link) {
  const times = [];
  for (let repeat = 0; repeat < 4; repeat++) times.push((await timeRender(buildName, link)).seconds);
  const [first, ...later] = times;
  return { first, later: median(later) };
}

/**
 * For each build, the rate of two workers on one picture, as a fraction of their rate on a picture each. That leaves out
 * how much the machine slows down with both cores busy. It is the median of several rounds.
 */
export async function twoWorkerEfficiency(link, rounds = 5) {
  const results = {};
  for (const name of Object.keys(builds)) {
    const copies = [builds[name], await loadCopy(name)];
    const renderSeparately = () => Promise.all(copies.map(({ render }) => render(link, { ...SIZE, workers: 1 })));
    await renderSeparately();

    const efficiencies = [];
    for (let round = 0; round < rounds; round++) {
      const { seconds } = await timeRender(name, link, 2);
      const start = performance.now();
      await renderSeparately();
      efficiencies.push((performance.now() - start) / 1000 / 2 / seconds);
    }
    results[name] = median(efficiencies);
  }
  return results;
}

/** The time to render a link divided by that of another, as the median of several rounds that each render both. */
export async function relativeTime(link, referenceLink, workers, rounds = 5) {
  const ratios = [];
  for (let round = 0; round < rounds; round++) {
    const before = await timeRender('current', referenceLink, workers);
    const { seconds } = await timeRender('current', link, workers);
    const after = await timeRender('current', referenceLink, workers);
    ratios.push((2 * seconds) / (before.seconds + after.seconds));
  }
  return median(ratios);
}
