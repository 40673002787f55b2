// The rate of one worker in each browser engine, compared with plain JavaScript in the same engine.
import { ENGINES } from '../../tests/browser/support/engines.js';
import { millions, printTable, times } from '../support/format.js';
import { geometricMean } from '../support/statistics.js';

const HEADING = [
  'one worker against the baseline',
  'million points a second',
  '`n=3`',
  '`n=5&rule=no-repeat`',
  '`n=6`',
  'geometric mean',
];

/** Runs in the page. */
async function measureRates() {
  const { compareWithPlainJavaScript } = await import('/benches/in-page/rates.js');
  return compareWithPlainJavaScript();
}

export async function benchBrowsers({ server }) {
  const rows = [];
  for (const [name, launch] of Object.entries(ENGINES)) {
    const engine = await launch();
    await engine.goto(server.blank);
    const games = await engine.run(measureRates);
    await engine.close();

    const rates = games.map(({ oneWorker }) => millions(oneWorker));
    const speedups = games.map(({ oneWorker, plainJavaScript }) => oneWorker / plainJavaScript);
    rows.push([`${name} ${engine.version}`, rates.join(', '), ...speedups.map(times), times(geometricMean(speedups))]);
  }
  printTable(HEADING, rows);
}
