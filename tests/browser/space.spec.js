import { exported } from './support/exported.js';
import { expect, test } from './support/post.js';

async function numbersOf(app, key) {
  return new URLSearchParams(await app.link()).get(key)?.split(',').map(Number);
}

async function drag(page, [right, down]) {
  await page.mouse.move(300, 300);
  await page.mouse.down();
  await page.mouse.move(300 + right, 300 + down, { steps: 6 });
  await page.mouse.up();
}

const degreesPerPixel = (app) =>
  app.canvas.evaluate(({ parentElement: stage }) => 200 / Math.min(stage.clientWidth, stage.clientHeight));

test('a drag turns the figure, stops at the pole, and ends on the finished picture of the link', async ({
  app,
  page,
}) => {
  await app.open('preset=sponge&camera=0,0&seed=1');
  const degrees = await degreesPerPixel(app);
  await drag(page, [90, 60]);
  await expect
    .poll(() => numbersOf(app, 'camera'))
    .toEqual([expect.closeTo(90 * degrees, 0), expect.closeTo(60 * degrees, 0)]);
  await expect(page.locator('.rate')).toContainText('done');
  await app.expectPicture(await app.link());
  await drag(page, [0, 400]);
  await expect.poll(async () => (await numbersOf(app, 'camera'))[1]).toBe(90);
  expect(await numbersOf(app, 'view')).toBeUndefined();
});

test('arrow keys turn it, and with Shift they pan', async ({ app, page }) => {
  await app.open('solid=tetrahedron&camera=10,20');
  await page.locator('.stage').first().focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowUp']) await page.keyboard.press(key);
  await expect.poll(() => numbersOf(app, 'camera')).toEqual([20, 15]);
  await page.keyboard.press('Shift+ArrowRight');
  await expect.poll(() => numbersOf(app, 'view')).toHaveLength(3);
  expect(await numbersOf(app, 'camera')).toEqual([20, 15]);
});

test('a zoomed view turns about what is in its middle', async ({ app, page }) => {
  await app.open('solid=cube&camera=0,0&view=0.1,0.2,1e-9');
  await page.locator('.stage').first().focus();
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => numbersOf(app, 'camera')).toEqual([5, 0]);
  const yaw = (5 * Math.PI) / 180;
  const across = 0.1 * Math.cos(yaw) + Math.sin(yaw) / Math.sqrt(3);
  expect(await numbersOf(app, 'view')).toEqual([expect.closeTo(across, 9), expect.closeTo(0.2, 9), 1e-9]);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test('one finger turns it, and two zoom', async ({ app, page }) => {
    await app.open('solid=octahedron&camera=0,0');
    const input = await page.context().newCDPSession(page);
    const touch = async (...places) => {
      for (const [at, xs] of [...places, []].entries()) {
        const type = xs.length === 0 ? 'touchEnd' : at === 0 ? 'touchStart' : 'touchMove';
        await input.send('Input.dispatchTouchEvent', { type, touchPoints: xs.map((x, id) => ({ x, y: 250, id })) });
      }
    };
    await touch([200], [180], [140]);
    const turned = [expect.closeTo(-60 * (await degreesPerPixel(app)), 0), 0];
    await expect.poll(() => numbersOf(app, 'camera')).toEqual(turned);
    await touch([170, 230], [150, 250], [110, 290]);
    await expect.poll(async () => (await numbersOf(app, 'view'))?.[2]).toBeLessThan(0.5);
    expect(await numbersOf(app, 'camera')).toEqual(turned);
  });
});

test('seen along an edge the pyramid is a square, and along a corner a triangle with holes', async ({ app, page }) => {
  await app.open('solid=tetrahedron&camera=10,10&shade=xray');
  /** The share of the ink's bounding box that is inked. */
  const filling = async () => {
    await expect(page.locator('.rate')).toContainText('done');
    return app.canvas.evaluate((canvas) => {
      const pixels = new Uint32Array(pixelsOf(canvas).buffer);
      const inked = [...pixels.keys()].filter((at) => pixels[at] !== pixels[0]);
      const [columns, rows] = [(at) => at % canvas.width, (at) => Math.floor(at / canvas.width)];
      return inked.length / new Set(inked.map(columns)).size / new Set(inked.map(rows)).size;
    });
  };
  await app.button('Edge').click();
  await expect.poll(() => numbersOf(app, 'camera')).toEqual([0, 0]);
  await expect.poll(filling).toBeGreaterThan(0.99);
  await app.button('Corner').click();
  await expect.poll(filling).toBeLessThan(0.5);
  expect(Math.abs((await numbersOf(app, 'camera'))[1])).toBeCloseTo((Math.asin(1 / Math.sqrt(3)) * 180) / Math.PI, 9);
});

test('a spin leaves the link alone until it is paused, and stands still in the post of a calm reader', async ({
  app,
  page,
  post,
}) => {
  await page.goto(`${app.site}?solid=tetrahedron&camera=0,20&spin=60`);
  const seen = new Set();
  await expect.poll(async () => seen.add(await app.hash()).size, { intervals: [100] }).toBeGreaterThan(6);
  expect(await numbersOf(app, 'camera')).toEqual([0, 20]);
  await app.button('Pause').click();
  await expect.poll(async () => (await numbersOf(app, 'camera'))[0]).not.toBe(0);
  await app.expectPicture(await app.link());

  await page.emulateMedia({ reducedMotion: 'reduce' });
  const element = await post('<chaos-game solid="tetrahedron" camera="0,20" spin="60"></chaos-game>');
  await app.expectPicture('solid=tetrahedron&camera=0,20', element.locator('canvas'));
});

test('the controls of the plane make way for those of space, and come back', async ({ app, page }) => {
  await app.open('n=5&r=0.6&turn=10&hole=0,0,0.1');
  await page
    .locator('#controls details')
    .evaluateAll((all) => all.map((details) => Object.assign(details, { open: true })));
  const flat = [app.field('Turn'), page.getByText('Holes and cutouts'), page.getByRole('radio', { name: 'A side' })];
  const spatial = [app.button('Edge'), app.field('Spin'), page.getByRole('radio', { name: 'X-ray' })];
  const expectShown = async (shown, hidden) => {
    for (const control of shown) await expect(control).toBeVisible();
    for (const control of hidden) await expect(control).toBeHidden();
  };
  await expectShown(flat, spatial);
  await page.getByRole('combobox', { name: 'Solid' }).selectOption('cube');
  await expect.poll(() => app.link()).toBe('solid=cube&r=0.6');
  await expectShown(spatial, flat);
  await page.getByRole('combobox', { name: 'Solid' }).selectOption('flat');
  await expect.poll(() => app.link()).toBe('r=0.6');
  await expectShown(flat, spatial);
});

test('step mode draws the edges, and jumps halfway to the corner that is clicked', async ({ app, page }) => {
  await app.open('solid=cube&start=0,0,0&picks=2&step=1');
  const edges = await page
    .locator('.edges')
    .evaluateAll((paths) => paths.map((path) => path.getAttribute('d')).join(''));
  expect(edges.match(/M/g)).toHaveLength(12);
  const middleOf = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const walker = page.locator('.trail .walker');
  await walker.evaluate((walker) => Promise.all(walker.getAnimations().map(({ finished }) => finished)));
  const corner = page.locator('.marker:visible', { hasText: /^7$/ });
  const [from, to] = [await middleOf(walker), await middleOf(corner)];
  await corner.click();
  await expect.poll(() => middleOf(walker)).toEqual(from.map((at, axis) => expect.closeTo((at + to[axis]) / 2, -0.5)));
});

test('step mode knows how close the point is, and offers no target game', async ({ app, page }) => {
  // The start is 1 from the nearest corner, and the view is 4 high.
  await app.open('solid=octahedron&camera=0,0&view=0,0,2&start=0,0,2&step=3');
  await app.button('How close?').click();
  const words = page
    .getByText(/^Each jump multiplies the distance to the fractal by 0.5 or less/)
    .filter({ visible: true });
  const pixels = Number(/, or ([\d.]+) pixels/.exec(await words.textContent())[1]);
  const side = await app.canvas.evaluate(({ width, height }) => Math.min(width, height));
  expect(pixels / (side / 4 / 8)).toBeCloseTo(1, 1);
  await expect(app.button('Target game')).toBeHidden();
});

test('Share offers the controls of a solid, and each one shows', async ({ app, page }) => {
  await app.open('preset=sponge');
  await app.button('Share').click();
  await page.getByRole('radio', { name: 'HTML' }).check();
  for (const box of await page.getByRole('group', { name: 'Let readers change' }).getByRole('checkbox').all())
    await box.check();
  const preview = page.getByRole('dialog').locator('chaos-game');
  await expect(preview).toHaveAttribute('controls', /^solid r rule camera shade spin step/);
  for (const label of ['Solid', 'Ratio', 'Rule', 'Look at', 'Shade', 'Spin'])
    await expect(preview.getByText(label, { exact: true })).toBeVisible();
});

test('a spin exports as one whole turn, and the points as CSV and PLY', async ({ app, page }) => {
  await app.open('solid=cube&camera=0,0&spin=300&count=500k&shade=xray&palette=ink');
  await app.button('Export').click();
  const inks = await page.evaluate(
    async (base64) => {
      const decoder = new ImageDecoder({ data: Uint8Array.fromBase64(base64), type: 'image/gif' });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const [canvas, inks] = [new OffscreenCanvas(120, 120), []];
      for (let frameIndex = 0; frameIndex < decoder.tracks[0].frameCount; frameIndex++) {
        canvas.getContext('2d').drawImage((await decoder.decode({ frameIndex })).image, 0, 0);
        inks.push(inkOf(canvas));
      }
      return inks;
    },
    (await exported(app, 'Loop', 120, 120)).toString('base64'),
  );
  // Shots are 15° apart, and a cube is |cos| + |sin| of its yaw wide.
  expect(inks).toHaveLength(24);
  const [first] = await numbersOf(app, 'camera');
  const yaws = inks.map((_, shot) => ((first + 15 * shot) * Math.PI) / 180);
  const perWidth = yaws.map((yaw, shot) => inks[shot] / (Math.abs(Math.cos(yaw)) + Math.abs(Math.sin(yaw))));
  expect(Math.max(...perWidth) / Math.min(...perWidth)).toBeLessThan(1.06);

  await app.open('solid=cube&count=500&seed=1');
  await app.button('Export').click();
  const [header, ...rows] = `${await exported(app, 'CSV', 100, 100)}`.trim().split('\n');
  expect([header, rows.length]).toEqual(['x,y,z', 500]);
  await app.open('solid=cube&count=500&seed=1');
  await app.button('Export').click();
  const ply = `${await exported(app, 'PLY', 100, 100)}`;
  expect(ply.split('end_header\n')[1].trim()).toBe(rows.join('\n').replaceAll(',', ' '));
});

test('an embedded figure tells of a drag, and its controls fit their room', async ({ post, page }) => {
  const element = await post(
    '<chaos-game solid="octahedron" camera="0,0" controls="solid camera shade spin" style="width: 600px"></chaos-game>',
  );
  await expect.poll(() => page.evaluate(() => events.length)).toBe(1);
  await page.evaluate(() =>
    addEventListener('change', ({ target }) => Object.assign(window, { changed: target.value })),
  );
  await drag(page, [45, 0]);
  await expect.poll(() => page.evaluate(() => window.changed)).toBe('solid=octahedron&camera=20,0');
  const controls = element.locator('[part~=controls]');
  expect(await controls.evaluate((box) => box.scrollHeight - box.clientHeight)).toBeLessThanOrEqual(1);
});
