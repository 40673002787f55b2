import { execFileSync } from 'node:child_process';
import { exported } from './support/exported.js';
import { expect, test } from './support/fixtures.js';

/** Whether the browser decodes a PNG to just what `render` makes of a link. */
function isPictureOf(app, file, link) {
  const compare = async ([base64, link, site]) => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.fromBase64(base64)]));
    const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
    canvas.getContext('2d').drawImage(bitmap, 0, 0);
    const { image } = await (await import(`${site}chaos-game.js`)).render(link, canvas);
    const [theirs, ours] = [pixelsOf(canvas), image.data].map(({ buffer }) => new Uint32Array(buffer));
    // A canvas keeps the colors of translucent pixels only roughly.
    return ours.every((pixel, at) =>
      pixel >>> 24 === 255 ? pixel === theirs[at] : pixel >>> 24 === theirs[at] >>> 24,
    );
  };
  return app.page.evaluate(compare, [file.toString('base64'), link, app.site]);
}

test('a PNG is played at its own size, and dropping it restores the figure', async ({ app, page }) => {
  const link = 'n=5&r=opt&count=3M&seed=1&palette=ember&bg=transparent';
  await app.open(link.replace('&bg=transparent', ''));
  await app.button('Export').click();
  await page.getByLabel('Transparent').check();
  const file = await exported(app, 'PNG', 1234, 777);
  expect([file.readUInt32BE(16), file.readUInt32BE(20)]).toEqual([1234, 777]);
  expect(await isPictureOf(app, file, link)).toBe(true);

  await app.open('n=7');
  await app.drop('figure.png', file);
  await expect.poll(() => app.link()).toBe(link);
  await app.drop('<i>.png', file.subarray(0, 30));
  await expect(page.getByRole('dialog')).toContainText('<i>.png: This file is not a PNG');
  expect(await app.link()).toBe(link);
});

test('a PNG that is made in several windows has no seam', async ({ app }) => {
  const link = 'count=2M&seed=1&color=vertex';
  await app.open(link);
  await app.button('Export').click();
  expect(await isPictureOf(app, await exported(app, 'PNG', 4000, 3300), link)).toBe(true);
});

test('an export shows progress, can be cancelled, and refuses a bad size', async ({ app, page }) => {
  await app.open('n=6&count=100G');
  await app.button('Export').click();
  await app.button('Download').click();
  await expect.poll(() => page.getByRole('progressbar').evaluate(({ value }) => value)).toBeGreaterThan(0);
  await app.button('Cancel').click();
  await page.getByLabel('Width').fill('16385');
  await app.button('Download').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('from 1 to 16384');
  await page.getByLabel('Width').fill('100');
  await page.getByRole('radio', { name: 'CSV' }).check();
  await app.button('Download').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('at most 1M');
});

test('SVG and CSV hold each point', async ({ app, page }) => {
  await app.open('points=0,0;1,0;0,1&count=500&color=vertex');
  await app.button('Export').click();
  const rows = (await exported(app, 'CSV', 800, 800)).toString().trim().split('\n').slice(1);
  expect(rows).toHaveLength(500);
  // In this triangle, no binary digit is 1 in both coordinates.
  expect(rows.map((row) => row.split(',')).filter(([x, y]) => (x * 64) & (y * 64)).length).toBeLessThan(2);
  const svg = (await exported(app, 'SVG', 800, 800)).toString();
  const circles = await page.evaluate(
    (svg) =>
      new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll(':not(parsererror) > g > circle').length,
    svg,
  );
  expect(circles).toBe(500);
});

test('a morph exports as a looping GIF, whose encoder loads only then', async ({ app, page }) => {
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await app.open('r=0.5&morph=0.8&palette=ink');
  await app.button('Export').click();
  expect(scripts.join()).not.toContain('gif.js');
  const file = await exported(app, 'Loop', 120, 100);
  const { inks, loops } = await page.evaluate(async (base64) => {
    const decoder = new ImageDecoder({ data: Uint8Array.fromBase64(base64), type: 'image/gif' });
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const [canvas, inks] = [new OffscreenCanvas(120, 100), []];
    for (let frameIndex = 0; frameIndex < decoder.tracks[0].frameCount; frameIndex += 25) {
      canvas.getContext('2d').drawImage((await decoder.decode({ frameIndex })).image, 0, 0);
      inks.push(inkOf(canvas));
    }
    return { inks, loops: `${decoder.tracks[0].repetitionCount}` };
  }, file.toString('base64'));
  // The triangle thins to dust, and comes back the same way.
  expect([loops, inks.length, inks[3]]).toEqual(['Infinity', 4, inks[1]]);
  expect(inks[0] > inks[1] && inks[1] > inks[2] && inks[2] > 0).toBe(true);
});

/** Runs in the page: the frames of a GIF, each laid on a ground. */
async function framesOf([base64, ground]) {
  const decoder = new ImageDecoder({ data: Uint8Array.fromBase64(base64), type: 'image/gif' });
  await Promise.all([decoder.tracks.ready, decoder.completed]);
  window.shots = [];
  for (let frameIndex = 0; frameIndex < decoder.tracks[0].frameCount; frameIndex++) {
    const { image } = await decoder.decode({ frameIndex });
    const pen = new OffscreenCanvas(image.displayWidth, image.displayHeight).getContext('2d');
    pen.drawImage(image, 0, 0);
    const isClear = pixelsOf(pen.canvas)[3] === 0;
    Object.assign(pen, { globalCompositeOperation: 'destination-over', fillStyle: ground }).fillRect(0, 0, 9e3, 9e3);
    shots.push({ canvas: pen.canvas, isClear });
  }
  return shots.map(({ canvas, isClear }) => ({ ink: inkOf(canvas), isClear }));
}

/** Runs in the page: the mean difference of a channel between a canvas and a link's picture, in blocks of 4 × 4. */
async function differenceFrom([source, link, site]) {
  const picture = source ? await createImageBitmap(new Blob([Uint8Array.fromBase64(source)])) : shots.at(-1).canvas;
  const { image } = await (await import(`${site}chaos-game.js`)).render(link, picture);
  const [ours, theirs] = await Promise.all(
    [image, picture].map(async (whole) => {
      const pen = new OffscreenCanvas(picture.width / 4, picture.height / 4).getContext('2d');
      Object.assign(pen, { imageSmoothingQuality: 'high' }).drawImage(
        await createImageBitmap(whole),
        0,
        0,
        picture.width / 4,
        picture.height / 4,
      );
      return pixelsOf(pen.canvas);
    }),
  );
  return ours.reduce((sum, byte, at) => sum + Math.abs(byte - theirs[at]), 0) / (0.75 * ours.length);
}

test('a transparent GIF builds up to what was shown', async ({ app, page }) => {
  const link = 'n=5&count=3M&seed=1&bg=406080';
  await app.open(link);
  await app.button('Export').click();
  await expect.poll(() => page.locator('.preview canvas').evaluate((canvas) => inkOf(canvas))).toBeGreaterThan(0.1);
  await page.getByLabel('Transparent').check();
  const frames = await page.evaluate(framesOf, [(await exported(app, 'GIF', 200, 160)).toString('base64'), '#406080']);
  expect(frames.length).toBeGreaterThan(50);
  expect(frames.every(({ isClear }) => isClear)).toBe(true);
  expect([frames[1].ink < 0.03, frames.at(-1).ink > 0.3]).toEqual([true, true]);
  expect(await page.evaluate(differenceFrom, [undefined, link, app.site])).toBeLessThan(2);
});

test('a video of the building-up plays, and its encoder loads only then', async ({ app, page }) => {
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await app.open('preset=fern&count=1M');
  await app.button('Export').click();
  expect(scripts.join()).not.toContain('video.js');
  const file = await exported(app, 'Video', 160, 120);
  const { duration, width } = await page.evaluate(async (base64) => {
    const video = Object.assign(document.createElement('video'), {
      src: URL.createObjectURL(new Blob([Uint8Array.fromBase64(base64)])),
    });
    await new Promise((onloadeddata, onerror) => Object.assign(video, { onloadeddata, onerror }));
    return { duration: video.duration, width: video.videoWidth };
  }, file.toString('base64'));
  expect([duration, width]).toEqual([expect.closeTo(12.5, 0), 160]);
});

test('librsvg draws the SVG much as the screen does, up to the largest count', async ({ app, page }) => {
  for (const [link, mostBytes, mostDifference] of [
    ['n=3', 1.3e6, 8],
    // A filled figure becomes a stipple, with gaps where it is faint.
    ['n=6&palette=ember', 1.3e6, 16],
    ['n=5&count=1M&seed=1', 9e6, 8],
  ]) {
    await app.open(link);
    await app.button('Export').click();
    const input = await exported(app, 'SVG', 800, 800);
    expect(input.length).toBeLessThan(mostBytes);
    const png = execFileSync('rsvg-convert', { input, maxBuffer: 1 << 26 }).toString('base64');
    expect(await page.evaluate(differenceFrom, [png, link, app.site]), link).toBeLessThan(mostDifference);
  }
});

test('a PNG in step mode has just its dots, and brings step mode back', async ({ app }) => {
  const link = 'seed=3&start=0,0&step=9';
  await app.open(link);
  await app.button('Export').click();
  const file = await exported(app, 'PNG', 300, 300);
  expect(await isPictureOf(app, file, 'seed=3&start=0,0&count=9')).toBe(true);
  await app.open();
  await app.drop('steps.png', file);
  await expect.poll(() => app.link()).toBe(link);
});
