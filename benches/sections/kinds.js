// The rate of one worker for each kind of game, compared with a plain JavaScript loop of the same game.
import { code, millions, printTable, times } from '../support/format.js';
import { callInPage } from '../support/in-page.js';
import { median } from '../support/statistics.js';

export const RATE_COLUMNS = [
  'million points a second',
  'link',
  'plain JavaScript',
  'one worker',
  'ratio',
  'worst ratio',
];

export function formatRates({ kind, link, runs }) {
  const speedups = runs.map(({ current, plain }) => current / plain);
  const row = [
    kind,
    code(link),
    millions(median(runs.map(({ plain }) => plain))),
    millions(median(runs.map(({ current }) => current))),
    times(median(speedups)),
    times(Math.min(...speedups)),
  ];
  if (runs[0].baseline) row.push(times(median(runs.map(({ current, baseline }) => current / baseline))));
  return row;
}

export async function benchKinds({ page }) {
  const heading = [...RATE_COLUMNS];
  if (process.env.BASELINE) heading.push('against `$BASELINE`');
  const results = await callInPage(page, 'kinds', 'measureKinds');
  printTable(heading, results.map(formatRates));
}
