// The speedup from a second worker, both when it is as fast as the first and when it is slower.
import { code, percent, printTable, times } from '../support/format.js';
import { callInPage } from '../support/in-page.js';

const LINKS = [
  'n=3&count=400M',
  'n=5&rule=no-repeat&count=400M',
  'n=6&count=400M',
  'n=6&count=2G',
  'preset=keyhole&count=200M',
  'preset=julia&count=200M',
  'preset=comet-trails&count=100M',
];

/** A cell for each build. */
function formatSpeedups(oneWorker, twoWorkers) {
  return Object.keys(oneWorker).map((build) => times(oneWorker[build] / twoWorkers[build]));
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
    const efficiency = await callInPage(page, 'times', 'twoWorkerEfficiency', link);

    const efficiencies = Object.values(efficiency).map(percent);
    rows.push([code(link), ...efficiencies, ...formatSpeedups(one, two), ...formatSpeedups(one, uneven)]);
  }
  await unevenPage.close();

  const columns = ['against two separate renders', 'against one worker', 'the same, with one at a third of its speed'];
  const withBaseline = (column) => (process.env.BASELINE ? [column, 'baseline'] : [column]);
  printTable(['two workers', ...columns.flatMap(withBaseline)], rows);
}
