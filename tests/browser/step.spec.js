// Step mode, the target game and the projector view.
import { expect, test } from './support/fixtures.js';
import { centerOf, closeToMidpoint, pixelsPerUnit, waitForAnimations } from './support/pointer.js';

/** The bar below the figure, which has step mode's controls and explains each jump. */
function stepBar(page) {
  return page.locator('#figure-footer');
}

function stepText(page, text) {
  return stepBar(page).getByText(text);
}

test('a step goes halfway from the start to the chosen corner, and "Step back" undoes it', async ({ app, page }) => {
  const walker = page.locator('.trail .walker');
  await app.open();
  await app.button('Step by step').click();
  await expect.poll(() => app.points()).toBe(0);

  const start = [60, 80];
  await page.mouse.click(...start);
  const walkerToNearest5Pixels = async () => {
    const position = await centerOf(walker);
    return position.map((coordinate) => 5 * Math.round(coordinate / 5));
  };
  await expect.poll(walkerToNearest5Pixels).toEqual(start);

  await app.button('Roll the dice').click();
  await expect(stepText(page, /^Jump 1: the dice picked corner/)).toBeVisible();
  await waitForAnimations(walker);
  const corner = await centerOf(page.locator('.marker.chosen:visible'));
  expect(await centerOf(walker)).toEqual(closeToMidpoint(start, corner));
  await expect(page.locator('.trail .jump')).toHaveAttribute('d', /^M.*L/);
  const hashAfterOneJump = await app.hash();
  expect(await app.ink()).toBeGreaterThan(0);

  await app.button('Roll the dice').click();
  await expect.poll(() => app.hash()).not.toBe(hashAfterOneJump);

  await app.button('Step back').click();
  await expect.poll(() => app.hash()).toBe(hashAfterOneJump);
  await expect.poll(() => app.link()).toContain('step=1&');

  await page.reload();
  await expect.poll(() => app.hash()).toBe(hashAfterOneJump);
});

test('step mode marks and names the corners that the rule forbids next', async ({ app, page }) => {
  await app.open('n=5&rule=no-neighbor&start=0,0&step=7&seed=3');
  const chosen = Number(await page.locator('.marker.chosen:visible').textContent());
  const neighbors = [(chosen + 1) % 5, (chosen + 4) % 5].sort();

  await expect(page.locator('.marker.forbidden')).toHaveText(neighbors.map(String));
  await expect(stepText(page, `So the next jump cannot go to corner ${neighbors.join(' or corner ')}.`)).toBeVisible();
});

test('"How close?" says at which jump the distance to the attractor falls below a pixel', async ({ app, page }) => {
  await app.open('start=0,2&step=3&view=0,0,2');
  await expect(stepText(page, '0.5³')).toHaveCount(0);
  await app.button('How close?').click();
  await expect(page.locator('.warm-up')).toHaveCount(3);

  // The start is 1 unit above the top corner, and each jump halves the distance.
  const startDistanceInPixels = await pixelsPerUnit(app);
  const jumps = Math.ceil(Math.log2(startDistanceInPixels));
  await expect(stepText(page, '0.5³ = 0.125')).toContainText(`below one pixel from jump ${jumps} on`);
});

test('step mode plays at any speed from one jump a second to the maximum', async ({ app, page }) => {
  await app.open('start=1,1&step=1&speed=1');
  await app.button('Play').click();
  await expect.poll(() => app.points()).toBeGreaterThanOrEqual(3);

  await stepBar(page).getByLabel('Speed slider').fill('8.5');
  await expect.poll(() => app.points()).toBeGreaterThan(1e6);
  await expect(page.locator('.marker.chosen')).toHaveCount(0);

  await app.button('Leave step mode').click();
  await app.expectLink('');
});

test('the user can pick any allowed corner, and the link stores the picks', async ({ app, page }) => {
  await page.goto(`${app.site}?n=4&rule=no-repeat&start=0,0&step=0`);
  await expect(stepText(page, 'The point is at the start.')).toBeVisible();
  await expect(page.locator('.marker.forbidden')).toHaveCount(0);

  await app.button('Jump toward corner 2').click();
  await page.keyboard.press('0');
  await expect(stepText(page, 'Jump 2: you picked corner 0.')).toBeVisible();
  await page.keyboard.press('0');
  await expect(stepText(page, /Corner 0 is not allowed now.*the same as the last choice/)).toBeVisible();
  await app.expectLink('n=4&rule=no-repeat&start=0,0&picks=2;0&step=2');

  await app.button('Roll the dice').click();
  await expect(stepText(page, /^Jump 3: the dice/)).toBeVisible();
  await page.locator('.marker:not(.forbidden)').first().click();
  await expect.poll(() => app.link()).toMatch(/seed=\d+&.*picks=2;0;4,\d&step=4/);
  await expect.poll(() => app.points()).toBe(4);

  const hashBeforeReload = await app.hash();
  await page.reload();
  await expect.poll(() => app.hash()).toBe(hashBeforeReload);
});

test('Space makes a jump, a later click does not move the start, and Restart picks a new seed', async ({
  app,
  page,
}) => {
  await app.open();
  await app.button('Step by step').click();
  for (let jump = 0; jump < 3; jump++) await page.keyboard.press('Space');
  await expect.poll(() => app.link()).toContain('step=3');
  const start = await app.linkValue('start');
  const firstSeed = await app.linkValue('seed');

  await page.mouse.click(500, 100);
  await app.button('Restart').click();
  await expect.poll(() => app.link()).toContain(`start=${start}&step=0`);
  expect(await app.linkValue('seed')).not.toBe(firstSeed);
});

test('a seed in the link survives Restart and leaving step mode', async ({ app }) => {
  await app.open('seed=7');
  for (const name of ['Step by step', 'Roll the dice', 'Restart', 'Leave step mode']) await app.button(name).click();
  await app.expectLink('seed=7');
});

test("the target game is won by picking the goal's corners in reverse, or by following hints", async ({
  app,
  page,
}) => {
  await page.goto(`${app.site}?goal=0;2;1`);
  await expect(stepText(page, 'It can be done in 3 jumps.')).toBeVisible();
  for (const corner of ['1', '2', '0']) await page.keyboard.press(corner);
  await expect(stepText(page, 'You got there in 3 jumps! Nobody can do it in fewer.')).toBeVisible();
  expect(await page.locator('.goal').evaluate((goal) => goal.getBBox().width)).toBeGreaterThan(0.05);

  await stepBar(page).getByLabel('Level').selectOption('Hard');
  for (let jumps = 0; jumps < 4; jumps++) {
    await expect.poll(() => app.points()).toBe(jumps);
    await app.button('Hint').click();
    await page.locator('.marker.hinted').click();
  }
  await expect(stepText(page, 'You got there in 4 jumps!').first()).toBeVisible();
});

test('the projector view has three large buttons that drive step mode', async ({ app, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await app.open('start=0,0&step=3&seed=1');
  await app.button('Projector').click();

  const buttons = page.locator('.action:visible');
  await expect(buttons).toHaveText(['Roll the dice', 'Go to 10 jumps', 'Start over']);
  const { height } = await buttons.first().boundingBox();
  expect(height).toBeGreaterThan(60);

  await buttons.nth(1).click();
  await expect(page.locator('#projector')).toContainText('Jump 10:');

  await app.button('Leave the projector view').click();
  await expect(app.button('Gallery')).toBeVisible();
});
