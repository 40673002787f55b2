// What the release at d68f2db offered in a browser. Later releases add to these, and change none.
import { readFileSync } from 'node:fs';
import { test as base, expect } from './support/fixtures.js';

const FOLDER = 'tests/released/d68f2db';
const POST = readFileSync(`${FOLDER}/post.html`, 'utf8');

const test = base.extend({
  post: async ({ page, server }, use) => {
    server.pages.set('/post.html', { body: POST });
    await page.goto(`${server.origin}/post.html`);
    await use(page);
  },
});

const pointsOf = (element) => element.evaluate(({ points }) => points);

test('every attribute draws what it drew, and so do the shared snippets', async ({ app, post }) => {
  const figures = await post.locator('[data-shows]').all();
  expect(figures).toHaveLength(8);
  for (const figure of figures) {
    await figure.scrollIntoViewIfNeeded();
    await app.expectPicture(await figure.getAttribute('data-shows'), figure.locator('[part~=canvas]'));
  }
  await post.locator('iframe').scrollIntoViewIfNeeded();
  await app.expectPicture('n=6&count=50k&seed=9', post.frameLocator('iframe').locator('[part~=canvas]'));
  await expect(post.getByRole('img', { name: 'A star' })).toHaveCount(1);
  await expect(post.getByRole('img', { name: 'A dragon' })).toHaveCount(1);
  await expect(post.locator('#styled [part~=link]')).toHaveAttribute('href', /^https:\/\/example.org\/game\/\?n=5&/);
  await expect(post.locator('#polygon [part~=link]')).toHaveAttribute('href', /\/game\/\?n=4&extra=center&/);
});

test('methods and events work, and a morph moves', async ({ post }) => {
  const heard = () => post.evaluate(() => window.heard);
  await expect.poll(heard).toContainEqual({ type: 'done', id: 'styled', bubbles: false, points: 50_000 });
  const message = expect.stringContaining('7');
  await expect.poll(heard).toContainEqual({ type: 'error', id: 'bad', bubbles: false, key: 'r', message });

  const slow = post.locator('#slow');
  await slow.scrollIntoViewIfNeeded();
  await expect.poll(() => pointsOf(slow)).toBeGreaterThan(0);
  await slow.evaluate((element) => element.pause());
  await post.waitForTimeout(300);
  const paused = await pointsOf(slow);
  await post.waitForTimeout(300);
  expect(await pointsOf(slow)).toBe(paused);
  await slow.evaluate((element) => element.play());
  await expect.poll(() => pointsOf(slow)).toBeGreaterThan(paused);

  const [morph, seen] = [post.locator('#morph [part~=canvas]'), new Set()];
  await morph.scrollIntoViewIfNeeded();
  const count = async () => seen.add(await morph.evaluate((canvas) => hashOf(pixelsOf(canvas)))).size;
  await expect.poll(count, { intervals: [100] }).toBeGreaterThan(20);
});

test('every part and property can be styled', async ({ post }) => {
  const parts = [...POST.matchAll(/::part\((\w+)\)/g)].map(([, part]) => part);
  expect(parts).toHaveLength(16);
  for (const part of parts) await expect(post.locator(`#styled [part~=${part}]`).first()).toHaveCSS('--part', part);
  const controls = post.locator('#styled [part~=controls]');
  await expect(controls).toHaveCSS('background-color', 'rgb(1, 2, 3)');
  await expect(controls).toHaveCSS('color', 'rgb(4, 5, 6)');
  await expect(controls).toHaveCSS('font', '17px monospace');
  await expect(controls.locator('input:checked + span').last()).toHaveCSS('background-color', 'rgb(7, 8, 9)');
});

/** For each link, the controls that apply to it. */
const CONTROLS = {
  'n=5&ban=0&markers=on':
    'preset n points extra jump r turn weights rule ban when moves hole sweep morph ' +
    'palette color exposure gamma bg markers count speed seed play zoom step vertices rings dimension',
  'preset=julia': 'julia',
  'preset=fern': 'ifs',
};

test('every control name shows a control', async ({ post }) => {
  const warnings = [];
  post.on('console', (message) => message.text().includes('<chaos-game>') && warnings.push(message.text()));
  for (const [link, names] of Object.entries(CONTROLS)) {
    for (const name of names.split(' ')) {
      const markup = `<chaos-game link="${link}" count="9" controls="${name}"></chaos-game>`;
      await post.evaluate((markup) => document.body.setHTMLUnsafe(markup), markup);
      await expect(post.locator('[part~=controls] > *').first(), name).toBeVisible();
    }
  }
  expect(warnings).toEqual([]);
});

test('the playground opens the files that it wrote', async ({ app }) => {
  await app.open('n=7');
  await app.drop('biased.ifs', readFileSync(`${FOLDER}/biased.ifs`));
  await expect.poll(() => app.link()).toBe('ifs=0.5,0,0,0.5,0,0,0.25;0.5,0,0,0.5,1,0,0.25;0.5,0,0,0.5,0,1,0.5');
  await app.drop('star.png', readFileSync(`${FOLDER}/star.png`));
  await expect.poll(() => app.link()).toBe('n=5&rule=no-neighbor-after-repeat&count=300&seed=1&palette=ember');
});

test('the page reads every stored link as the library does', async ({ library }) => {
  const lines = readFileSync(`${FOLDER}/links.tsv`, 'utf8').trimEnd().split('\n');
  const [typed, canonical] = [0, 1].map((field) => lines.map((line) => line.split('\t')[field]));
  const read = (links) => Promise.all(links.map(async (link) => (await describe(link)).link));
  expect(await library.evaluate(read, typed)).toEqual(canonical);
});
