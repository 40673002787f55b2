// The Export dialog: PNG, SVG, CSV, GIF and video.
import { execFileSync } from 'node:child_process';
import { chooseFormat, downloadExport } from './support/export-dialog.js';
import { expect, test } from './support/fixtures.js';
import { pngSize } from './support/png.js';

/** Asserts that the browser decodes a PNG to the pixels that `render` gives for a link. */
async function expectPngToMatchRender(app, png, link) {
  const matchesRender = async ({ base64, link, site }) => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.fromBase64(base64)]));
    const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
    canvas.getContext('2d').drawImage(bitmap, 0, 0);
    const decoded = new Uint32Array(pixelsOf(canvas).buffer);

    const { render } = await import(`${site}chaos-game.js`);
    const { image } = await render(link, canvas);
    const rendered = new Uint32Array(image.data.buffer);

    const alphaOf = (pixel) => pixel >>> 24;
    return rendered.every((pixel, index) => {
      if (alphaOf(pixel) === 255) return pixel === decoded[index];
      // A canvas premultiplies alpha, which rounds the color of a translucent pixel.
      return alphaOf(pixel) === alphaOf(decoded[index]);
    });
  };
  const isMatch = await app.page.evaluate(matchesRender, { base64: png.toString('base64'), link, site: app.site });
  expect(isMatch, `the PNG is the picture of ${link}`).toBe(true);
}

/** The mean absolute difference of a color channel between a PNG and a link's picture, both scaled down 4 times. */
function meanDifferenceFromRender(app, base64Png, link) {
  const measure = async ({ base64Png, link, site }) => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.fromBase64(base64Png)]));
    const { render } = await import(`${site}chaos-game.js`);
    const { image } = await render(link, bitmap);

    const scaledPixels = (source) => {
      const canvas = new OffscreenCanvas(source.width / 4, source.height / 4);
      const context = canvas.getContext('2d');
      context.imageSmoothingQuality = 'high';
      context.drawImage(source, 0, 0, canvas.width, canvas.height);
      return pixelsOf(canvas);
    };
    const expected = scaledPixels(await createImageBitmap(image));
    const actual = scaledPixels(bitmap);

    const total = expected.reduce((sum, byte, index) => sum + Math.abs(byte - actual[index]), 0);
    // Both are opaque, so only three bytes in four can differ.
    return total / (0.75 * expected.length);
  };
  return app.page.evaluate(measure, { base64Png, link, site: app.site });
}

/** Returns a list that grows with the URL of each request. */
function recordRequests(page) {
  const urls = [];
  page.on('request', (request) => urls.push(request.url()));
  return urls;
}

test('a PNG is rendered at the chosen size, and dropping it restores its link', async ({ app, page }) => {
  const opaqueLink = 'n=5&r=opt&count=3M&seed=1&palette=ember';
  const link = `${opaqueLink}&bg=transparent`;
  await app.open(opaqueLink);
  await app.button('Export').click();
  await page.getByLabel('Transparent').check();
  const png = await downloadExport(app, 'PNG', 1234, 777);
  expect(pngSize(png)).toEqual({ width: 1234, height: 777 });
  const [amount, unit] = (await page.getByText('Last file:').textContent()).split(' ').slice(2);
  expect((amount * { kB: 1e3, MB: 1e6 }[unit]) / png.length).toBeCloseTo(1, 1);
  await expectPngToMatchRender(app, png, link);

  await app.open('n=7');
  await app.drop('figure.png', png);
  await app.expectLink(link);

  const truncated = png.subarray(0, 30);
  await app.drop('<i>.png', truncated);
  await expect(page.getByRole('dialog')).toContainText('<i>.png: This file is not a PNG');
  expect(await app.link()).toBe(link);
});

test('a PNG that is too large to render in one pass has no seams', async ({ app }) => {
  const link = 'count=2M&seed=1&color=vertex';
  await app.open(link);
  await app.button('Export').click();
  const png = await downloadExport(app, 'PNG', 4000, 3300);
  await expectPngToMatchRender(app, png, link);
});

test('a PNG from step mode shows only the jumps so far, and dropping it restores step mode', async ({ app }) => {
  const link = 'seed=3&start=0,0&step=9';
  await app.open(link);
  await app.button('Export').click();
  const png = await downloadExport(app, 'PNG', 300, 300);
  await expectPngToMatchRender(app, png, 'seed=3&start=0,0&count=9');

  await app.open();
  await app.drop('steps.png', png);
  await app.expectLink(link);
});

test('an export shows progress, can be cancelled, and rejects too large a size or count', async ({ app, page }) => {
  const alert = page.getByRole('dialog').getByRole('alert');
  await app.open('n=6&count=100G');
  await app.button('Export').click();
  await app.button('Download').click();
  await expect.poll(() => page.getByRole('progressbar').evaluate(({ value }) => value)).toBeGreaterThan(0);
  await app.button('Cancel').click();

  await page.getByLabel('Width').fill('16385');
  await app.button('Download').click();
  await expect(alert).toContainText('from 1 to 16384');

  await page.getByLabel('Width').fill('100');
  await chooseFormat(page, 'CSV');
  await app.button('Download').click();
  await expect(alert).toContainText('at most 1M');
});

test('CSV has a row, and SVG a circle, for each point', async ({ app, page }) => {
  await app.open('points=0,0;1,0;0,1&count=500&color=vertex');
  await app.button('Export').click();

  const csv = await downloadExport(app, 'CSV', 800, 800);
  const rows = csv.toString().trim().split('\n').slice(1);
  expect(rows).toHaveLength(500);
  // On this Sierpiński triangle, no binary digit is 1 in both coordinates. This checks the first six.
  const points = rows.map((row) => row.split(',').map(Number));
  const pointsOffTheTriangle = points.filter(([x, y]) => ((x * 64) & (y * 64)) !== 0);
  expect(pointsOffTheTriangle.length).toBeLessThan(2);

  const svg = await downloadExport(app, 'SVG', 800, 800);
  const circleCount = await page.evaluate((text) => {
    const parsed = new DOMParser().parseFromString(text, 'image/svg+xml');
    return parsed.querySelectorAll(':not(parsererror) > g > circle').length;
  }, svg.toString());
  expect(circleCount).toBe(500);
});

test('an SVG is small, and librsvg draws it much like the canvas, up to the largest count', async ({ app }) => {
  const cases = [
    { link: 'n=3', maxBytes: 1.3e6, maxDifference: 8 },
    // A filled figure is exported as separate dots, which leave gaps where it is faint.
    { link: 'n=6&palette=ember', maxBytes: 1.3e6, maxDifference: 16 },
    { link: 'n=5&count=1M&seed=1', maxBytes: 9e6, maxDifference: 8 },
  ];
  for (const { link, maxBytes, maxDifference } of cases) {
    await app.open(link);
    await app.button('Export').click();
    const svg = await downloadExport(app, 'SVG', 800, 800);
    expect(svg.length).toBeLessThan(maxBytes);

    const png = execFileSync('rsvg-convert', { input: svg, maxBuffer: 1 << 26 });
    expect(await meanDifferenceFromRender(app, png.toString('base64'), link), link).toBeLessThan(maxDifference);
  }
});

test('a morph exports as a looping GIF, and the encoder is loaded on demand', async ({ app, page }) => {
  const requestedUrls = recordRequests(page);
  await app.open('r=0.5&morph=0.8&palette=ink');
  await app.button('Export').click();
  expect(requestedUrls.join()).not.toContain('gif.js');

  await page.getByLabel('seconds').fill('5');
  const gif = await downloadExport(app, 'GIF', 120, 100);
  const { inks, repetitionCount } = await page.evaluate(async (base64) => {
    const { frames, repetitionCount } = await decodeGif(base64);
    const everyQuarter = frames.filter((_, index) => index % 25 === 0);
    return { inks: everyQuarter.map((frame) => inkOf(frame)), repetitionCount };
  }, gif.toString('base64'));
  expect(repetitionCount).toBe(Number.POSITIVE_INFINITY);
  expect(inks).toHaveLength(4);

  // The triangle gets sparser for half the loop, and then retraces the same ratios.
  const [start, quarter, half, threeQuarters] = inks;
  expect(quarter).toBeLessThan(start);
  expect(half).toBeLessThan(quarter);
  expect(half).toBeGreaterThan(0);
  expect(threeQuarters).toBe(quarter);
});

/** Runs in the page: composites each frame of a GIF over a background, measures it, and returns the last as a PNG. */
async function compositeGif({ base64, background }) {
  const { frames } = await decodeGif(base64);
  const measurements = [];
  for (const canvas of frames) {
    const cornerAlpha = pixelsOf(canvas)[3];
    const context = canvas.getContext('2d');
    context.globalCompositeOperation = 'destination-over';
    context.fillStyle = background;
    context.fillRect(0, 0, canvas.width, canvas.height);
    measurements.push({ cornerAlpha, ink: inkOf(canvas) });
  }
  const lastPng = await frames.at(-1).convertToBlob();
  const lastPngBytes = await lastPng.bytes();
  return { frames: measurements, lastFramePng: lastPngBytes.toBase64() };
}

test('a transparent GIF starts nearly empty, and ends on the finished picture', async ({ app, page }) => {
  const link = 'n=5&count=3M&seed=1&bg=406080';
  await app.open(link);
  await app.button('Export').click();
  await expect.poll(() => page.locator('.preview canvas').evaluate((canvas) => inkOf(canvas))).toBeGreaterThan(0.1);
  await page.getByLabel('Transparent').check();
  const gif = await downloadExport(app, 'GIF', 200, 160);

  const base64 = gif.toString('base64');
  const { frames, lastFramePng } = await page.evaluate(compositeGif, { base64, background: '#406080' });
  expect(frames.length).toBeGreaterThan(50);
  expect(frames.every(({ cornerAlpha }) => cornerAlpha === 0)).toBe(true);
  expect(frames[1].ink).toBeLessThan(0.03);
  expect(frames.at(-1).ink).toBeGreaterThan(0.3);
  expect(await meanDifferenceFromRender(app, lastFramePng, link)).toBeLessThan(2);
});

/** Runs in the page. */
async function measureVideo(base64) {
  const video = document.createElement('video');
  video.src = URL.createObjectURL(new Blob([Uint8Array.fromBase64(base64)]));
  await new Promise((resolve, reject) => {
    video.onloadeddata = resolve;
    video.onerror = reject;
  });
  return { duration: video.duration, width: video.videoWidth };
}

test('an exported video has the right length and size, and the encoder is loaded on demand', async ({ app, page }) => {
  const requestedUrls = recordRequests(page);
  await app.open('preset=fern&count=1M');
  await app.button('Export').click();
  expect(requestedUrls.join()).not.toContain('video.js');

  const file = await downloadExport(app, 'Video', 160, 120);
  const { duration, width } = await page.evaluate(measureVideo, file.toString('base64'));
  expect(duration).toBeCloseTo(12.5, 0);
  expect(width).toBe(160);
});

test('a moving figure opens on its loop, which can be a video of a chosen length', async ({ app, page }) => {
  await app.open('solid=cube&spin=on&shade=xray&count=50k');
  await app.button('Export').click();
  await expect(page.getByRole('radio', { name: 'A clip' })).toBeChecked();
  await expect(page.getByLabel('The clip shows')).toHaveValue('Spin');
  await app.expectAnimation(5, page.locator('.preview canvas'));

  await page.getByLabel('seconds').fill('21');
  await app.button('Download').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toHaveText('A GIF may last from 1 to 20 seconds.');

  await page.getByLabel('seconds').fill('3');
  const file = await downloadExport(app, 'Video', 160, 120);
  const { duration } = await page.evaluate(measureVideo, file.toString('base64'));
  expect(duration).toBeCloseTo(3, 1);
});

test('the building-up takes a chosen length too', async ({ app, page }) => {
  await app.open('count=100k');
  await app.button('Export').click();
  await chooseFormat(page, 'Video');
  await page.getByLabel('seconds').fill('4');
  const file = await downloadExport(app, 'Video', 160, 120);
  const { duration } = await page.evaluate(measureVideo, file.toString('base64'));
  expect(duration).toBeCloseTo(4, 1);
});

test('sizes have names, and one that is too large for a format keeps its shape', async ({ app, page }) => {
  const expectSize = async (width, height) => {
    await expect(page.getByLabel('Width')).toHaveValue(`${width}`);
    await expect(page.getByLabel('Height')).toHaveValue(`${height}`);
  };
  const menu = page.getByLabel('Size', { exact: true });
  await app.open('count=1k');
  await app.button('Export').click();

  await menu.selectOption('This screen');
  await expectSize(...(await page.evaluate(() => [screen.width, screen.height])));
  await menu.selectOption('A4 paper');
  await expectSize(Math.round((210 / 25.4) * 300), Math.round((297 / 25.4) * 300));
  await menu.selectOption('4K');
  await expectSize(3840, 2160);
  await chooseFormat(page, 'GIF');
  await expectSize(800, 450);
});

test('the preview of an SVG or of data is the file itself', async ({ app, page }) => {
  await app.open('count=300&seed=1');
  await app.button('Export').click();

  const svg = await downloadExport(app, 'SVG', 400, 300);
  const previewedSvg = () => page.locator('.preview img').evaluate(async ({ src }) => (await fetch(src)).text());
  await expect(page.locator('.preview')).toHaveAttribute('aria-busy', 'false');
  expect(await previewedSvg()).toBe(svg.toString());

  const csv = await downloadExport(app, 'CSV', 400, 300);
  await expect(page.locator('.preview pre')).toContainText(csv.toString().split('\n')[3]);
});
