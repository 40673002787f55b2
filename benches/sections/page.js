// The live playground: its rate compared with `render`, and how quickly it responds to an edit.
import { longestTask, millions, percent, printTable } from '../support/format.js';
import { callInPage, DEFAULT_WORKERS } from '../support/in-page.js';
import { openPlayground } from '../support/playground.js';
import { percentile } from '../support/statistics.js';

const LINK = 'n=6';
const COUNT = 2e9;
const STAGE = { width: 1024, height: 1024 };
const FRAME_MS = 1000 / 60;

/** Runs in the page: points a second from an edit of the game to its last frame, as the best of three runs. */
async function measureLiveRate(count) {
  while (pointsPlayed() < count) await nextPaint();
  const corners = Number(document.querySelector('[aria-label="Corners slider"]').value);

  let best = 0;
  for (let run = 0; run < 3; run++) {
    // Switching to another game and back starts the picture again.
    setSlider('Corners', corners + 1);
    await nextPaint();

    const start = performance.now();
    setSlider('Corners', corners);
    do {
      await nextPaint();
    } while (pointsPlayed() < count);
    const seconds = (performance.now() - start) / 1000;
    best = Math.max(best, count / seconds);
  }
  return best;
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

/** Opens a playground's URL, calls a function in the page, and returns its result. */
async function measureInPlayground(browser, url, measure, argument) {
  const page = await openPlayground(browser, url, STAGE);
  const result = await page.evaluate(measure, argument);
  await page.close();
  return result;
}

/** Measures the playground at `site`. `build` names the same build for `renderRate`. */
async function measureBuild({ browser, page }, build, site) {
  const renderOptions = { link: LINK, build, count: COUNT, workers: DEFAULT_WORKERS };
  const { renderRate } = await callInPage(page, 'rates', 'bestRenderRates', { renderRate: renderOptions });
  const liveRate = await measureInPlayground(browser, `${site}?${LINK}&count=${COUNT}`, measureLiveRate, COUNT);
  const responsiveness = await measureInPlayground(browser, `${site}?${LINK}&count=1T`, measureResponsiveness);
  return { renderRate, liveRate, ...responsiveness };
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
    row('its rate against `render`', ({ liveRate, renderRate }) => percent(liveRate / renderRate)),
    row('a change of ratio to its picture, 95th percentile', formatLatency),
    row('main-thread tasks over 50 ms, drawing or dragging', ({ longestTaskMs }) => longestTask(longestTaskMs)),
  ];
  if (process.env.BASELINE) rows.push(row('million points a second', ({ liveRate }) => millions(liveRate)));
  printTable(heading, rows);
}
