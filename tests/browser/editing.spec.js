// Editing a game in the playground: vertices, maps, the rule editor, moves and keyboard shortcuts.
import { expect, test } from './support/fixtures.js';
import { SEEDED } from './support/playground.js';
import { centerOf, closeToAll, dragHandle, touchGesture } from './support/pointer.js';
import { expectToStopChanging } from './support/waits.js';

/** The `ifs` key holds a, b, c, d, e, f and a probability for each map. */
const NUMBERS_PER_MAP = 7;

test('dragging a vertex moves it, and one Undo reverts the whole drag', async ({ app, page }) => {
  await app.open(`points=0,0;1,0;0,1&view=0,0,2&${SEEDED}&markers=on`);
  const linkBefore = await app.link();

  await dragHandle(app, /^Corner 1/, { right: 0.5, up: -1 });
  await expect.poll(() => app.linkNumbers('points')).toEqual(closeToAll([0, 0, 1.5, -1, 0, 1]));
  await app.expectPictureOfAddress();
  const linkAfter = await app.link();

  await app.button('Undo').click();
  await app.expectLink(linkBefore);
  await expect(app.button('Undo')).toBeDisabled();

  await page.keyboard.press('Control+Shift+Z');
  await app.expectLink(linkAfter);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test('dragging a vertex moves it, and leaves no fixed view in the link', async ({ app, page }) => {
    await app.open('markers=on');
    const [x, y] = await centerOf(page.getByRole('button', { name: /^Corner 2/ }));
    await touchGesture(page, [[{ x, y }], [{ x: x + 100, y }]]);
    await expect.poll(() => app.link()).toMatch(/^points=-0.866,-0.5;0.866,-0.5;0.4\d*,[\d.]+&markers=on$/);
  });
});

test('the keyboard adds, removes and moves vertices, and each has a ratio, turn and weight', async ({ app, page }) => {
  await app.open('points=0,0;1,0;0,1&weights=1;2;3&markers=on');
  await page.getByRole('button', { name: /^Corner 1/ }).focus();

  await page.keyboard.press('Insert');
  await app.expectLink('points=0,0;1,0;0.5,0.5;0,1&weights=1;2;2;3&markers=on');
  await page.keyboard.press('Delete');
  await app.expectLink('points=0,0;0.5,0.5;0,1&weights=1;2;3&markers=on');

  const secondVertexX = async () => (await app.linkNumbers('points'))[2];
  await page.keyboard.press('ArrowRight');
  await expect.poll(secondVertexX).toBeGreaterThan(0.505);

  await app.type('Its ratio', '2/3');
  await app.type('Its turn', '10');
  await app.type('Its weight', '0,5');
  await expect.poll(() => app.link()).toContain('&r=0.5;2/3;0.5&turn=0;10;0&weights=1;0.5;3&');
});

test('the rule editor sets bans, describes them in a sentence, and warns of dead ends', async ({ app, page }) => {
  await app.open(`n=4&${SEEDED}`);
  await app.expandSection('Rule editor');
  await app.button('Forbid +2 from the last choice').click();
  await app.button('Forbid −1 from the one before').click();
  await expect(page.locator('.sentence')).toHaveText(
    'Never pick a corner that is opposite the last choice, nor a corner that is 1 step clockwise from the choice before last.',
  );
  await app.expectPicture(`n=4&ban=2;-1&${SEEDED}`);

  // The first list allows only steps of 0 and +1. After a step of +1, the second list forbids both.
  await app.type('Ban', '2,-1;1,2');
  await expect(page.getByText('Some runs of choices lead to a dead end')).toBeVisible();

  await app.button('Forbid 0 from the last choice').click();
  await expect(page.getByText('This rule is a dead end').first()).toBeVisible();
});

test('clicking the Mandelbrot set picks the Julia constant', async ({ app, page }) => {
  await app.open('preset=julia');
  const mandelbrot = page.getByRole('img', { name: /Mandelbrot/ });
  const { width, height } = await mandelbrot.boundingBox();
  await mandelbrot.click({ position: { x: width / 2, y: height / 4 } });
  await expect.poll(() => app.linkNumbers('julia')).toEqual(closeToAll([-0.65, 0.575]));
});

test('sweep, hole, moves and morph have controls, and a morph animates until paused', async ({ app, page }) => {
  await app.open(`n=4&${SEEDED}`);
  await app.expandSection('More ways to jump');
  await page.getByLabel('Sweep slider').fill('0.7');
  await app.expandSection('Holes and cutouts');
  await page.getByLabel('Hole slider').fill('0.2');
  await expect.poll(() => app.link()).toMatch(/sweep=0.7&hole=0,0,0.15/);
  await app.expectPictureOfAddress();

  await page.getByLabel('Hole slider').fill('0');
  await app.button('Add a move').click();
  await app.expectPicture(`n=4&moves=0.5,0,1;0.75,15,0.3&${SEEDED}`);
  await page.getByLabel('Turn of move 2 slider').fill('-20');
  await app.type('Weight of move 1', '2');
  await app.expectPicture(`n=4&moves=0.5,0,2;0.75,-20,0.3&${SEEDED}`);

  await app.button('Remove move 2').click();
  await page.getByLabel('Make it move').selectOption('morph');
  await app.type('Ratio slides to', '0.8');
  await app.expectAnimation(12);

  await app.button('Pause').click();
  await app.expectDone();
  await expectToStopChanging(page, () => app.hash());
});

test('maps are edited in the table and by dragging their handles', async ({ app }) => {
  const firstMap = async () => (await app.linkNumbers('ifs')).slice(0, NUMBERS_PER_MAP);
  const laterMaps = async () => (await app.linkNumbers('ifs')).slice(NUMBERS_PER_MAP);
  await app.open(`ifs=0.5,0,0,0.5,0,0,1;0.5,0,0,0.5,0.5,0.5,1&view=0,0,2&${SEEDED}&markers=on`);

  await app.type('f of map 1', '1/4');
  await app.expectPicture(`ifs=0.5,0,0,0.5,0,0,1;0.5,0,0,0.5,0.5,0.25,1&view=0,0,2&${SEEDED}`);

  // The attractor is the segment from (0, 0) to (1, 0.5), so its bounding box is 1 wide.
  await dragHandle(app, /^First corner/, { right: 0.2, up: -0.3 });
  await expect.poll(laterMaps).toEqual(closeToAll([0.7, 0, -0.3, 0.5, 0.5, 0.25, 1]));
  await dragHandle(app, /^Map 0/, { right: -1, up: 0.5 });
  await expect.poll(firstMap).toEqual(closeToAll([0.5, 0, 0, 0.5, -1, 0.5, 1]));

  await app.button('Add a map').click();
  await app.button('Remove map 0').click();
  await expect.poll(laterMaps).toEqual([0.3, 0, 0, 0.3, 0, 0, 0.25]);
});

test('an invalid number marks only its own cell, until it is corrected', async ({ app, page }) => {
  const invalidCell = page.locator('.cell[aria-invalid=true]');
  await app.open('preset=fern&count=1k');
  await app.type('f of map 2', '1.5');
  for (const text of ['x', '9']) {
    await app.type('a of map 1', text);
    await expect(invalidCell).toHaveAccessibleName('a of map 1');
    await expect(invalidCell).toHaveValue(text);

    await app.type('a of map 1', '0.8125');
    await expect(invalidCell).toHaveCount(0);
    await expect(app.field('a of map 1')).toHaveValue('0.8125');
  }

  await app.open('markers=on&count=1k');
  await app.type('Its weight', '-1');
  await expect(invalidCell).toHaveAccessibleName('Its weight');
  await expect(page.locator('.vertex-bar')).toContainText('each 0 or more');
});

test('keyboard shortcuts open the help, show the markers and enter full screen', async ({ app, page }) => {
  await app.open();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Full screen');
  await page.keyboard.press('Escape');

  await page.keyboard.press('v');
  await app.expectLink('markers=on');

  await page.keyboard.press('f');
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe('MAIN');
});

test("per-target lists follow the number of corners, and keep the center's values", async ({ app, page }) => {
  await app.open('preset=galaxy&count=9k');
  await page.getByLabel('Corners slider').fill('3');
  await page.getByLabel('Ratio slider').fill('0.7');
  await app.expectLink('extra=center&r=0.7;0.7;0.7;0.27&turn=0;0;0;48&weights=1;1;1;10&count=9k');
  await expect(app.errors).toHaveCount(0);
});

test('an edit that invalidates another key shows the error at the edited control', async ({ app, page }) => {
  const cases = [
    { link: 'n=5&ban=0,1,-1', slider: 'Corners slider', value: '3', key: 'n' },
    { link: 'r=0.2&turn=70', slider: 'Ratio slider', value: '1.5', key: 'r' },
  ];
  for (const { link, slider, value, key } of cases) {
    await app.open(`${link}&count=9k`);
    await page.getByLabel(slider).fill(value);
    await expect(page.locator(`[data-keys="${key}"] .error`)).toContainText('does not go with');
    await expect(app.errors).toHaveCount(1);
  }
});
