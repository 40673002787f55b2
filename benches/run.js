// Prints the tables of docs/performance.md. Arguments name the sections to run; with none, all run.
//
// Environment variables:
//   BASELINE  another build's dist/, which the sections that docs/performance.md names measure in turn with this build
//   LINKS     the links for `finished` and `space`, separated by spaces, such as "preset=fern preset=keyhole"
//   REPEATS   the least number of times that `finished` renders each link in each build
//
// Each file in sections/ prints one section. The modules in in-page/ run in the browser, and the rest in Node.
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { launchOptions } from '../tests/browser/support/chromium.js';
import { SITE_PATH, serve } from '../tests/browser/support/server.js';
import { benchBrowsers } from './sections/browsers.js';
import { benchExports } from './sections/exports.js';
import { benchFinished } from './sections/finished.js';
import { benchFirst } from './sections/first.js';
import { benchFormulas } from './sections/formulas.js';
import { benchKernel } from './sections/kernel.js';
import { benchKinds } from './sections/kinds.js';
import { benchLimitSets } from './sections/limit-sets.js';
import { benchMemory } from './sections/memory.js';
import { benchPage } from './sections/page.js';
import { benchPost } from './sections/post.js';
import { benchScaling } from './sections/scaling.js';
import { benchSequences } from './sections/sequences.js';
import { benchSlowPhone } from './sections/slow-phone.js';
import { benchSpace } from './sections/space.js';
import { benchWorkers } from './sections/workers.js';
import { benchZoom } from './sections/zoom.js';

/** Each takes `{ browser, server, page }`, where `page` is a blank page for calls to in-page/. */
const SECTIONS = {
  kinds: benchKinds,
  formulas: benchFormulas,
  finished: benchFinished,
  'limit-sets': benchLimitSets,
  first: benchFirst,
  'slow-phone': benchSlowPhone,
  workers: benchWorkers,
  kernel: benchKernel,
  scaling: benchScaling,
  zoom: benchZoom,
  page: benchPage,
  space: benchSpace,
  browsers: benchBrowsers,
  exports: benchExports,
  sequences: benchSequences,
  memory: benchMemory,
  post: benchPost,
};

function chosenSections() {
  const allNames = Object.keys(SECTIONS);
  const names = process.argv.slice(2);
  for (const name of names) {
    if (!allNames.includes(name)) {
      throw new Error(`There is no section "${name}". Choose from: ${allNames.join(', ')}.`);
    }
  }
  return names.length > 0 ? names : allNames;
}

function foldersToServe() {
  const folders = { [SITE_PATH]: 'dist', '/benches/': 'benches' };
  const baseline = process.env.BASELINE;
  if (baseline) {
    if (!existsSync(`${baseline}/chaos-game.js`)) throw new Error(`BASELINE is not a built site: ${baseline}`);
    folders['/baseline/'] = baseline;
  }
  return folders;
}

const names = chosenSections();
const server = await serve(foldersToServe());
const browser = await chromium.launch(launchOptions);

try {
  const page = await browser.newPage();
  await page.goto(server.blank);
  console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  for (const name of names) await SECTIONS[name]({ browser, server, page });
} finally {
  await browser.close();
  server.close();
}
