// <chaos-game> in a blog post, in files on disk, and in the article.
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SEEDED } from './support/playground.js';
import { expect, pointsOf, recordedEvents, SEEDED_ATTRIBUTES, test } from './support/post.js';
import { expectToStopChanging } from './support/waits.js';

/** Pushes what follows it out of the viewport, or makes the page scroll. */
const TALL_SPACER = '<div style="height:3000px"></div>';

/** Asserts that an element is not drawing, and returns its number of points. */
async function expectNotDrawing(element) {
  // The stage appears once the wasm has loaded. Before that, no element could be drawing.
  await expect(element.locator('.stage')).toBeAttached();
  return expectToStopChanging(element.page(), () => pointsOf(element));
}

test('attributes override the link, and changing them redraws', async ({ openPost, app, page }) => {
  const link = 'https://example.org/x/?preset=star&amp;r=0.6';
  const element = await openPost(
    `<chaos-game id="a" link="${link}" n="6" ${SEEDED_ATTRIBUTES} alt="A star"></chaos-game>`,
  );
  await app.expectPicture(`n=6&r=0.6&rule=no-neighbor-after-repeat&${SEEDED}`);
  expect(await recordedEvents(page)).toEqual([{ type: 'done', id: 'a', points: 200_000 }]);
  expect(await pointsOf(element)).toBe(200_000);
  await expect(page.getByRole('img', { name: 'A star' })).toBeVisible();
  await expect(page.getByRole('link')).toHaveAttribute('href', /^https:\/\/example.org\/x\/\?n=6&r=0.6&rule=/);
  await expect(page.getByRole('slider')).toHaveCount(0);

  await element.evaluate((element) => {
    element.removeAttribute('link');
    element.points = '0,0;1,0;0,1';
    element.removeAttribute('n');
  });
  await app.expectPicture(`points=0,0;1,0;0,1&${SEEDED}`);
  await expect(page.getByRole('link')).toHaveCount(0);
});

test("controls edit the figure, and leave the page's URL, globals and styles unchanged", async ({
  openPost,
  app,
  page,
  server,
}) => {
  const readPageState = () =>
    page.evaluate(() => ({
      globals: Object.keys(window),
      styleSheets: document.styleSheets.length,
      adoptedStyleSheets: document.adoptedStyleSheets.length,
    }));
  await page.goto(server.blank);
  const blankPageState = await readPageState();

  await openPost(`<chaos-game n="5" ${SEEDED_ATTRIBUTES} controls="r rule"></chaos-game>`);
  await expect(page.locator('.label')).toHaveText(['Ratio', 'Rule']);
  await app.type('Ratio', '0.6');
  await app.expectPicture(`n=5&r=0.6&${SEEDED}`);

  expect(page.url()).toMatch(/post.html$/);
  expect(await readPageState()).toEqual(blankPageState);
});

test('fallback content shows until the wasm loads, and the layout does not shift', async ({ openPost, page }) => {
  await page.addInitScript(() => {
    const { compile } = WebAssembly;
    const { promise, resolve } = Promise.withResolvers();
    window.allowCompile = resolve;
    WebAssembly.compile = (bytes) => promise.then(() => compile(bytes));
  });
  await openPost(`
    <chaos-game controls="r"><img width="300" height="250" alt="Still"></chaos-game>
    <chaos-game controls="all"></chaos-game>
    <p>After</p>`);
  const fallback = page.getByAltText('Still');
  const paragraph = page.getByText('After', { exact: true });
  await expect(fallback).toBeVisible();
  const boxBefore = await paragraph.boundingBox();

  await page.evaluate(() => allowCompile());
  await expect(fallback).toBeHidden();
  expect(await paragraph.boundingBox()).toEqual(boxBefore);
});

test('the element draws only while it is in view and not paused', async ({ openPost, page }) => {
  const element = await openPost(`${TALL_SPACER}<chaos-game n="6" count="1T" style="height:200px"></chaos-game>`);
  expect(await expectNotDrawing(element)).toBe(0);

  await element.scrollIntoViewIfNeeded();
  await expect.poll(() => pointsOf(element)).toBeGreaterThan(0);

  await element.evaluate((element) => element.pause());
  const pausedPoints = await expectNotDrawing(element);

  await element.evaluate((element) => element.play());
  await expect.poll(() => pointsOf(element)).toBeGreaterThan(pausedPoints);

  await page.evaluate(() => scrollTo(0, 0));
  await expectNotDrawing(element);
});

test('a hidden or 0×0 element does not draw until it has a size', async ({ openPost, app, page }) => {
  const element = await openPost(`
    <chaos-game ${SEEDED_ATTRIBUTES} style="width:0;height:0"></chaos-game>
    <chaos-game hidden></chaos-game>`);
  expect(await expectNotDrawing(element)).toBe(0);

  await element.evaluate((element) => element.removeAttribute('style'));
  await app.expectPicture(SEEDED);
  expect(await recordedEvents(page)).toEqual([{ type: 'done', id: '', points: 200_000 }]);
});

test('the wheel scrolls the page until the figure is clicked, and then zooms', async ({ openPost, page }) => {
  const element = await openPost(`<chaos-game ${SEEDED_ATTRIBUTES} controls="zoom"></chaos-game>${TALL_SPACER}`);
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

test('with reduced motion, the element ignores `speed` and finishes the picture', async ({ openPost, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const element = await openPost('<chaos-game speed="1" count="5000"></chaos-game>');
  await expect.poll(() => pointsOf(element)).toBe(5000);
});

test('thirty elements share one wasm module and one worker pool, which stops when they are removed', async ({
  openPost,
  page,
  server,
}) => {
  await page.addInitScript(() => {
    const { compile } = WebAssembly;
    window.compileCount = 0;
    WebAssembly.compile = (bytes) => {
      window.compileCount++;
      return compile(bytes);
    };
  });
  // The script is loaded a second time, and one of the elements has an invalid attribute.
  let markup = `<script type="module" src="${server.site}chaos-game.js?again"></script>`;
  for (let index = 0; index < 30; index++) {
    const corners = index === 7 ? '<b>' : 3 + index;
    markup += `<chaos-game id="f${index}" n="${corners}" count="1M" style="float:left;width:150px"></chaos-game>`;
  }
  await openPost(markup);

  await expect.poll(() => recordedEvents(page)).toHaveLength(30);
  const events = await recordedEvents(page);
  const errors = events.filter(({ type }) => type === 'error');
  expect(errors).toEqual([{ type: 'error', id: 'f7', key: 'n', message: expect.stringContaining('n=<b>') }]);
  await expect(page.locator('#f7').getByRole('alert')).toContainText('n=<b>');

  expect(await page.evaluate(() => window.compileCount)).toBe(1);
  const poolSize = await page.evaluate(() => Math.min(navigator.hardwareConcurrency, 8));
  expect(page.workers()).toHaveLength(poolSize);

  await page.evaluate(() => document.body.replaceChildren());
  await expect.poll(() => page.workers().length).toBe(0);
});

for (const { workerSource, usesWorkers } of [
  { workerSource: 'blob:', usesWorkers: true },
  { workerSource: "'none'", usesWorkers: false },
]) {
  test(`the element draws under the documented Content-Security-Policy with worker-src ${workerSource}`, async ({
    openPost,
    app,
    page,
    server,
  }) => {
    const policy = `default-src 'none'; script-src ${server.origin} 'wasm-unsafe-eval'; worker-src ${workerSource}`;
    const headers = { 'content-security-policy': policy };
    const element = await openPost(`<chaos-game ${SEEDED_ATTRIBUTES} controls="all"></chaos-game>`, headers);
    await app.expectPicture(SEEDED);
    expect(page.workers().length > 0).toBe(usesWorkers);
    await expect(element).toHaveCSS('display', 'block');
  });
}

test('if the policy blocks wasm, the element names the missing keyword', async ({ openPost, page, server }) => {
  await openPost('<chaos-game></chaos-game>', { 'content-security-policy': `script-src ${server.origin}` });
  await expect(page.getByText('wasm-unsafe-eval')).toBeVisible();
});

test('the element draws in a page that is opened from disk', async ({ app, page, server }, { outputDir }) => {
  const path = `${outputDir}/post.html`;
  const script = `<script type="module" src="${server.site}chaos-game.js"></script>`;
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(path, `${script}<chaos-game ${SEEDED_ATTRIBUTES}></chaos-game>`);

  await page.goto(pathToFileURL(path).href);
  await app.expectPicture(SEEDED);
});

test('standalone.html works from disk, and loads no other file', async ({ app, page }) => {
  const fileRequests = [];
  page.on('request', (request) => {
    if (request.url().startsWith('file:')) fileRequests.push(request.url());
  });
  await page.goto(`${pathToFileURL(resolve('dist/standalone.html'))}?${SEEDED}`);

  await app.type('Corners', '5');
  await app.expectLink(`n=5&${SEEDED}`);
  await app.expectPicture(`n=5&${SEEDED}`);
  expect(fileRequests).toHaveLength(1);
});

test('the element has controls for step mode and the dimension', async ({ openPost, app, page }) => {
  const element = await openPost('<chaos-game start="1,1" step="4" controls="step dimension"></chaos-game>');
  await app.button('Roll the dice').click();
  await expect(page.getByText(/^Jump 5/)).toBeVisible();
  expect(await pointsOf(element)).toBe(5);
  await expect(page.getByText('1.58496')).toBeVisible();
});

test('the target game can be played in an element with no controls', async ({ openPost, app, page }) => {
  await openPost('<chaos-game goal="2;1"></chaos-game>');
  await expect(page.locator('.goal')).toHaveAttribute('d', /^M/);
  await expect(page.locator('.walker')).toBeVisible();

  await app.button('Jump toward corner 1').click();
  await app.button('Jump toward corner 2').click();
  await expect(page.getByText('You got there in 2 jumps!')).toBeVisible();
});

test('every figure of the article draws', async ({ page, server }) => {
  await page.goto(`${server.site}how-it-works.html`);
  const figures = await page.locator('chaos-game:not([goal])').all();
  expect(figures.length).toBeGreaterThanOrEqual(12);

  for (const figure of figures) {
    await figure.scrollIntoViewIfNeeded();
    await figure.evaluate((element) => element.play());
    const canvas = figure.locator('.stage > canvas').first();
    await expect.poll(() => canvas.evaluate((canvas) => inkOf(canvas))).toBeGreaterThan(0);
  }
});

test("the article's first figure and its shrinking triangle play automatically", async ({ page, server }) => {
  await page.goto(`${server.site}how-it-works.html`);
  await expect.poll(() => pointsOf(page.locator('chaos-game').first())).toBeGreaterThan(1);

  const animation = page.locator('.shrinking');
  await animation.scrollIntoViewIfNeeded();
  await expect(animation).toContainText('None lands in the middle');
  await expect(page.locator('.copy-2')).toHaveCSS('scale', '0.5');
});
