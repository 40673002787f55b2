// The page and the embed in each of the three browser engines.
import { expect, test } from '@playwright/test';
import { hashOf, nativeCounts, REPEATABLE } from './support/command-line.js';
import { ENGINES } from './support/engines.js';
import { serve } from './support/server.js';

// The configured options are Chromium's, and Playwright would pass them to the other engines too.
test.use({ launchOptions: {} });

const SIZE = { width: 321, height: 200 };

/** Runs in the page: the share of the figure's canvas that is inked. */
function inked() {
  const canvas = (document.querySelector('chaos-game')?.shadowRoot ?? document).querySelector('.stage > canvas');
  if (!canvas?.width) return 0;
  const pixels = new Uint32Array(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer);
  return pixels.filter((pixel) => pixel !== pixels[0]).length / pixels.length;
}

for (const [name, launch] of Object.entries(ENGINES)) {
  test(`${name} draws the page and the embed, with the command line's counts`, async () => {
    const [cdn, blog, engine] = [await serve(), await serve({}), await launch()];
    try {
      await engine.goto(`${cdn.site}?preset=star`);
      await expect.poll(() => engine.run(inked)).toBeGreaterThan(0.05);

      const script = `${cdn.site}chaos-game.js`;
      const spy =
        'replies = 0; Worker = class extends Worker { constructor(url) { super(url); this.addEventListener("message", () => replies++); } }';
      const body = `<!doctype html><script>${spy}</script><script type="module" src="${script}"></script><chaos-game preset="star" controls="all"></chaos-game>`;
      blog.pages.set('/post.html', { body });
      await engine.goto(`${blog.origin}/post.html`);
      await expect.poll(() => engine.run(inked)).toBeGreaterThan(0.05);
      expect(await engine.run(() => window.replies), 'replies from workers').toBeGreaterThan(3);

      const hashIn = async ([script, link, size]) => {
        const { counts } = await (await import(script)).render(link, size);
        return counts.reduce((hash, count) => (Math.imul(hash, 31) + count) | 0, 0);
      };
      for (const link of REPEATABLE) {
        const expected = hashOf(nativeCounts(link, SIZE));
        expect(expected, link).not.toBe(0);
        expect(await engine.run(hashIn, [script, link, SIZE]), link).toBe(expected);
      }
    } finally {
      await engine.close();
      cdn.close();
      blog.close();
    }
  });
}
