// How soon a slow phone shows the corners and the rule, and how soon the figure.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { SITE_PATH } from '../../tests/browser/support/server.js';
import { printTable, times } from '../support/format.js';
import { median } from '../support/statistics.js';

const VISITS = 5;
const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 2, isMobile: true };
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 0.75e6 / 8 };
const CPU_SLOWDOWN = 4;
/** A new tab keeps the browser busy for a moment. */
const SETTLE_MS = 700;
const FILES = ['index.html', 'playground.js'];

async function visit({ browser, server }) {
  const page = await browser.newPage(PHONE);
  await page.waitForTimeout(SETTLE_MS);
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', NETWORK);
  await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });

  await page.goto(server.site, { waitUntil: 'commit' });
  // The corners are in the document before its first paint.
  await page.waitForSelector('.placeholder-corner');
  await page.waitForFunction(() => document.querySelector('[data-points]')?.dataset.points);
  const result = await page.evaluate(() => ({
    corners: performance.getEntriesByName('first-contentful-paint')[0].startTime / 1000,
    figure: performance.now() / 1000,
  }));
  await page.close();
  return result;
}

export async function benchSlowPhone(context) {
  // Web hosts compress these files.
  const { pages } = context.server;
  const headers = { 'content-encoding': 'gzip' };
  for (const name of FILES) pages.set(SITE_PATH + name, { body: gzipSync(readFileSync(`dist/${name}`)), headers });

  const visits = [];
  for (let index = 0; index < VISITS; index++) visits.push(await visit(context));
  for (const name of FILES) pages.delete(SITE_PATH + name);

  const corners = median(visits.map((each) => each.corners));
  const figure = median(visits.map((each) => each.figure));
  printTable(
    ['seconds to the corners and the rule', 'to the figure', 'ratio'],
    [[corners.toFixed(2), figure.toFixed(2), times(figure / corners)]],
  );
}
