// A fixture for tests of <chaos-game>: a blog post that loads chaos-game.js from another origin.
import { test as base } from './fixtures.js';
import { serve } from './server.js';

export { expect } from './fixtures.js';

/** `SEEDED` of playground.js, as attributes. */
export const SEEDED_ATTRIBUTES = 'count="200k" seed="1"';

/** Runs in the page. The element's events do not bubble, so it listens in the capture phase. */
function recordElementEvents() {
  window.events = [];
  for (const type of ['done', 'error']) {
    const record = ({ target, detail }) => window.events.push({ type, id: target.id, ...detail });
    addEventListener(type, record, { capture: true });
  }
}

export const test = base.extend({
  /** `openPost(markup, headers)` opens a post with that content, and returns a locator for its first <chaos-game>. */
  openPost: async ({ page, server }, use) => {
    const blog = await serve({});
    await page.addInitScript(recordElementEvents);

    await use(async (markup, headers) => {
      const script = `<script type="module" src="${server.site}chaos-game.js"></script>`;
      const body = `<!doctype html><meta charset="utf-8"><body>${script}${markup}`;
      blog.pages.set('/post.html', { headers, body });
      await page.goto(`${blog.origin}/post.html`);
      return page.locator('chaos-game').first();
    });
    blog.close();
  },
});

/** The `done` and `error` events that the post's elements have fired so far. */
export function recordedEvents(page) {
  return page.evaluate(() => window.events);
}

/** The number of points that a <chaos-game> has played. */
export function pointsOf(element) {
  return element.evaluate(({ points }) => points);
}
