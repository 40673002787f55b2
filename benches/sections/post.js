// The memory of a tab that is scrolled through a long post, and how soon a figure that was passed is shown again.
import { chromium } from '@playwright/test';
import { launchOptions } from '../../tests/browser/support/chromium.js';
import { megabytes, printTable } from '../support/format.js';
import { maxOwnMegabytes, peakMemory, rendererPids } from '../support/processes.js';

const SCREENS = {
  'a phone, 390×844 at 3×': { viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, isMobile: true },
  'a desktop, 1440×900 at 2×': { viewport: { width: 1440, height: 900 }, deviceScaleFactor: 2 },
};
const FIGURE_COUNTS = [30, 300];
const LINKS = [
  'n=6',
  'preset=fern',
  'preset=star&color=vertex',
  'n=5&hole=0,0,0.2',
  'preset=sponge',
  'preset=julia',
  'n=3',
  'n=4&r=0.45&turn=20',
  'dice=primes',
  'n=8&r=opt&color=vertex',
];
/** The reader moves on when a figure is finished, or after this long. */
const MAX_MS_PER_FIGURE = 1000;

function postMarkup(site, figureCount) {
  const sections = Array.from({ length: figureCount }, (_, index) => {
    const link = LINKS[index % LINKS.length].replaceAll('&', '&amp;');
    return `<p style="height:160px">Figure ${index + 1}</p><chaos-game link="${link}"></chaos-game>`;
  });
  return `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">
    <script type="module" src="${site}chaos-game.js"></script>
    <body style="max-width:720px;margin:auto">${sections.join('')}`;
}

/** Runs in the page. */
async function readPost(maxMsPerFigure) {
  await customElements.whenDefined('chaos-game');
  const finished = new Set();
  addEventListener('done', ({ target }) => finished.add(target), { capture: true });
  for (const figure of document.querySelectorAll('chaos-game')) {
    figure.scrollIntoView({ block: 'center' });
    const deadline = performance.now() + maxMsPerFigure;
    const isRead = () => finished.has(figure) || (figure.points > 0 && performance.now() > deadline);
    while (!isRead()) {
      const error = figure.shadowRoot.querySelector('[part=error]')?.textContent;
      if (error) throw new Error(error);
      await new Promise(requestAnimationFrame);
    }
  }
}

/** Runs in the page: jumps to a figure, and returns the milliseconds until its canvas has a picture. */
async function timeReturn(index) {
  const figure = document.querySelectorAll('chaos-game')[index];
  const canvas = figure.shadowRoot.querySelector('canvas');
  const start = performance.now();
  figure.scrollIntoView({ block: 'center' });
  do await new Promise(requestAnimationFrame);
  while (canvas.width < figure.clientWidth);
  return performance.now() - start;
}

/** Each post gets a new browser, whose memory owes nothing to earlier ones. */
async function measurePost(url, screen, figureCount) {
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage(screen);
    await page.goto(url);
    const pids = await rendererPids(browser);
    const reading = page.evaluate(readPost, MAX_MS_PER_FIGURE);
    const peaks = await Promise.all([peakMemory(pids, reading, maxOwnMegabytes), peakMemory(pids, reading)]);
    const recentMs = await page.evaluate(timeReturn, figureCount - LINKS.length);
    const firstMs = await page.evaluate(timeReturn, 0);
    return [...peaks.map(megabytes), `${Math.round(recentMs)} ms`, `${Math.round(firstMs)} ms`];
  } finally {
    await browser.close();
  }
}

export async function benchPost({ server }) {
  const rows = [];
  const measure = async (label, site, screenName, figureCount) => {
    server.pages.set('/post.html', { body: postMarkup(site, figureCount) });
    const results = await measurePost(`${server.origin}/post.html`, SCREENS[screenName], figureCount);
    rows.push([`${figureCount} figures on ${screenName}${label}`, ...results]);
  };

  for (const screenName of Object.keys(SCREENS)) {
    if (process.env.BASELINE) await measure(', baseline', '/baseline/', screenName, FIGURE_COUNTS[0]);
    for (const figureCount of FIGURE_COUNTS) await measure('', server.site, screenName, figureCount);
  }
  printTable(
    ['a long post', 'most memory of the tab', "with Chromium's code", 'back ten figures', 'back to the first'],
    rows,
  );
}
