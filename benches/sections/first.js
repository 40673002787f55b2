// The time of the first picture after a page loads, compared with the same picture later.
import { code, printTable, times } from '../support/format.js';
import { callInPage } from '../support/in-page.js';
import { median } from '../support/statistics.js';

const LINKS = ['n=3', 'n=6', 'preset=keyhole'];
const PAGES = 7;
/** A new tab keeps the browser busy for a moment. */
const SETTLE_MS = 500;

async function measureInNewPage({ browser, server }, build, link) {
  const page = await browser.newPage();
  await page.goto(server.blank);
  await page.waitForTimeout(SETTLE_MS);
  const result = await callInPage(page, 'times', 'firstAndLaterSeconds', build, link);
  await page.close();
  return result;
}

function formatCells(pages) {
  return [
    median(pages.map(({ first }) => first)).toFixed(2),
    median(pages.map(({ later }) => later)).toFixed(2),
    times(median(pages.map(({ first, later }) => first / later))),
  ];
}

export async function benchFirst(context) {
  const builds = process.env.BASELINE ? ['current', 'baseline'] : ['current'];
  const rows = [];
  for (const link of LINKS) {
    const pagesByBuild = builds.map(() => []);
    for (let page = 0; page < PAGES; page++) {
      for (const [index, build] of builds.entries())
        pagesByBuild[index].push(await measureInNewPage(context, build, link));
    }
    rows.push([code(link), ...pagesByBuild.flatMap(formatCells)]);
  }

  const heading = ['seconds', 'the first picture', 'later', 'ratio'];
  if (process.env.BASELINE) heading.push("the baseline's first", 'later', 'ratio');
  printTable(heading, rows);
}
