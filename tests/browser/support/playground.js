// The page object for the playground. Its methods for fields, buttons and the canvas also work on a <chaos-game>.
import { expect } from '@playwright/test';

/** Link keys that make a picture quick to draw and the same every time. */
export const SEEDED = 'count=200k&seed=1';

export class Playground {
  constructor(page, site) {
    this.page = page;
    this.site = site;
    this.stage = page.locator('.stage').first();
    this.canvas = page.locator('.stage > canvas').first();
    /** The error messages that are shown beside controls. */
    this.errors = page.locator('.error:not(:empty)');
  }

  /** Opens the playground at a link, and waits for the first points. */
  async open(link = 'n=3') {
    await this.page.goto(`${this.site}?${link}`);
    await expect.poll(() => this.points()).toBeGreaterThan(0);
  }

  /** The number of points played, as the toolbar reports it. */
  async points() {
    return Number(await this.page.locator('[data-points]').getAttribute('data-points'));
  }

  /** The link in the address bar. It lags quick edits, so poll it after one. */
  link() {
    return this.page.evaluate(() => location.search.slice(1));
  }

  /** The value of one key of the link, or null. */
  async linkValue(key) {
    return new URLSearchParams(await this.link()).get(key);
  }

  /** All the numbers in one key of the link, or undefined. */
  async linkNumbers(key) {
    const value = await this.linkValue(key);
    return value?.split(/[,;]/).map(Number);
  }

  field(label) {
    return this.page.getByRole('textbox', { name: label, exact: true });
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** Replaces the text of a field, and presses Enter. */
  async type(label, text) {
    await this.field(label).fill(text);
    await this.field(label).press('Enter');
  }

  /** Expands a collapsed section of the controls. */
  expandSection(title) {
    return this.page.getByText(title, { exact: true }).click();
  }

  expandAllSections() {
    return this.page.locator('details').evaluateAll((sections) => {
      for (const section of sections) section.open = true;
    });
  }

  /** Drops a file on the page. */
  drop(name, bytes) {
    const base64 = Buffer.from(bytes).toString('base64');
    const dispatchDrop = ({ name, base64 }) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.fromBase64(base64)], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    };
    return this.page.evaluate(dispatchDrop, { name, base64 });
  }

  /** A hash of a canvas's pixels. */
  hash(canvas = this.canvas) {
    return canvas.evaluate((canvas) => hashOf(pixelsOf(canvas)));
  }

  /** The fraction of the canvas that is drawn on. */
  ink() {
    return this.canvas.evaluate((canvas) => inkOf(canvas));
  }

  async expectLink(link) {
    await expect.poll(() => this.link()).toBe(link);
  }

  /** Waits until the toolbar says that the picture is finished. */
  async expectDone() {
    await expect(this.page.locator('.rate')).toContainText('done');
  }

  /** Waits until a canvas has exactly the pixels that `render` gives for a link, which must be reproducible. */
  async expectPicture(link, canvas = this.canvas) {
    await expect.poll(() => this.#showsPicture(link, canvas), { message: `the picture of ${link}` }).toBe(true);
  }

  /** Waits until the canvas has the picture of the link in the address bar. Either may be the last to change. */
  async expectPictureOfAddress() {
    const isMatch = async () => this.#showsPicture(await this.link(), this.canvas);
    await expect.poll(isMatch, { message: 'the picture of the link in the address bar' }).toBe(true);
  }

  #showsPicture(link, canvas) {
    const matchesRender = async (canvas, { site, link }) => {
      const { render } = await import(`${site}chaos-game.js`);
      const { image } = await render(link, canvas);
      return hashOf(image.data) === hashOf(pixelsOf(canvas));
    };
    return canvas.evaluate(matchesRender, { site: this.site, link });
  }

  /** Waits until a canvas has shown more than `count` different pictures. */
  async expectAnimation(count, canvas = this.canvas) {
    const hashes = new Set();
    const countPictures = async () => {
      hashes.add(await this.hash(canvas));
      return hashes.size;
    };
    await expect.poll(countPictures, { intervals: [50] }).toBeGreaterThan(count);
  }
}
