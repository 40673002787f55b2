import { expect, test } from './support/fixtures.js';

const FIXED = 'count=200k&seed=1';

test('it opens on a triangle with a hole in the middle, and then rests', async ({ app, page }) => {
  await app.open();
  await expect(page.locator('.rate')).toContainText(/done.*a second/);
  const isInked = await app.canvas.evaluate((canvas) => {
    const pixels = new Uint32Array(pixelsOf(canvas).buffer);
    const near = (x, y) =>
      pixels.subarray(Math.round(y * canvas.height) * canvas.width + Math.round(x * canvas.width)).slice(0, 20);
    return [near(0.48, 0.14), near(0.49, 0.6)].map((run) => run.some((pixel) => pixel !== pixels[0]));
  });
  expect(isInked).toEqual([true, false]);
  const activity = await page.evaluate(async () => {
    let calls = 0;
    Worker.prototype.postMessage = window.requestAnimationFrame = () => calls++;
    await new Promise((later) => setTimeout(later, 1200));
    return calls;
  });
  expect(activity).toBe(0);
});

test('each control changes the link and the picture', async ({ app, page }) => {
  await app.open(FIXED);
  await page.getByText('More ways to jump').click();
  const steps = [
    [() => page.getByLabel('Preset').selectOption('Pentaflake'), 'n=5&r=opt'],
    [() => page.getByLabel('Corners slider').fill('4'), 'n=4&r=opt'],
    [() => app.type('Ratio', '2/3'), 'n=4&r=2/3'],
    [() => page.getByLabel('A side').check(), 'n=4&jump=side&r=2/3'],
    [() => page.getByRole('radio', { name: 'A corner' }).check(), 'n=4&r=2/3'],
    [() => page.getByLabel('Center', { exact: true }).check(), 'n=4&extra=center&r=2/3'],
    [
      () => page.getByLabel('Rule', { exact: true }).selectOption('Never the same twice in a row'),
      'n=4&extra=center&r=2/3&rule=no-repeat',
    ],
    [() => page.getByLabel('Preset').selectOption('Hexagon'), 'n=6'],
    [() => app.button('Just touching').click(), 'n=6&r=opt'],
    [() => page.getByLabel('Turn slider').fill('12.5'), 'n=6&r=opt&turn=12.5'],
    [() => app.type('Weights', '3,1,1,1,1,1'), 'n=6&r=opt&turn=12.5&weights=3;1;1;1;1;1'],
    [() => page.getByLabel('Preset').selectOption('julia'), 'julia=-0.123,0.745'],
    [() => page.getByLabel('Imaginary part').fill('0.5'), 'julia=-0.123,0.5'],
  ];
  for (const [act, link] of steps) {
    await act();
    await expect.poll(() => app.link()).toBe(`${link}&${FIXED}`);
    await app.expectPicture(`${link}&${FIXED}`);
  }
  await page.getByLabel('Corner', { exact: true }).check();
  await page.getByText('Drawing', { exact: true }).click();
  await app.type('Count', '1k');
  await app.expectPicture('julia=-0.123,0.5&count=1k&seed=1&color=vertex');
});

test('a new look repaints without playing again', async ({ app, page }) => {
  await app.open(`n=5&${FIXED}`);
  await app.expectPicture(`n=5&${FIXED}`);
  await page.evaluate(() => {
    window.asked = new Set();
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (window.isWatching) asked.add(message.name);
      postMessage.call(this, message, ...rest);
    };
    window.isWatching = true;
  });
  await page.getByRole('radio', { name: 'aurora' }).check();
  await page.getByLabel('Exposure slider').fill('1.5');
  await app.type('Background', '#102030');
  await expect
    .poll(() => app.canvas.evaluate((canvas) => [...pixelsOf(canvas).slice(0, 4)]))
    .toEqual([16, 32, 48, 255]);
  expect(await page.evaluate(() => [...asked].filter((name) => name !== 'ping'))).toEqual(['paint']);
  await app.expectPicture(`n=5&${FIXED}&palette=aurora&exposure=1.5&bg=102030`);
  await page.getByLabel('Show the corners').check();
  await expect(page.locator('.marker:visible')).toHaveText(['0', '1', '2', '3', '4']);
});

test('pause holds, play goes on, restart starts over, and speed is kept to', async ({ app, page }) => {
  await app.open('speed=20');
  await expect.poll(() => app.points()).toBeGreaterThan(15);
  expect(await app.points()).toBeLessThan(2 + (await page.evaluate(() => performance.now())) / 50);
  await app.button('Pause').click();
  await page.waitForTimeout(200);
  const paused = await app.points();
  await page.waitForTimeout(400);
  expect(await app.points()).toBe(paused);
  await app.button('Play').click();
  await expect.poll(() => app.points()).toBeGreaterThan(paused + 10);
  await app.button('Restart').click();
  await expect.poll(() => app.points(), { intervals: [20] }).toBeLessThan(paused);
});

test('drawing stops while the tab is hidden', async ({ app, page }) => {
  await app.open('n=6&count=1T');
  const setHidden = (value) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, value);
  await setHidden(true);
  await page.waitForTimeout(500);
  const hidden = await app.points();
  await page.waitForTimeout(1000);
  expect(await app.points()).toBe(hidden);
  await setHidden(false);
  await expect.poll(() => app.points()).toBeGreaterThan(hidden);
});

test('a drag shows full pictures throughout, and spares the history', async ({ app }) => {
  await app.open('n=5');
  const { inks, updates, entries } = await app.canvas.evaluate(async (canvas) => {
    const [inks, before] = [[], history.length];
    let updates = 0;
    navigation.addEventListener('currententrychange', () => updates++);
    const slider = document.querySelector('[aria-label="Ratio slider"]');
    for (let step = 0; step < 150; step++) {
      slider.value = 0.45 + step / 1000;
      slider.dispatchEvent(new Event('input'));
      await new Promise(requestAnimationFrame);
      inks.push(inkOf(canvas));
    }
    return { inks, updates, entries: history.length - before };
  });
  // The figure thins as the ratio grows, so no frame should have much less ink than the finished last one.
  await expect(app.page.locator('.rate')).toContainText('done');
  expect(Math.min(...inks)).toBeGreaterThan(0.8 * (await app.ink()));
  expect(new Set(inks).size).toBeGreaterThan(15);
  expect(updates).toBeLessThan(45);
  expect(entries).toBeLessThan(4);
  await expect.poll(() => app.link()).toBe('n=5&r=0.599');
});

test('reload, Back and Forward restore the state', async ({ app, page }) => {
  await app.open(FIXED);
  await app.type('Corners', '5');
  await app.type('Ratio', '0.6');
  await expect.poll(() => app.link()).toBe(`n=5&r=0.6&${FIXED}`);
  await page.goBack();
  await expect(app.field('Ratio')).toHaveValue('1/2');
  await app.expectPicture(`n=5&${FIXED}`);
  await page.goForward();
  await expect(app.field('Ratio')).toHaveValue('0.6');
  await page.reload();
  await app.expectPicture(`n=5&r=0.6&${FIXED}`);
});

test('Copy link copies the current state', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open('preset=star');
  await app.button('Copy link').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(`${app.site}?n=5&rule=no-neighbor-after-repeat`);
});

test('a bad field keeps its text and the picture, with the message beside it', async ({ app, page }) => {
  await app.open(`n=5&${FIXED}`);
  for (const [label, text, message] of [
    ['Ratio', '<img src=x onerror=alert(1)', /<img.*Ratio must be.*below 2/],
    ['Turn', '150', /infinity/],
  ]) {
    await app.type(label, text);
    await expect(app.field(label)).toHaveAccessibleDescription(message);
    await expect(app.field(label)).toHaveValue(text);
    await app.expectPicture(`n=5&${FIXED}`);
    await app.type(label, '');
    await expect(app.field(label)).toHaveAccessibleDescription('');
  }
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});

test('a bad link says so, and stays in the address bar', async ({ app, page }) => {
  await app.open('n=5&weights=1;2&colr=vertex');
  await expect(app.field('Weights')).toHaveValue('1;2');
  await expect(page.getByText(/Weights must be 5 numbers/)).toBeVisible();
  await expect(page.getByText(/Did you mean “color”/)).toBeVisible();
  expect(await app.link()).toBe('n=5&weights=1;2&colr=vertex');
  await page.goto(`${app.site}?ban=0,1,2`);
  await expect(page.locator('#figure').getByText(/dead end/)).toBeVisible();
});

test('the picture is right after a resize that grows wasm memory', async ({ app, page }) => {
  await app.open(FIXED);
  await page.setViewportSize({ width: 3400, height: 2100 });
  await expect(app.canvas).toHaveJSProperty('height', (await page.locator('.stage').boundingBox()).height);
  await app.expectPicture(FIXED);
});

for (const deviceScaleFactor of [1.25, 3]) {
  test.describe(() => {
    test.use({ deviceScaleFactor, viewport: { width: 392, height: 844 }, colorScheme: 'dark' });
    test(`on a phone at ${deviceScaleFactor}× it is sharp, dark, and above its controls`, async ({ app, page }) => {
      await app.open(FIXED);
      await expect(app.canvas).toHaveJSProperty('width', 392 * deviceScaleFactor);
      await app.expectPicture(`${FIXED}&palette=ember`);
      expect((await page.locator('#panel').boundingBox()).y).toBeGreaterThan(392);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(392);
    });
  });
}

test('a browser without SIMD is told so', async ({ app, page }) => {
  await page.addInitScript(() => {
    WebAssembly.validate = () => false;
  });
  await page.goto(app.site);
  await expect(page.getByRole('alert')).toContainText('needs WebAssembly SIMD');
});
