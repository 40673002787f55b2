// The controls for `odds`, `forbid`, `avoid`, holes, cutouts, `whole` and `rotate`.
import { expect, test } from './support/fixtures.js';
import { SEEDED } from './support/playground.js';
import { centerOf, closeToAll, dragHandle, pixelsPerUnit } from './support/pointer.js';

/** Whether anything is drawn within two pixels of a point of the game. The link must have `view=0,0,2`. */
function hasInkAt(app, point) {
  return app.canvas.evaluate((canvas, [x, y]) => {
    const context = canvas.getContext('2d');
    const readSquare = (left, top, side) => new Uint32Array(context.getImageData(left, top, side, side).data.buffer);
    const [background] = readSquare(0, 0, 1);

    const scale = Math.min(canvas.width, canvas.height) / 4;
    const column = canvas.width / 2 + x * scale;
    const row = canvas.height / 2 - y * scale;
    return readSquare(column - 2, row - 2, 4).some((pixel) => pixel !== background);
  }, point);
}

test('the `odds` grid forbids or favors a transition, and resizes with the polygon', async ({ app, page }) => {
  await app.open(`n=3&${SEEDED}`);
  await app.expandSection('Rule editor');

  await app.button('After corner 0, corner 2: as usual').click();
  await app.expectPicture(`odds=1,1,0;1,1,1;1,1,1&${SEEDED}`);
  await expect(page.getByText('Any corner may be picked')).toHaveCount(0);

  await app.button('After corner 0, corner 2: never').click();
  await expect.poll(() => app.linkValue('odds')).toBe('1,1,3;1,1,1;1,1,1');

  await page.getByLabel('Corners slider').fill('4');
  await expect(app.button('After corner 0, corner 2: 3 times as likely')).toBeVisible();
  await expect.poll(() => app.linkNumbers('odds')).toHaveLength(16);
});

test('a run of corners can be forbidden and allowed, and goes when its corner does', async ({ app, page }) => {
  await app.open(`n=5&forbid=4,4;1,2&${SEEDED}`);
  await app.expandSection('Rule editor');

  for (const corner of [0, 0, 2]) await app.button(`Add corner ${corner} to the run`).click();
  await app.button('Forbid this run').click();
  await app.button('Allow 1, 2 again').click();
  await app.expectPicture(`n=5&forbid=4,4;0,0,2&${SEEDED}`);

  await page.getByLabel('Corners slider').fill('3');
  await expect.poll(() => app.linkValue('forbid')).toBe('0,0,2');
});

test('corners can be avoided by distance, and avoiding all is an error that keeps the picture', async ({
  app,
  page,
}) => {
  await app.open(`n=3&${SEEDED}`);
  await app.expandSection('Rule editor');

  await page.getByLabel('Nearest', { exact: true }).check();
  await page.getByLabel('Farthest', { exact: true }).check();
  await app.expectPicture(`avoid=1,-1&${SEEDED}`);
  await expect(page.getByText('never the nearest or the farthest')).toBeVisible();

  await page.getByLabel('2nd nearest').click();
  await expect(app.errors.first()).toBeVisible();
  await app.expectPicture(`avoid=1,-1&${SEEDED}`);
});

test('holes can be added, and moved and resized by their handles', async ({ app }) => {
  const holeNumbers = () => app.linkNumbers('hole');
  await app.open(`n=4&hole=0,0,0.1&view=0,0,2&${SEEDED}`);
  await app.expandSection('Holes and cutouts');

  await dragHandle(app, /^Rim of hole 1/, { right: 0.15, up: 0 });
  await dragHandle(app, /^Middle of hole 1/, { right: 0.1, up: -0.2 });
  const firstHole = [0.1, -0.2, 0.25];
  await expect.poll(holeNumbers).toEqual(closeToAll(firstHole));

  await app.button('Add a hole').click();
  await expect.poll(holeNumbers).toHaveLength(6);
  const [x, y, radius] = (await holeNumbers()).slice(firstHole.length);
  await dragHandle(app, /^Middle of hole 2/, { right: 0.05, up: 0.05 });
  await expect.poll(holeNumbers).toEqual(closeToAll([...firstHole, x + 0.05, y + 0.05, radius]));
});

test('a cutout can be drawn by hand, or made from a letter whose inside stays open', async ({ app, page }) => {
  await app.open('n=4&view=0,0,2&count=2M&seed=1');
  await app.expandSection('Holes and cutouts');
  await app.button('Draw a cutout').click();
  const [centerX, centerY] = await centerOf(app.stage);
  const scale = await pixelsPerUnit(app);
  const moveMouseTo = (x, y) => page.mouse.move(centerX + x * scale, centerY - y * scale, { steps: 4 });

  // A triangle around the origin.
  await moveMouseTo(-0.2, -0.2);
  await page.mouse.down();
  await moveMouseTo(0.2, -0.2);
  await moveMouseTo(0, 0.2);
  await page.mouse.up();
  await expect.poll(() => hasInkAt(app, [0, 0])).toBe(false);
  expect(await hasInkAt(app, [0.7, 0.7])).toBe(true);
  expect(await app.linkValue('view')).toBe('0,0,2');

  await page.getByLabel('A letter to cut out').fill('O');
  await expect.poll(async () => (await app.linkNumbers('cutout')).length).toBeGreaterThan(30);
  await expect.poll(() => hasInkAt(app, [0, 0])).toBe(true);

  await app.button('Remove the cutout').click();
  await expect.poll(() => app.linkValue('cutout')).toBeNull();
});

test('"Show the whole figure" draws rarely reached parts, and Rotate turns them too', async ({ app, page }) => {
  // Reaching the top corner takes a long run of unlikely choices.
  const topCorner = [0, 0.99];
  await app.open(`weights=50;1;1&view=0,0,2&${SEEDED}`);
  expect(await hasInkAt(app, topCorner)).toBe(false);

  await page.getByLabel('Show the whole figure').check();
  await expect.poll(() => hasInkAt(app, topCorner)).toBe(true);

  await page.getByLabel('Rotate slider').fill('90');
  await expect.poll(() => hasInkAt(app, [-0.99, 0])).toBe(true);
  expect(await hasInkAt(app, topCorner)).toBe(false);
});
