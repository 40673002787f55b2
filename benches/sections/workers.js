// The speedup from a second worker, both when it is as fast as the first and when it is slower.
import { code, printTable, times } from '../support/format.js';
import { callInPage } from '../support/in-page.js';

const LINKS = [
  'n=3&count=400M',
  'n=5&rule=no-repeat&count=400M',
  'n=6&count=400M',
  'preset=keyhole&count=40M',
  'preset=julia&count=80M',
  'preset=comet-trails&count=100M',
];

/** Two cells: the speedup of the current build, and that of the baseline if there is one. */
function formatSpeedups(oneWorker, twoWorkers) {
  const current = times(oneWorker.current / twoWorkers.current);
  const baseline = oneWorker.baseline ? times(oneWorker.baseline / twoWorkers.baseline) : '';
  return [current, baseline];
}

export async function benchWorkers({ browser, server, page }) {
  const unevenPage = await browser.newPage();
  await unevenPage.goto(server.blank);
  await callInPage(unevenPage, 'slow-workers', 'slowEverySecondWorker');

  const rows = [];
  for (const link of LINKS) {
    const one = await callInPage(page, 'times', 'bestSeconds', link, 1);
    const two = await callInPage(page, 'times', 'bestSeconds', link, 2);
    const uneven = await callInPage(unevenPage, 'times', 'bestSeconds', link, 2);
    await callInPage(unevenPage, 'slow-workers', 'assertWorkersWereSlowed');

    const secondsOnOne = Object.values(one).map((seconds) => seconds.toFixed(2));
    rows.push([code(link), ...formatSpeedups(one, two), ...formatSpeedups(one, uneven), secondsOnOne.join(', ')]);
  }
  await unevenPage.close();

  printTable(
    ['against one worker', 'two', 'baseline', 'two, one at a third of its speed', 'baseline', 'seconds on one'],
    rows,
  );
}
