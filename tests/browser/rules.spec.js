import { expect, test } from './support/fixtures.js';
import { drag, near, numbersOf } from './support/handles.js';

const FIXED = 'count=200k&seed=1';
const keyOf = async (app, key) => new URLSearchParams(await app.link()).get(key);

/** Whether there is ink within two pixels of a point of the game, where the view's half is 2. */
function hasInkAt(app, point) {
  return app.canvas.evaluate((canvas, [x, y]) => {
    const [scale, context] = [Math.min(canvas.width, canvas.height) / 4, canvas.getContext('2d')];
    const [left, top] = [canvas.width / 2 + x * scale - 2, canvas.height / 2 - y * scale - 2];
    const ground = new Uint32Array(context.getImageData(0, 0, 1, 1).data.buffer)[0];
    return new Uint32Array(context.getImageData(left, top, 4, 4).data.buffer).some((pixel) => pixel !== ground);
  }, point);
}

test('the grid forbids and favors, and survives a change of corners', async ({ app, page }) => {
  await app.open(`n=3&${FIXED}`);
  await page.getByText('Rule editor').click();
  await app.button('After corner 0, corner 2: as usual').click();
  await app.expectPicture(`odds=1,1,0;1,1,1;1,1,1&${FIXED}`);
  await expect(page.getByText('Any corner may be picked')).toHaveCount(0);
  await app.button('After corner 0, corner 2: never').click();
  await expect.poll(() => keyOf(app, 'odds')).toBe('1,1,3;1,1,1;1,1,1');
  await page.getByLabel('Corners slider').fill('4');
  await expect(app.button('After corner 0, corner 2: 3 times as likely')).toBeVisible();
  await expect.poll(async () => (await numbersOf(app, 'odds')).length).toBe(16);
});

test('a run is spelled, forbidden and allowed again', async ({ app, page }) => {
  await app.open(`n=5&forbid=4,4;1,2&${FIXED}`);
  await page.getByText('Rule editor').click();
  for (const corner of [0, 0, 2]) await app.button(`Add corner ${corner} to the run`).click();
  await app.button('Forbid this run').click();
  await app.button('Allow 1, 2 again').click();
  await app.expectPicture(`n=5&forbid=4,4;0,0,2&${FIXED}`);
  await page.getByLabel('Corners slider').fill('3');
  await expect.poll(() => keyOf(app, 'forbid')).toBe('0,0,2');
});

test('corners are avoided by distance, and a dead end is an error that keeps the picture', async ({ app, page }) => {
  await app.open(`n=3&${FIXED}`);
  await page.getByText('Rule editor').click();
  for (const rank of ['Nearest', 'Farthest']) await page.getByLabel(rank, { exact: true }).check();
  await app.expectPicture(`avoid=1,-1&${FIXED}`);
  await expect(page.getByText('never the nearest or the farthest')).toBeVisible();
  await page.getByLabel('2nd nearest').click();
  await expect(page.locator('.error:not(:empty)').first()).toBeVisible();
  await app.expectPicture(`avoid=1,-1&${FIXED}`);
});

test('holes are added, moved and sized on the figure', async ({ app, page }) => {
  await app.open(`n=4&hole=0,0,0.1&view=0,0,2&${FIXED}`);
  await page.getByText('Holes and cutouts').click();
  await drag(app, page.getByRole('button', { name: /^Rim of hole 1/ }), 0.15, 0);
  await drag(app, page.getByRole('button', { name: /^Middle of hole 1/ }), 0.1, -0.2);
  await expect.poll(() => numbersOf(app, 'hole')).toEqual(near([0.1, -0.2, 0.25]));
  await app.button('Add a hole').click();
  await expect.poll(async () => (await numbersOf(app, 'hole')).length).toBe(6);
  const [, , , x, y, radius] = await numbersOf(app, 'hole');
  await drag(app, page.getByRole('button', { name: /^Middle of hole 2/ }), 0.05, 0.05);
  await expect.poll(() => numbersOf(app, 'hole')).toEqual(near([0.1, -0.2, 0.25, x + 0.05, y + 0.05, radius]));
});

test('a cutout is drawn, or made of a letter with its counter kept', async ({ app, page }) => {
  await app.open('n=4&view=0,0,2&count=2M&seed=1');
  await page.getByText('Holes and cutouts').click();
  await app.button('Draw a cutout').click();
  const stage = await page.locator('.stage').boundingBox();
  const scale = Math.min(stage.width, stage.height) / 4;
  const go = (x, y) =>
    page.mouse.move(stage.x + stage.width / 2 + x * scale, stage.y + stage.height / 2 - y * scale, { steps: 4 });
  await go(-0.2, -0.2);
  await page.mouse.down();
  await go(0.2, -0.2);
  await go(0, 0.2);
  await page.mouse.up();
  await expect.poll(() => hasInkAt(app, [0, 0])).toBe(false);
  expect(await hasInkAt(app, [0.7, 0.7])).toBe(true);
  expect(await keyOf(app, 'view')).toBe('0,0,2');

  await page.getByLabel('A letter to cut out').fill('O');
  await expect.poll(async () => (await numbersOf(app, 'cutout')).length).toBeGreaterThan(30);
  await expect.poll(() => hasInkAt(app, [0, 0])).toBe(true);
  await app.button('Remove the cutout').click();
  await expect.poll(() => keyOf(app, 'cutout')).toBe(null);
});

test('a figure is rotated, and shown whole', async ({ app, page }) => {
  await app.open(`weights=50;1;1&view=0,0,2&${FIXED}`);
  // The top corner, which takes a long run of rare choices to reach.
  expect(await hasInkAt(app, [0, 0.99])).toBe(false);
  await page.getByLabel('Show the whole figure').check();
  await expect.poll(() => hasInkAt(app, [0, 0.99])).toBe(true);
  await page.getByLabel('Rotate slider').fill('90');
  await expect.poll(() => hasInkAt(app, [-0.99, 0])).toBe(true);
  expect(await hasInkAt(app, [0, 0.99])).toBe(false);
});
