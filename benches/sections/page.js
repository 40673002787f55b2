// The live playground: its rate compared with `render`, and how quickly it responds to an edit.
import { longestTask, millions, percent, printTable } from '../support/format.js';
import { callInPage, DEFAULT_WORKERS } from '../support/in-page.js';
import { openPlayground } from '../support/playground.js';
import { median, percentile } from '../support/statistics.js';

const LINK = 'n=6';
const COUNT = 2e9;
const RATE_ROUNDS = 7;
const STAGE = { width: 1024, height: 1024 };
const FRAME_MS = 1000 / 60;

/** Runs in the page: points a second from an edit of the game to its last frame. */
async function measureLiveRate(count) {
  while (pointsPlayed() < count) await nextPaint();
  const corners = Number(document.querySelector('[aria-label="Corners slider"]').value);

  // Switching to another game and back starts the picture again.
  setSlider('Corners', corners + 1);
  await nextPaint();

  const start = performance.now();
  setSlider('Corners', corners);
  do {
    await nextPaint();
  } while (pointsPlayed() < count);
  const seconds = (performance.now() - start) / 1000;
  return count / seconds;
}

/**
 * Runs in the page, while it is drawing. Returns the milliseconds from each of 100 edits to its first picture, and
 * the longest task during those edits and a slider drag.
 */
async function measureResponsiveness() {
  const maxLatencyMs = 1000;
  longTasks.length = 0;

  const latencies = [];
  for (let edit = 0; edit < 100; edit++) {
    // The time spent drawing between edits varies, so that they fall at every phase of an animation frame.
    const drawingMs = 150 + (edit % 17);
    await new Promise((resolve) => setTimeout(resolve, drawingMs));

    const start = performance.now();
    const pointsBefore = pointsPlayed();
    setSlider('Ratio', 0.45 + edit / 1000);
    // The number of points drops when the new picture replaces the old one.
    do {
      await nextPaint();
    } while (pointsPlayed() >= pointsBefore && performance.now() - start < maxLatencyMs);
    latencies.push(performance.now() - start);
  }

  for (let frame = 0; frame < 180; frame++) {
    setSlider('Ratio', 0.4 + frame / 1000);
    await new Promise(requestAnimationFrame);
  }
  return { latencies, longestTaskMs: Math.max(0, ...longTasks) };
}

/** The live rate and that of `render` take turns, since the machine's speed drifts. Returns medians. */
async function compareRates({ browser, page }, build, site) {
  const playground = await openPlayground(browser, `${site}?${LINK}&count=${COUNT}`, STAGE);
  const renderOptions = { link: LINK, build, count: COUNT, workers: DEFAULT_WORKERS };
  const liveRates = [];
  const ratios = [];
  for (let round = 0; round < RATE_ROUNDS; round++) {
    const liveRate = await playground.evaluate(measureLiveRate, COUNT);
    liveRates.push(liveRate);
    ratios.push(liveRate / (await callInPage(page, 'rates', 'renderRate', renderOptions)));
  }
  await playground.close();
  return { liveRate: median(liveRates), ratio: median(ratios) };
}

/** Measures the playground at `site`. `build` names the same build for `renderRate`. */
async function measureBuild(context, build, site) {
  const rates = await compareRates(context, build, site);
  const playground = await openPlayground(context.browser, `${site}?${LINK}&count=1T`, STAGE);
  const responsiveness = await playground.evaluate(measureResponsiveness);
  await playground.close();
  return { ...rates, ...responsiveness };
}

function formatLatency({ latencies }) {
  const ms = percentile(latencies, 95);
  return `${ms.toFixed(0)} ms, ${(ms / FRAME_MS).toFixed(1)} frames`;
}

export async function benchPage(context) {
  const { site, origin } = context.server;
  const heading = ['the live page, `n=6` at 1024×1024', 'result'];
  const results = [await measureBuild(context, 'current', site)];
  if (process.env.BASELINE) {
    heading.push('baseline');
    results.push(await measureBuild(context, 'baseline', `${origin}/baseline/`));
  }

  const row = (label, format) => [label, ...results.map(format)];
  const rows = [
    row('its rate against `render`', ({ ratio }) => percent(ratio)),
    row('a change of ratio to its picture, 95th percentile', formatLatency),
    row('main-thread tasks over 50 ms, drawing or dragging', ({ longestTaskMs }) => longestTask(longestTaskMs)),
  ];
  if (process.env.BASELINE) rows.push(row('million points a second', ({ liveRate }) => millions(liveRate)));
  printTable(heading, rows);
}
