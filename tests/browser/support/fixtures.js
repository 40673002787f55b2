// The Playwright fixtures that the browser tests share.
import { test as base, expect } from '@playwright/test';
import { defineImageHelpers, trackWorkerMessages } from './page-helpers.js';
import { Playground } from './playground.js';
import { serve } from './server.js';

export { expect };

const LOCAL_URL = /^(http:\/\/127\.0\.0\.1|blob:|data:|file:)/;

export const test = base.extend({
  /** Serves the built site. */
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const server = await serve();
      await use(server);
      server.close();
    },
    { scope: 'worker' },
  ],

  /** A page with the globals of page-helpers.js. An uncaught error or a request to another machine fails the test. */
  page: async ({ page }, use) => {
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('request', (request) => {
      if (!LOCAL_URL.test(request.url())) problems.push(request.url());
    });
    await page.addInitScript(defineImageHelpers);
    await page.addInitScript(trackWorkerMessages);

    await use(page);
    expect(problems).toEqual([]);
  },

  app: ({ page, server }, use) => use(new Playground(page, server.site)),

  /** A blank page with the exports of chaos-game.js as globals. */
  library: async ({ page, server }, use) => {
    await page.goto(server.blank);
    await page.evaluate(async (site) => {
      Object.assign(window, await import(`${site}chaos-game.js`));
    }, server.site);
    await use(page);
  },
});
