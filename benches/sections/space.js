// Three-dimensional games: their rates, and how smoothly a figure turns during a drag.
import { code, longestTask, percent, printTable } from '../support/format.js';
import { callInPage } from '../support/in-page.js';
import { openPlayground } from '../support/playground.js';
import { median } from '../support/statistics.js';

const RATE_CASES = {
  flat: { link: 'n=3', count: 1e9 },
  xray: { link: 'solid=tetrahedron&shade=xray', count: 1e9 },
  solid: { link: 'solid=tetrahedron', count: 1e9 },
};
const RATE_REPEATS = 8;

const DRAG_LINKS = ['preset=sponge', 'preset=frond', 'preset=sponge&shade=xray'];
const DRAG_MS = 6000;
const STAGE_SIDE = 1024;

async function printRates({ page }) {
  const rates = await callInPage(page, 'rates', 'bestRenderRates', RATE_CASES, RATE_REPEATS);
  printTable(
    ['one worker, points a second', 'ratio'],
    [
      ['`solid=tetrahedron&shade=xray` against `n=3`', percent(rates.xray / rates.flat)],
      ['`shade=solid` against `xray`', percent(rates.solid / rates.xray)],
    ],
  );
}

/** Runs in the page, with the mouse button held: moves the pointer on a Lissajous curve, and records each picture. */
async function measureDrag({ durationMs, stageSide }) {
  const stage = document.querySelector('.stage');
  // A picture that is drawn during a drag may be smaller than the stage.
  const pictureSides = [];
  window.onPaint = (top) => {
    const isFirstBand = top === 0;
    if (isFirstBand) pictureSides.push(stage.querySelector('canvas').width);
  };
  longTasks.length = 0;

  const start = performance.now();
  for (let elapsedMs = 0; elapsedMs < durationMs; elapsedMs = performance.now() - start) {
    const clientX = stageSide / 2 + 400 * Math.sin(elapsedMs / 700);
    const clientY = stageSide / 2 + 200 * Math.sin(elapsedMs / 500);
    stage.dispatchEvent(new PointerEvent('pointermove', { pointerId: 1, clientX, clientY }));
    await new Promise(requestAnimationFrame);
  }
  const end = performance.now();
  const sidesDuringDrag = [...pictureSides];

  while (pictureSides.at(-1) !== stageSide) await new Promise(requestAnimationFrame);
  return {
    sidesDuringDrag,
    dragSeconds: (end - start) / 1000,
    msUntilFullSize: performance.now() - end,
    longestTaskMs: Math.max(0, ...longTasks),
  };
}

async function dragRow({ browser, server }, link) {
  const options = { width: STAGE_SIDE, height: STAGE_SIDE, workers: 2 };
  const page = await openPlayground(browser, `${server.site}?${link}`, options);
  await page.getByText('done').waitFor();
  await page.mouse.move(STAGE_SIDE / 2, STAGE_SIDE / 2);
  await page.mouse.down();
  const drag = await page.evaluate(measureDrag, { durationMs: DRAG_MS, stageSide: STAGE_SIDE });
  await page.close();

  const picturesPerSecond = drag.sidesDuringDrag.length / drag.dragSeconds;
  return [
    code(link),
    picturesPerSecond.toFixed(0),
    median(drag.sidesDuringDrag),
    drag.msUntilFullSize.toFixed(0),
    longestTask(drag.longestTaskMs),
  ];
}

export async function benchSpace(context) {
  await printRates(context);

  const links = process.env.LINKS?.split(' ') ?? DRAG_LINKS;
  const rows = [];
  for (const link of links) rows.push(await dragRow(context, link));
  printTable(['turning by hand', 'pictures a second', 'pixels a side', 'ms until sharp', 'tasks over 50 ms'], rows);
}
