// Measures `render` in points a second, with set-up and painting included in the time. Runs in the page.
import { builds } from './builds.js';
import { incrementOnlyRate, plainJavaScriptRate } from './references.js';

const SIDE = 1024;
const REFERENCE_REPEATS = 4;
/** Games that references.js can also play: `n` and `noRepeat` say the same as the link. */
const REFERENCE_GAMES = [
  { link: 'n=3', n: 3, noRepeat: false },
  { link: 'n=5&rule=no-repeat', n: 5, noRepeat: true },
  { link: 'n=6', n: 6, noRepeat: false },
];

/** The side of the small picture in which the next view of a zoom is chosen. */
const PREVIEW_SIDE = 64;
/** A zoom goes to the pixel that holds this quantile of the hits, in row order, so it follows the points. */
const ZOOM_QUANTILE = 0.4;

function sum(counts) {
  let total = 0;
  for (let index = 0; index < counts.length; index++) total += counts[index];
  return total;
}

/** Runs some measurements in turn, several times, and keeps the best of each, since other load only lowers a rate. */
async function bestOfInterleaved(measurements, repeats) {
  const best = {};
  for (let repeat = 0; repeat < repeats; repeat++) {
    for (const [name, measure] of Object.entries(measurements)) {
      best[name] = Math.max(best[name] ?? 0, await measure());
    }
  }
  return best;
}

/** The points a second that land in the picture, in one `render`. `build` is a key of `builds`. */
export async function renderRate({ link, build = 'current', width = SIDE, height = SIDE, workers = 1, count = 4e8 }) {
  const start = performance.now();
  const { counts } = await builds[build].render(`${link}&count=${count}`, { width, height, workers });
  const seconds = (performance.now() - start) / 1000;
  return sum(counts) / seconds;
}

/** Takes an object of options for `renderRate`, and returns an object with the best rate for each. */
export function bestRenderRates(cases, repeats = 3) {
  const measurements = {};
  for (const [name, options] of Object.entries(cases)) measurements[name] = () => renderRate(options);
  return bestOfInterleaved(measurements, repeats);
}

/** For each reference game, the rates of plain JavaScript and of one worker. */
export async function compareWithPlainJavaScript() {
  const results = [];
  for (const game of REFERENCE_GAMES) {
    const measurements = {
      plainJavaScript: () => plainJavaScriptRate(game, SIDE, 1e7),
      oneWorker: () => renderRate({ link: game.link }),
    };
    results.push(await bestOfInterleaved(measurements, REFERENCE_REPEATS));
  }
  return results;
}

/** As `compareWithPlainJavaScript`, and also the increment-only limit, `color=vertex`, and any baseline build. */
export async function compareWithAllReferences() {
  const results = [];
  for (const game of REFERENCE_GAMES) {
    const vertexLink = `${game.link}&color=vertex`;
    const measurements = {
      plainJavaScript: () => plainJavaScriptRate(game, SIDE, 1e7),
      limit: () => incrementOnlyRate(game, SIDE, 1e8),
      oneWorker: () => renderRate({ link: game.link }),
      vertexColors: () => renderRate({ link: vertexLink }),
    };
    if (builds.baseline) {
      measurements.baselineOneWorker = () => renderRate({ link: game.link, build: 'baseline' });
      measurements.baselineVertexColors = () => renderRate({ link: vertexLink, build: 'baseline' });
    }
    const rates = await bestOfInterleaved(measurements, REFERENCE_REPEATS);
    results.push({ link: game.link, ...rates });
  }
  return results;
}

/** The index of the pixel at which the running total of counts passes a fraction of their sum. */
function quantileIndex(counts, fraction) {
  let remaining = sum(counts) * fraction;
  for (let index = 0; index < counts.length; index++) {
    remaining -= counts[index];
    if (remaining < 0) return index;
  }
  return undefined;
}

/** A view ten times closer than the link's, centered where points land. Undefined if none land in the link's view. */
async function zoomInTenfold(link) {
  const options = { width: PREVIEW_SIDE, height: PREVIEW_SIDE, workers: 1 };
  const { counts, view } = await builds.current.render(`${link}&seed=1&count=2M`, options);
  const index = quantileIndex(counts, ZOOM_QUANTILE);
  if (index === undefined) return undefined;

  const [centerX, centerY, halfSide] = view;
  const offsetFromCenter = (pixel) => ((pixel + 0.5) / PREVIEW_SIDE - 0.5) * 2 * halfSide;
  const column = index % PREVIEW_SIDE;
  const row = Math.floor(index / PREVIEW_SIDE);
  return [centerX + offsetFromCenter(column), centerY - offsetFromCenter(row), halfSide / 10];
}

/**
 * Zooms in tenfold steps, as a user would. Returns the unzoomed rate, and the rate after each number of steps in
 * `depths`, which is 0 once the view has become empty.
 */
export async function zoomRates(link, depths) {
  const unzoomed = await renderRate({ link, count: 1e8 });
  // A zoomed Julia set is much slower, so it gets fewer points.
  const count = link.includes('julia') ? 4e6 : 1e8;

  const zoomed = depths.map(() => 0);
  let zoomedLink = link;
  for (let depth = 1; depth <= Math.max(...depths); depth++) {
    const view = await zoomInTenfold(zoomedLink);
    if (!view) break;
    zoomedLink = `${link}&view=${view}`;
    if (depths.includes(depth)) zoomed[depths.indexOf(depth)] = await renderRate({ link: zoomedLink, count });
  }
  return { unzoomed, zoomed };
}
