// The element, in a blog on another origin than the script's.
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { events, expect, pointsOf, test } from './support/post.js';

const FIXED = 'count="200k" seed="1"';

async function expectResting(element) {
  await element.page().waitForTimeout(500);
  const before = await pointsOf(element);
  await element.page().waitForTimeout(900);
  expect(await pointsOf(element)).toBe(before);
  return before;
}

test('attributes draw, override the link, and redraw when changed', async ({ post, app, page }) => {
  const element = await post(
    `<chaos-game id="a" link="https://example.org/x/?preset=star&amp;r=0.6" n="6" ${FIXED} alt="A star"></chaos-game>`,
  );
  await app.expectPicture('n=6&r=0.6&rule=no-neighbor-after-repeat&count=200k&seed=1');
  expect(await events(page)).toEqual([{ type: 'done', id: 'a', points: 200_000 }]);
  expect(await pointsOf(element)).toBe(200_000);
  await expect(page.getByRole('img', { name: 'A star' })).toBeVisible();
  await expect(page.getByRole('link')).toHaveAttribute('href', /^https:\/\/example.org\/x\/\?n=6&r=0.6&rule=/);
  await expect(page.getByRole('slider')).toHaveCount(0);
  await element.evaluate((element) => {
    element.removeAttribute('link');
    element.points = '0,0;1,0;0,1';
    element.removeAttribute('n');
  });
  await app.expectPicture('points=0,0;1,0;0,1&count=200k&seed=1');
  await expect(page.getByRole('link')).toHaveCount(0);
});

test('its controls work, and it leaves the host alone', async ({ post, app, page, server }) => {
  await page.goto(server.blank);
  const hostState = () =>
    page.evaluate(() => [Object.keys(window).join(), document.styleSheets.length, document.adoptedStyleSheets.length]);
  const before = await hostState();
  await post(`<chaos-game n="5" ${FIXED} controls="r rule"></chaos-game>`);
  await expect(page.locator('.label')).toHaveText(['Ratio', 'Rule']);
  await app.type('Ratio', '0.6');
  await app.expectPicture('n=5&r=0.6&count=200k&seed=1');
  expect(page.url()).toMatch(/post.html$/);
  expect(await hostState()).toEqual(before);
});

test('its fallback shows until it is ready, and nothing moves', async ({ post, page }) => {
  await page.addInitScript(() => {
    const { compile } = WebAssembly;
    const allowed = new Promise((allow) => Object.assign(window, { allow }));
    WebAssembly.compile = (bytes) => allowed.then(() => compile(bytes));
  });
  await post(
    '<chaos-game controls="r"><img width="300" height="250" alt="Still"></chaos-game><chaos-game controls="all"></chaos-game><p>After</p>',
  );
  await expect(page.getByAltText('Still')).toBeVisible();
  const place = await page.getByText('After', { exact: true }).boundingBox();
  await page.evaluate(() => allow());
  await expect(page.getByAltText('Still')).toBeHidden();
  expect(await page.getByText('After', { exact: true }).boundingBox()).toEqual(place);
});

test('it starts in view, rests out of view, and obeys pause and play', async ({ post, page }) => {
  const element = await post(
    '<div style="height:3000px"></div><chaos-game n="6" count="1T" style="height:200px"></chaos-game>',
  );
  expect(await expectResting(element)).toBe(0);
  await element.scrollIntoViewIfNeeded();
  await expect.poll(() => pointsOf(element)).toBeGreaterThan(0);
  await element.evaluate((element) => element.pause());
  const paused = await expectResting(element);
  await element.evaluate((element) => element.play());
  await expect.poll(() => pointsOf(element)).toBeGreaterThan(paused);
  await page.evaluate(() => scrollTo(0, 0));
  await expectResting(element);
});

test('the wheel scrolls the page until the reader clicks the figure', async ({ post, page }) => {
  const element = await post(`<chaos-game ${FIXED} controls="zoom"></chaos-game><div style="height:3000px"></div>`);
  await expect.poll(() => pointsOf(element)).toBeGreaterThan(0);
  await page.mouse.move(400, 300);
  await page.mouse.wheel(0, 50);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(50);
  await expect(page.locator('.magnification')).toHaveText('1×');
  await page.mouse.click(400, 300);
  await page.mouse.wheel(0, -250);
  await expect(page.locator('.magnification')).toHaveText('2×');
  expect(await page.evaluate(() => scrollY)).toBe(50);
});

test('with reduced motion it shows the finished picture', async ({ post, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const element = await post('<chaos-game speed="1" count="5000"></chaos-game>');
  await expect.poll(() => pointsOf(element)).toBe(5000);
});

test('thirty share one module and one pool, and free it when removed', async ({ post, page, server }) => {
  await page.addInitScript(() => {
    const { compile } = WebAssembly;
    window.compiled = 0;
    WebAssembly.compile = (bytes) => ++compiled && compile(bytes);
  });
  const figures = Array.from(
    { length: 30 },
    (_, at) =>
      `<chaos-game id="f${at}" n="${at === 7 ? '<b>' : 3 + at}" count="1M" style="float:left;width:150px"></chaos-game>`,
  );
  await post(`<script type="module" src="${server.site}chaos-game.js?again"></script>${figures.join('')}`);
  await expect.poll(async () => (await events(page)).length).toBe(30);
  expect((await events(page)).filter(({ type }) => type === 'error')).toEqual([
    { type: 'error', id: 'f7', key: 'n', message: expect.stringContaining('n=<b>') },
  ]);
  await expect(page.locator('#f7').getByRole('alert')).toContainText('n=<b>');
  expect(await page.evaluate(() => compiled)).toBe(1);
  expect(page.workers().length).toBe(await page.evaluate(() => Math.min(navigator.hardwareConcurrency, 8)));
  await page.evaluate(() => document.body.replaceChildren());
  await expect.poll(() => page.workers().length).toBe(0);
});

for (const [workers, expected] of [
  ['blob:', true],
  ["'none'", false],
]) {
  test(`it draws under the documented policy with worker-src ${workers}`, async ({ post, app, page, server }) => {
    const policy = `default-src 'none'; script-src ${server.origin} 'wasm-unsafe-eval'; worker-src ${workers}`;
    const element = await post(`<chaos-game ${FIXED} controls="all"></chaos-game>`, {
      'content-security-policy': policy,
    });
    await app.expectPicture('count=200k&seed=1');
    expect(page.workers().length > 0).toBe(expected);
    await expect(element).toHaveCSS('display', 'block');
  });
}

test('a policy that forbids wasm is named, inside the figure', async ({ post, page, server }) => {
  await post('<chaos-game></chaos-game>', { 'content-security-policy': `script-src ${server.origin}` });
  await expect(page.getByText('wasm-unsafe-eval')).toBeVisible();
});

test('it draws in a page on disk', async ({ app, page, server }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(
    `${outputDir}/post.html`,
    `<script type="module" src="${server.site}chaos-game.js"></script><chaos-game ${FIXED}></chaos-game>`,
  );
  await page.goto(pathToFileURL(`${outputDir}/post.html`).href);
  await app.expectPicture('count=200k&seed=1');
});

test('standalone.html works from disk, with no other file', async ({ app, page }) => {
  const requests = [];
  page.on('request', (request) => request.url().startsWith('file:') && requests.push(request.url()));
  await page.goto(`${pathToFileURL(resolve('dist/standalone.html'))}?count=200k&seed=1`);
  await app.type('Corners', '5');
  await expect.poll(() => app.link()).toBe('n=5&count=200k&seed=1');
  await app.expectPicture('n=5&count=200k&seed=1');
  expect(requests).toHaveLength(1);
});

test('every figure of the article draws', async ({ page, server }) => {
  await page.goto(`${server.site}how-it-works.html`);
  const figures = await page.locator('chaos-game:not([goal])').all();
  expect(figures.length).toBeGreaterThanOrEqual(12);
  for (const figure of figures) {
    await figure.scrollIntoViewIfNeeded();
    await figure.evaluate((element) => element.play());
    await expect
      .poll(() =>
        figure
          .locator('.stage > canvas')
          .first()
          .evaluate((canvas) => inkOf(canvas)),
      )
      .toBeGreaterThan(0);
  }
});

test('a hidden or 0×0 element waits, and draws once it has room', async ({ post, app, page }) => {
  const element = await post(
    `<chaos-game ${FIXED} style="width:0;height:0"></chaos-game><chaos-game hidden></chaos-game>`,
  );
  expect(await expectResting(element)).toBe(0);
  await element.evaluate((element) => element.removeAttribute('style'));
  await app.expectPicture('count=200k&seed=1');
  expect(await events(page)).toEqual([{ type: 'done', id: '', points: 200_000 }]);
});

test('it shows step mode and the dimension', async ({ post, app, page }) => {
  const element = await post('<chaos-game start="1,1" step="4" controls="step dimension"></chaos-game>');
  await app.button('Roll the dice').click();
  await expect(page.getByText(/^Jump 5/)).toBeVisible();
  expect(await pointsOf(element)).toBe(5);
  await expect(page.getByText('1.58496')).toBeVisible();
});

test('the target game embeds, even with no controls', async ({ post, app, page }) => {
  await post('<chaos-game goal="2;1"></chaos-game>');
  await expect(page.locator('.goal')).toHaveAttribute('d', /^M/);
  await expect(page.locator('.walker')).toBeVisible();
  for (const corner of [1, 2]) await app.button(`Jump toward corner ${corner}`).click();
  await expect(page.getByText('You got there in 2 jumps!')).toBeVisible();
});

test("the article's first figure plays by itself, and its triangle shrinks into copies", async ({ page, server }) => {
  await page.goto(`${server.site}how-it-works.html`);
  await expect.poll(() => pointsOf(page.locator('chaos-game').first())).toBeGreaterThan(1);
  await page.locator('.shrinking').scrollIntoViewIfNeeded();
  await expect(page.locator('.shrinking')).toContainText('None lands in the middle');
  await expect(page.locator('.copy').last()).toHaveCSS('scale', '0.5');
});
