// Formulas: the rate of one worker against a plain JavaScript loop, and the time from a keystroke to its picture.
import { longestTask, printTable } from '../support/format.js';
import { callInPage } from '../support/in-page.js';
import { openPlayground } from '../support/playground.js';
import { median, percentile } from '../support/statistics.js';
import { formatRates, RATE_COLUMNS } from './kinds.js';

const STAGE = { width: 1024, height: 1024 };

/** Each keystroke replaces the `#` with another digit. */
const TYPED_FORMULAS = {
  arithmetic: 'z+0.8#(t-z)/d',
  'four sines': '(sin(1.4#y)-cos(2.3x),sin(2.4x)-cos(2.1y))',
};

/** Runs in the page, while it is drawing. Returns the milliseconds from each keystroke to its first picture. */
async function measureTyping(template) {
  const maxLatencyMs = 2000;
  const field = document.querySelector('textarea[name=map]');
  longTasks.length = 0;

  const latencies = [];
  for (let keystroke = 0; keystroke < 40; keystroke++) {
    await new Promise((resolve) => setTimeout(resolve, 300 + (keystroke % 17)));

    const start = performance.now();
    const pointsBefore = pointsPlayed();
    field.value = template.replace('#', 1 + (keystroke % 9));
    field.dispatchEvent(new Event('input', { bubbles: true }));
    // The number of points drops when the new picture replaces the old one.
    do {
      await nextPaint();
    } while (pointsPlayed() >= pointsBefore && performance.now() - start < maxLatencyMs);
    latencies.push(performance.now() - start);
  }
  return { latencies, longestTaskMs: Math.max(0, ...longTasks) };
}

export async function benchFormulas({ browser, page, server }) {
  printTable(RATE_COLUMNS, (await callInPage(page, 'kinds', 'measureFormulas')).map(formatRates));

  const rows = [];
  for (const [name, template] of Object.entries(TYPED_FORMULAS)) {
    const link = `map=${encodeURIComponent(template.replace('#', 0))}&count=1T`;
    const playground = await openPlayground(browser, `${server.site}?${link}`, STAGE);
    const { latencies, longestTaskMs } = await playground.evaluate(measureTyping, template);
    await playground.close();
    const times = [median(latencies), percentile(latencies, 95)].map((ms) => `${ms.toFixed(0)} ms`);
    rows.push([name, ...times, longestTask(longestTaskMs)]);
  }
  printTable(
    ['a keystroke to its picture, 1024×1024', 'median', '95th percentile', 'main-thread tasks over 50 ms'],
    rows,
  );
}
