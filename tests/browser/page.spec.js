// The playground's basics: drawing, the controls, playback, the address bar, errors and layout.
import { expect, test } from './support/fixtures.js';
import { SEEDED } from './support/playground.js';
import { expectToStopChanging, waitForIdleWorkers } from './support/waits.js';

test('the default game draws a triangle with a hole in the middle', async ({ app, page }) => {
  await app.open();
  await expect(page.locator('.rate')).toContainText(/done.*a second/);

  const hasInk = await app.canvas.evaluate((canvas) => {
    const pixels = new Uint32Array(pixelsOf(canvas).buffer);
    /** Looks at 20 pixels of one row, starting from a position given as fractions of the canvas. */
    const hasInkFrom = (x, y) => {
      const start = Math.round(y * canvas.height) * canvas.width + Math.round(x * canvas.width);
      return pixels.subarray(start, start + 20).some((pixel) => pixel !== pixels[0]);
    };
    return { nearTop: hasInkFrom(0.48, 0.14), inMiddle: hasInkFrom(0.49, 0.6) };
  });
  expect(hasInk).toEqual({ nearTop: true, inMiddle: false });
});

test('a finished picture requests no animation frames and sends nothing to workers', async ({ app, page }) => {
  await page.clock.install();
  await app.open();
  await app.expectDone();
  await waitForIdleWorkers(page);

  await page.evaluate(() => {
    window.calls = [];
    Worker.prototype.postMessage = () => window.calls.push('postMessage');
    window.requestAnimationFrame = () => window.calls.push('requestAnimationFrame');
  });
  // This fires every timer and animation frame that is due in the next five seconds.
  await page.clock.runFor(5000);
  expect(await page.evaluate(() => window.calls)).toEqual([]);
});

test('each control changes the link and the picture', async ({ app, page }) => {
  const expectGame = async (game) => {
    await app.expectLink(`${game}&${SEEDED}`);
    await app.expectPicture(`${game}&${SEEDED}`);
  };
  await app.open(SEEDED);
  await app.expandSection('More ways to jump');

  await page.getByLabel('Preset').selectOption('Pentaflake');
  await expectGame('n=5&r=opt');
  await page.getByLabel('Corners slider').fill('4');
  await expectGame('n=4&r=opt');
  await app.type('Ratio', '2/3');
  await expectGame('n=4&r=2/3');
  await page.getByLabel('A side').check();
  await expectGame('n=4&jump=side&r=2/3');
  await page.getByRole('radio', { name: 'A corner' }).check();
  await expectGame('n=4&r=2/3');
  await page.getByLabel('Center', { exact: true }).check();
  await expectGame('n=4&extra=center&r=2/3');
  await page.getByLabel('Rule', { exact: true }).selectOption('Never the same twice in a row');
  await expectGame('n=4&extra=center&r=2/3&rule=no-repeat');

  await page.getByLabel('Preset').selectOption('Hexagon');
  await expectGame('n=6');
  await app.button('Just touching').click();
  await expectGame('n=6&r=opt');
  await page.getByLabel('Turn slider').fill('12.5');
  await expectGame('n=6&r=opt&turn=12.5');
  await app.type('Weights', '3,1,1,1,1,1');
  await expectGame('n=6&r=opt&turn=12.5&weights=3;1;1;1;1;1');

  await page.getByLabel('Preset').selectOption('julia');
  await expectGame('julia=-0.123,0.745');
  await page.getByLabel('Imaginary part').fill('0.5');
  await expectGame('julia=-0.123,0.5');

  await page.getByLabel('Corner', { exact: true }).check();
  await app.expandSection('Drawing');
  await app.type('Count', '1k');
  await app.expectPicture('julia=-0.123,0.5&count=1k&seed=1&color=vertex');
});

/** Runs in the page: collects the names of calls to workers. It depends on the format in www/worker/messages.ts. */
function recordWorkerCalls() {
  window.workerCalls = new Set();
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, ...rest) {
    window.workerCalls.add(message.name);
    postMessage.call(this, message, ...rest);
  };
}

test('changing the palette, exposure or background repaints without playing again', async ({ app, page }) => {
  await app.open(`n=5&${SEEDED}`);
  await app.expectPicture(`n=5&${SEEDED}`);
  await page.evaluate(recordWorkerCalls);

  await page.getByRole('radio', { name: 'aurora' }).check();
  await page.getByLabel('Exposure slider').fill('1.5');
  await app.type('Background', '#102030');
  const firstPixel = () => app.canvas.evaluate((canvas) => [...pixelsOf(canvas).slice(0, 4)]);
  await expect.poll(firstPixel).toEqual([0x10, 0x20, 0x30, 0xff]);

  const workerCalls = await page.evaluate(() => [...window.workerCalls]);
  expect(workerCalls.filter((name) => name !== 'ping')).toEqual(['paint']);
  await app.expectPicture(`n=5&${SEEDED}&palette=aurora&exposure=1.5&bg=102030`);

  await page.getByLabel('Show the corners').check();
  await expect(page.locator('.marker:visible')).toHaveText(['0', '1', '2', '3', '4']);
});

test('`speed` limits the rate, Pause stops, Play resumes and Restart starts over', async ({ app, page }) => {
  const pointsPerSecond = 20;
  await app.open(`speed=${pointsPerSecond}`);
  await expect.poll(() => app.points()).toBeGreaterThan(15);
  const points = await app.points();
  const secondsSinceLoad = await page.evaluate(() => performance.now() / 1000);
  expect(points).toBeLessThan(2 + secondsSinceLoad * pointsPerSecond);

  await app.button('Pause').click();
  const pausedPoints = await expectToStopChanging(page, () => app.points());

  await app.button('Play').click();
  await expect.poll(() => app.points()).toBeGreaterThan(pausedPoints + 10);

  await app.button('Restart').click();
  await expect.poll(() => app.points(), { intervals: [20] }).toBeLessThan(pausedPoints);
});

test('drawing stops while the tab is hidden', async ({ app, page }) => {
  const setHidden = (isHidden) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, isHidden);
  await app.open('n=6&count=1T');

  await setHidden(true);
  const pointsWhileHidden = await expectToStopChanging(page, () => app.points());

  await setHidden(false);
  await expect.poll(() => app.points()).toBeGreaterThan(pointsWhileHidden);
});

test('dragging a slider shows a full picture in every frame, and makes few history updates', async ({ app }) => {
  await app.open('n=5');
  const { inks, historyUpdates, newHistoryEntries } = await app.canvas.evaluate(async (canvas) => {
    const initialHistoryLength = history.length;
    let historyUpdates = 0;
    navigation.addEventListener('currententrychange', () => historyUpdates++);

    const slider = document.querySelector('[aria-label="Ratio slider"]');
    const inks = [];
    for (let step = 0; step < 150; step++) {
      slider.value = 0.45 + step / 1000;
      slider.dispatchEvent(new Event('input'));
      await new Promise(requestAnimationFrame);
      inks.push(inkOf(canvas));
    }
    return { inks, historyUpdates, newHistoryEntries: history.length - initialHistoryLength };
  });

  // The figure gets sparser as the ratio grows, so no frame should have much less ink than the final picture.
  await app.expectDone();
  const finalInk = await app.ink();
  expect(Math.min(...inks)).toBeGreaterThan(0.8 * finalInk);
  expect(new Set(inks).size).toBeGreaterThan(15);

  expect(historyUpdates).toBeLessThan(45);
  expect(newHistoryEntries).toBeLessThan(4);
  await app.expectLink('n=5&r=0.599');
});

test('Back, Forward and reload restore the state', async ({ app, page }) => {
  await app.open(SEEDED);
  await app.type('Corners', '5');
  await app.type('Ratio', '0.6');
  await app.expectLink(`n=5&r=0.6&${SEEDED}`);

  await page.goBack();
  await expect(app.field('Ratio')).toHaveValue('1/2');
  await app.expectPicture(`n=5&${SEEDED}`);

  await page.goForward();
  await expect(app.field('Ratio')).toHaveValue('0.6');

  await page.reload();
  await app.expectPicture(`n=5&r=0.6&${SEEDED}`);
});

test('Back returns to the end of a gesture that the next one followed at once', async ({ app, page }) => {
  await app.open('n=5');
  await page.evaluate(() => {
    const edits = [
      ['Ratio', 0.6],
      ['Ratio', 0.7],
      ['Corners', 6],
    ];
    for (const [label, value] of edits) {
      const slider = document.querySelector(`[aria-label="${label} slider"]`);
      slider.value = value;
      slider.dispatchEvent(new Event('input'));
    }
  });
  await app.expectLink('n=6&r=0.7');
  await page.goBack();
  await app.expectLink('n=5&r=0.7');
});

test('"Copy link" copies the canonical link', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open('preset=star');
  await app.button('Copy link').click();
  const readClipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(readClipboard).toBe(`${app.site}?n=5&rule=no-neighbor-after-repeat`);
});

test('an invalid field shows an error, and keeps its text and the last valid picture', async ({ app, page }) => {
  const cases = [
    { label: 'Ratio', text: '<img src=x onerror=alert(1)', message: /<img.*Ratio must be.*below 2/ },
    { label: 'Turn', text: '150', message: /infinity/ },
  ];
  await app.open(`n=5&${SEEDED}`);
  for (const { label, text, message } of cases) {
    await app.type(label, text);
    await expect(app.field(label)).toHaveAccessibleDescription(message);
    await expect(app.field(label)).toHaveValue(text);
    await app.expectPicture(`n=5&${SEEDED}`);

    await app.type(label, '');
    await expect(app.field(label)).toHaveAccessibleDescription('');
  }
  // The markup in the first case must be shown as text.
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});

test('an invalid link shows its errors and warnings, and stays in the address bar', async ({ app, page }) => {
  const link = 'n=5&weights=1;2&colr=vertex';
  await app.open(link);
  await expect(app.field('Weights')).toHaveValue('1;2');
  await expect(page.getByText(/Weights must be 5 numbers/)).toBeVisible();
  await expect(page.getByText(/Did you mean “color”/)).toBeVisible();
  expect(await app.link()).toBe(link);

  await page.goto(`${app.site}?ban=0,1,2`);
  await expect(page.locator('#figure').getByText(/dead end/)).toBeVisible();
});

test('the picture is correct after a resize that grows wasm memory', async ({ app, page }) => {
  await app.open(SEEDED);
  await page.setViewportSize({ width: 3400, height: 2100 });
  const { height } = await app.stage.boundingBox();
  await expect(app.canvas).toHaveJSProperty('height', height);
  await app.expectPicture(SEEDED);
});

for (const deviceScaleFactor of [1.25, 3]) {
  test.describe(`on a dark phone with a pixel ratio of ${deviceScaleFactor}`, () => {
    const width = 392;
    test.use({ deviceScaleFactor, viewport: { width, height: 844 }, colorScheme: 'dark' });

    test('the figure has full resolution and the dark palette, and is above the controls', async ({ app, page }) => {
      await app.open(SEEDED);
      await expect(app.canvas).toHaveJSProperty('width', width * deviceScaleFactor);
      await app.expectPicture(`${SEEDED}&palette=ember`);

      const panel = await page.locator('#panel').boundingBox();
      expect(panel.y).toBeGreaterThan(width);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    });
  });
}

test('a browser without WebAssembly SIMD gets an explanation', async ({ app, page }) => {
  await page.addInitScript(() => {
    WebAssembly.validate = () => false;
  });
  await page.goto(app.site);
  await expect(page.getByRole('alert')).toContainText('needs WebAssembly SIMD');
});
