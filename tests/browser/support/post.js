// A blog post on another origin than the script's.
import { test as base } from './fixtures.js';
import { serve } from './server.js';

export { expect } from './fixtures.js';

export const test = base.extend({
  post: async ({ page, server }, use) => {
    const blog = await serve({});
    await page.addInitScript(() => {
      window.events = [];
      for (const type of ['done', 'error']) {
        addEventListener(type, ({ target, detail }) => events.push({ type, id: target.id, ...detail }), true);
      }
    });
    await use(async (body, headers) => {
      const script = `<script type="module" src="${server.site}chaos-game.js"></script>`;
      blog.pages.set('/post.html', { headers, body: `<!doctype html><meta charset="utf-8"><body>${script}${body}` });
      await page.goto(`${blog.origin}/post.html`);
      return page.locator('chaos-game').first();
    });
    blog.close();
  },
});

export const events = (page) => page.evaluate(() => window.events);
export const pointsOf = (element) => element.evaluate(({ points }) => points);
