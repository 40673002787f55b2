import { test as base, expect } from '@playwright/test';
import { serve } from './server.js';

export { expect };

/** Runs in the page: helpers to read a canvas, also one inside an element. */
function addReaders() {
  window.pixelsOf = (canvas) => canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
  window.hashOf = (numbers) => numbers.reduce((hash, number) => (Math.imul(hash, 31) + number) | 0, 0);
  window.inkOf = (canvas) => {
    const pixels = new Uint32Array(pixelsOf(canvas).buffer);
    return pixels.reduce((sum, pixel) => sum + (pixel !== pixels[0]), 0) / pixels.length;
  };
}

class Playground {
  constructor(page, site) {
    this.page = page;
    this.site = site;
    this.canvas = page.locator('.stage > canvas').first();
  }

  /** Waits for the first picture. */
  async open(link = 'n=3') {
    await this.page.goto(`${this.site}?${link}`);
    await expect.poll(() => this.points()).toBeGreaterThan(0);
  }

  async points() {
    return Number(await this.page.locator('.points').getAttribute('data-points'));
  }

  link() {
    return this.page.evaluate(() => location.search.slice(1));
  }

  field(label) {
    return this.page.getByRole('textbox', { name: label, exact: true });
  }

  async type(label, text) {
    await this.field(label).fill(text);
    await this.field(label).press('Enter');
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  drop(name, bytes) {
    const dropFile = ([name, base64]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.fromBase64(base64)], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    };
    return this.page.evaluate(dropFile, [name, Buffer.from(bytes).toString('base64')]);
  }

  hash() {
    return this.canvas.evaluate((canvas) => hashOf(pixelsOf(canvas)));
  }

  /** The share of the canvas that differs from its corner. */
  ink() {
    return this.canvas.evaluate((canvas) => inkOf(canvas));
  }

  /** Waits until the canvas holds, pixel for pixel, what `render` makes of a link with a seed and a count. */
  async expectPicture(link, canvas = this.canvas) {
    const isSame = async (canvas, [site, link]) => {
      const { render } = await import(`${site}chaos-game.js`);
      return hashOf((await render(link, canvas)).image.data) === hashOf(pixelsOf(canvas));
    };
    await expect
      .poll(() => canvas.evaluate(isSame, [this.site, link]), { message: `the picture of ${link}` })
      .toBe(true);
  }
}

export const test = base.extend({
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await serve();
      await use(server);
      server.close();
    },
    { scope: 'worker' },
  ],

  /** Any uncaught error, and any request beyond this machine, fails the test. */
  page: async ({ page }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'request',
      (request) => /^(http:\/\/127\.0\.0\.1|blob:|data:|file:)/.test(request.url()) || faults.push(request.url()),
    );
    await page.addInitScript(addReaders);
    await use(page);
    expect(faults).toEqual([]);
  },

  app: ({ page, server }, use) => use(new Playground(page, server.site)),

  /** A blank page with the exports of chaos-game.js as globals. */
  library: async ({ page, server }, use) => {
    await page.goto(server.blank);
    await page.evaluate(async (site) => void Object.assign(window, await import(`${site}chaos-game.js`)), server.site);
    await use(page);
  },
});
