// The command line's speed compared with `render`, and the memory needed to export the largest PNG.
import { spawn } from 'node:child_process';
import { addedTabMemory, megabytes, percent, printTable } from '../support/format.js';
import { callInPage, DEFAULT_WORKERS } from '../support/in-page.js';
import { COMMAND_LINE, peakMemory, peakMemoryUntilExit, rendererPids, waitForExit } from '../support/processes.js';

const RATE_LINK = 'n=6';
const RATE_COUNT = 2e9;
const RATE_SIDE = 1024;
const RATE_REPEATS = 4;

const POSTER_LINK = 'n=6&color=vertex&count=2G';
const POSTER_SIDE = 16384;
/** How long the tab's memory is sampled before the export starts. */
const IDLE_WINDOW_MS = 5000;
const EXPORT_TIMEOUT_MS = 600_000;

/** Starts the command line on a square PNG, whose bytes are discarded. */
function spawnPngRender(link, side) {
  const args = ['render', link, '--size', `${side}`, '--format', 'png', '-o', '-'];
  return spawn(COMMAND_LINE, args, { stdio: ['ignore', 'ignore', 'inherit'] });
}

/** Points a second on all cores, timed from the start of the process to its exit. */
async function commandLineRate() {
  const start = performance.now();
  await waitForExit(spawnPngRender(`${RATE_LINK}&count=${RATE_COUNT}`, RATE_SIDE));
  const seconds = (performance.now() - start) / 1000;
  return RATE_COUNT / seconds;
}

/** The peak megabytes of the tab's process, workers included, before and during the export. */
async function playgroundPosterMemory({ browser, server }) {
  const page = await browser.newPage();
  await page.goto(`${server.site}?${POSTER_LINK}`);
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByLabel('Width').fill(`${POSTER_SIDE}`);
  await page.getByLabel('Height').fill(`${POSTER_SIDE}`);

  const pids = await rendererPids(browser);
  const idle = await peakMemory(pids, page.waitForTimeout(IDLE_WINDOW_MS));
  await page.getByRole('button', { name: 'Download', exact: true }).click();
  const working = await peakMemory(pids, page.waitForEvent('download', { timeout: EXPORT_TIMEOUT_MS }));
  await page.close();
  return { idle, working };
}

export async function benchExports(context) {
  const renderOptions = { link: RATE_LINK, count: RATE_COUNT, workers: DEFAULT_WORKERS };
  let nativeRate = 0;
  let browserRate = 0;
  for (let repeat = 0; repeat < RATE_REPEATS; repeat++) {
    nativeRate = Math.max(nativeRate, await commandLineRate());
    browserRate = Math.max(browserRate, await callInPage(context.page, 'rates', 'renderRate', renderOptions));
  }

  const tabMemory = await playgroundPosterMemory(context);
  const commandLineMemory = await peakMemoryUntilExit(spawnPngRender(POSTER_LINK, POSTER_SIDE));
  printTable(
    ['exports', 'result'],
    [
      ['the command line against `render`, `n=6` on all cores', percent(nativeRate / browserRate)],
      ['a 16384×16384 PNG, on the command line', megabytes(commandLineMemory)],
      ['the same, in the playground', addedTabMemory(tabMemory)],
    ],
  );
}
