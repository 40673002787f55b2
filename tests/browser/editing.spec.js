import { expect, test } from './support/fixtures.js';
import { drag, near, numbersOf } from './support/handles.js';

const FIXED = 'count=200k&seed=1';

test('a vertex is dragged, and one Undo takes the whole drag back', async ({ app, page }) => {
  await app.open(`points=0,0;1,0;0,1&view=0,0,2&${FIXED}&markers=on`);
  const before = await app.link();
  await drag(app, page.getByRole('button', { name: /^Corner 1/ }), 0.5, -1);
  await expect.poll(() => numbersOf(app, 'points')).toEqual(near([0, 0, 1.5, -1, 0, 1]));
  const after = await app.link();
  await app.expectPicture(after);
  await app.button('Undo').click();
  await expect.poll(() => app.link()).toBe(before);
  await expect(app.button('Undo')).toBeDisabled();
  await page.keyboard.press('Control+Shift+Z');
  await expect.poll(() => app.link()).toBe(after);
});

test.describe(() => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });
  test('a finger drags a vertex, and the figure is fitted again after', async ({ app, page, context }) => {
    await app.open('markers=on');
    const { x, y } = await page.getByRole('button', { name: /^Corner 2/ }).boundingBox();
    const input = await context.newCDPSession(page);
    for (const [type, ...touchPoints] of [
      ['touchStart', { x: x + 11, y: y + 11 }],
      ['touchMove', { x: x + 111, y: y + 11 }],
      ['touchEnd'],
    ]) {
      await input.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
    await expect.poll(() => app.link()).toMatch(/^points=-0.866,-0.5;0.866,-0.5;0.4\d*,[\d.]+&markers=on$/);
  });
});

test('keys move, add and remove vertices, and each has its own settings', async ({ app, page }) => {
  await app.open('points=0,0;1,0;0,1&weights=1;2;3&markers=on');
  await page.getByRole('button', { name: /^Corner 1/ }).focus();
  await page.keyboard.press('Insert');
  await expect.poll(() => app.link()).toBe('points=0,0;1,0;0.5,0.5;0,1&weights=1;2;2;3&markers=on');
  await page.keyboard.press('Delete');
  await expect.poll(() => app.link()).toBe('points=0,0;0.5,0.5;0,1&weights=1;2;3&markers=on');
  await page.keyboard.press('ArrowRight');
  await expect.poll(async () => (await numbersOf(app, 'points'))[2]).toBeGreaterThan(0.505);
  await app.type('Its ratio', '2/3');
  await app.type('Its turn', '10');
  await app.type('Its weight', '0,5');
  await expect.poll(() => app.link()).toContain('&r=0.5;2/3;0.5&turn=0;10;0&weights=1;0.5;3&');
});

test('the rule editor forbids, says so in words, and warns of dead ends', async ({ app, page }) => {
  await app.open(`n=4&${FIXED}`);
  await page.getByText('Rule editor').click();
  await app.button('Forbid +2 from the last choice').click();
  await app.button('Forbid −1 from the one before').click();
  await expect(page.locator('.sentence')).toHaveText(
    'Never pick a corner that is opposite the last choice, nor a corner that is 1 step clockwise from the choice before last.',
  );
  await app.expectPicture(`n=4&ban=2;-1&${FIXED}`);
  // Play may now stay or go one on. After going on, the second ring forbids both.
  await app.type('Ban', '2,-1;1,2');
  await expect(page.getByText('Some runs of choices lead to a dead end')).toBeVisible();
  await app.button('Forbid 0 from the last choice').click();
  await expect(page.getByText('This rule is a dead end').first()).toBeVisible();
});

test('the Julia constant is picked on the Mandelbrot set', async ({ app, page }) => {
  await app.open('preset=julia');
  const map = page.getByRole('img', { name: /Mandelbrot/ });
  const { width, height } = await map.boundingBox();
  await map.click({ position: { x: width / 2, y: height / 4 } });
  await expect.poll(() => numbersOf(app, 'julia')).toEqual(near([-0.65, 0.575]));
});

test('moves, hole, sweep and morph have controls, and a morph moves until paused', async ({ app, page }) => {
  await app.open(`n=4&${FIXED}`);
  await page.getByText('More ways to jump').click();
  await page.getByLabel('Sweep to slider').fill('0.7');
  await page.getByText('Holes and cutouts').click();
  await page.getByLabel('Hole slider').fill('0.2');
  await expect.poll(() => app.link()).toMatch(/sweep=0.7&hole=0,0,0.15/);
  await app.expectPicture(await app.link());
  await page.getByLabel('Hole slider').fill('0');
  await app.button('Add a move').click();
  await app.expectPicture(`n=4&moves=0.5,0,1;0.75,15,0.3&${FIXED}`);
  await page.getByLabel('Turn of move 2 slider').fill('-20');
  await app.type('Weight of move 1', '2');
  await app.expectPicture(`n=4&moves=0.5,0,2;0.75,-20,0.3&${FIXED}`);
  await app.button('Remove move 2').click();
  await app.type('Morph to', '0.8');
  const seen = new Set();
  await expect.poll(async () => seen.add(await app.hash()).size, { intervals: [50] }).toBeGreaterThan(12);
  await app.button('Pause').click();
  await expect(page.locator('.rate')).toContainText('done');
  const paused = await app.hash();
  await page.waitForTimeout(400);
  expect(await app.hash()).toBe(paused);
});

test('maps are edited in the table and by their handles', async ({ app, page }) => {
  await app.open(`ifs=0.5,0,0,0.5,0,0,1;0.5,0,0,0.5,0.5,0.5,1&view=0,0,2&${FIXED}&markers=on`);
  await app.type('f of map 1', '1/4');
  await app.expectPicture(`ifs=0.5,0,0,0.5,0,0,1;0.5,0,0,0.5,0.5,0.25,1&view=0,0,2&${FIXED}`);
  // The figure is the segment from (0, 0) to (1, 0.5), so its box is 1 wide.
  await drag(app, page.getByRole('button', { name: /^First corner/ }), 0.2, -0.3);
  await expect
    .poll(async () => (await numbersOf(app, 'ifs')).slice(7))
    .toEqual(near([0.7, 0, -0.3, 0.5, 0.5, 0.25, 1]));
  await drag(app, page.getByRole('button', { name: /^Map 0/ }), -1, 0.5);
  await expect.poll(async () => (await numbersOf(app, 'ifs')).slice(0, 7)).toEqual(near([0.5, 0, 0, 0.5, -1, 0.5, 1]));
  await app.button('Add a map').click();
  await app.button('Remove map 0').click();
  await expect.poll(async () => (await numbersOf(app, 'ifs')).slice(7)).toEqual([0.3, 0, 0, 0.3, 0, 0, 0.25]);
});

test('a bad number marks its own cell, until it is mended', async ({ app, page }) => {
  const marked = page.locator('.cell[aria-invalid=true]');
  await app.open('preset=fern&count=1k');
  await app.type('f of map 2', '1.5');
  for (const text of ['x', '9']) {
    await app.type('a of map 1', text);
    await expect(marked).toHaveAccessibleName('a of map 1');
    await expect(marked).toHaveValue(text);
    await app.type('a of map 1', '0.8125');
    await expect(marked).toHaveCount(0);
    await expect(app.field('a of map 1')).toHaveValue('0.8125');
  }
  await app.open('markers=on&count=1k');
  await app.type('Its weight', '-1');
  await expect(marked).toHaveAccessibleName('Its weight');
  await expect(page.locator('.vertex-bar')).toContainText('each 0 or more');
});

test('shortcuts work, and the help sheet lists them', async ({ app, page }) => {
  await app.open();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Full screen');
  await page.keyboard.press('Escape');
  await page.keyboard.press('v');
  await expect.poll(() => app.link()).toBe('markers=on');
  await page.keyboard.press('f');
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe('MAIN');
});

test('lists follow the corners, the center keeps its own, and a control answers for its own change', async ({
  app,
  page,
}) => {
  const errors = page.locator('.error:not(:empty)');
  await app.open('preset=galaxy&count=9k');
  await page.getByLabel('Corners slider').fill('3');
  await page.getByLabel('Ratio slider').fill('0.7');
  await expect.poll(() => app.link()).toBe('extra=center&r=0.7;0.7;0.7;0.27&turn=0;0;0;48&weights=1;1;1;10&count=9k');
  await expect(errors).toHaveCount(0);
  for (const [link, label, value, key] of [
    ['n=5&ban=0,1,-1', 'Corners', '3', 'n'],
    ['r=0.2&turn=70', 'Ratio', '1.5', 'r'],
  ]) {
    await app.open(`${link}&count=9k`);
    await page.getByLabel(`${label} slider`).fill(value);
    await expect(page.locator(`[data-keys="${key}"] .error`)).toContainText('does not go with');
    await expect(errors).toHaveCount(1);
  }
});
