// The rate of one worker, compared with the plain JavaScript loops of in-page/references.js.
import { code, millions, percent, printTable, times } from '../support/format.js';
import { callInPage } from '../support/in-page.js';
import { geometricMean } from '../support/statistics.js';

export async function benchKernel({ page }) {
  const games = await callInPage(page, 'rates', 'compareWithAllReferences');

  const rateRow = (label, name) => [label, ...games.map((game) => millions(game[name])), ''];
  const ratioRow = (label, numerator, denominator, format) => {
    const ratios = games.map((game) => game[numerator] / game[denominator]);
    return [label, ...ratios.map(format), format(geometricMean(ratios))];
  };

  const rows = [
    rateRow('baseline', 'plainJavaScript'),
    rateRow('limit', 'limit'),
    rateRow('one worker', 'oneWorker'),
    ratioRow('one worker against the baseline', 'oneWorker', 'plainJavaScript', times),
    ratioRow('one worker against the limit', 'oneWorker', 'limit', percent),
    ratioRow('`color=vertex` against `color=density`', 'vertexColors', 'oneWorker', percent),
  ];
  if (process.env.BASELINE) {
    rows.push(
      ratioRow('one worker against the build in `$BASELINE`', 'oneWorker', 'baselineOneWorker', percent),
      ratioRow('the same, with `color=vertex`', 'vertexColors', 'baselineVertexColors', percent),
    );
  }
  printTable(['million points a second', ...games.map(({ link }) => code(link)), 'geometric mean'], rows);
}
