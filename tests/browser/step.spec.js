import { expect, test } from './support/fixtures.js';

/** Where an element's middle is on the screen. */
async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

const shelf = (page) => page.locator('#shelf');

test('a step goes halfway from the start to the chosen vertex, and back', async ({ app, page }) => {
  await app.open();
  await app.button('Step by step').click();
  await expect.poll(() => app.points()).toBe(0);
  await page.mouse.click(60, 80);
  await expect
    .poll(async () => (await middleOf(page.locator('.trail .walker'))).map((at) => Math.round(at / 5)))
    .toEqual([12, 16]);
  await app.button('Roll the dice').click();
  await expect(shelf(page).getByText(/^Jump 1: the dice picked corner/)).toBeVisible();
  await page
    .locator('.trail .walker')
    .evaluate((walker) => Promise.all(walker.getAnimations().map(({ finished }) => finished)));
  const [vertex, landing] = [
    await middleOf(page.locator('.marker.chosen:visible')),
    await middleOf(page.locator('.trail .walker')),
  ];
  expect(landing).toEqual([expect.closeTo((60 + vertex[0]) / 2, -0.5), expect.closeTo((80 + vertex[1]) / 2, -0.5)]);
  await expect(page.locator('.trail .jump')).toHaveAttribute('d', /^M.*L/);
  const afterOne = await app.hash();
  expect(await app.ink()).toBeGreaterThan(0);

  await app.button('Roll the dice').click();
  await expect.poll(() => app.hash()).not.toBe(afterOne);
  await app.button('Step back').click();
  await expect.poll(() => app.hash()).toBe(afterOne);
  await expect.poll(() => app.link()).toContain('step=1&');
  await page.reload();
  await expect.poll(() => app.hash()).toBe(afterOne);
});

test('it shows what the rule forbids now', async ({ app, page }) => {
  await app.open('n=5&rule=no-neighbor&start=0,0&step=7&seed=3');
  const chosen = Number(await page.locator('.marker.chosen:visible').textContent());
  const neighbors = [(chosen + 1) % 5, (chosen + 4) % 5].sort();
  await expect(page.locator('.marker.forbidden')).toHaveText(neighbors.map(String));
  await expect(
    shelf(page).getByText(`So the next jump cannot go to corner ${neighbors.join(' or corner ')}.`),
  ).toBeVisible();
});

test('it says when the bound falls below a pixel', async ({ app, page }) => {
  // The start is 1 above the top vertex, and the view has a quarter of the stage's height to a unit.
  await app.open('start=0,2&step=3&view=0,0,2');
  await expect(shelf(page).getByText('0.5³')).toHaveCount(0);
  await app.button('How close?').click();
  await expect(page.locator('.warm-up')).toHaveCount(3);
  const pixels = (await page.locator('.stage').boundingBox()).height / 4;
  await expect(shelf(page).getByText('0.5³ = 0.125')).toContainText(
    `below one pixel from jump ${Math.ceil(Math.log2(pixels))} on`,
  );
});

test('it plays from one jump a second up to full speed', async ({ app, page }) => {
  await app.open('start=1,1&step=1&speed=1');
  await app.button('Play').click();
  await expect.poll(() => app.points()).toBeGreaterThanOrEqual(3);
  await page.locator('#shelf').getByLabel('Speed slider').fill('8.5');
  await expect.poll(() => app.points()).toBeGreaterThan(1e6);
  await expect(page.locator('.marker.chosen')).toHaveCount(0);
  await app.button('Leave step mode').click();
  await expect.poll(() => app.link()).toBe('');
});

test('nothing is forbidden before the first jump, and the class can be the dice', async ({ app, page }) => {
  await page.goto(`${app.site}?n=4&rule=no-repeat&start=0,0&step=0`);
  await expect(shelf(page).getByText('The point is at the start.')).toBeVisible();
  await expect(page.locator('.marker.forbidden')).toHaveCount(0);
  await app.button('Jump toward corner 2').click();
  await page.keyboard.press('0');
  await expect(shelf(page).getByText('Jump 2: you picked corner 0.')).toBeVisible();
  await page.keyboard.press('0');
  await expect(shelf(page).getByText(/Corner 0 is not allowed now.*the same as the last choice/)).toBeVisible();
  await expect.poll(() => app.link()).toBe('n=4&rule=no-repeat&start=0,0&picks=2;0&step=2');

  await app.button('Roll the dice').click();
  await expect(shelf(page).getByText(/^Jump 3: the dice/)).toBeVisible();
  await page.locator('.marker:not(.forbidden)').first().click();
  await expect.poll(() => app.link()).toMatch(/seed=\d+&.*picks=2;0;4,\d&step=4/);
  await expect.poll(() => app.points()).toBe(4);
  const dots = await app.hash();
  await page.reload();
  await expect.poll(() => app.hash()).toBe(dots);
});

test('Space rolls, a stray click keeps the dots, and Restart rolls anew unless a seed was given', async ({
  app,
  page,
}) => {
  const seed = async () => new URLSearchParams(await app.link()).get('seed');
  await app.open();
  await app.button('Step by step').click();
  for (let roll = 0; roll < 3; roll++) await page.keyboard.press('Space');
  await expect.poll(() => app.link()).toContain('step=3');
  const [link, first] = [await app.link(), await seed()];
  await page.mouse.click(500, 100);
  await app.button('Restart').click();
  await expect.poll(() => app.link()).toContain(`${/start=[^&]+&/.exec(link)[0]}step=0`);
  expect(await seed()).not.toBe(first);

  await app.open('seed=7');
  for (const name of ['Step by step', 'Roll the dice', 'Restart', 'Leave step mode']) await app.button(name).click();
  await expect.poll(() => app.link()).toBe('seed=7');
});

test('the target game is won by the address backward, or by following the hints', async ({ app, page }) => {
  await page.goto(`${app.site}?goal=0;2;1`);
  await expect(shelf(page).getByText('It can be done in 3 jumps.')).toBeVisible();
  for (const corner of '120') await page.keyboard.press(corner);
  await expect(shelf(page).getByText('You got there in 3 jumps! Nobody can do it in fewer.')).toBeVisible();
  expect(await page.locator('.goal').evaluate((goal) => goal.getBBox().width)).toBeGreaterThan(0.05);

  await page.getByLabel('Level').selectOption('Hard');
  for (let jump = 1; jump <= 4; jump++) {
    await expect.poll(() => app.points()).toBe(jump - 1);
    await app.button('Hint').click();
    await page.locator('.marker.hinted').click();
  }
  await expect(shelf(page).getByText('You got there in 4 jumps!').first()).toBeVisible();
});

test('the projector view has the figure, large words and three large buttons', async ({ app, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await app.open('start=0,0&step=3&seed=1');
  await app.button('Projector').click();
  const buttons = page.locator('.action:visible');
  await expect(buttons).toHaveText(['Roll the dice', 'Go to 10 jumps', 'Start over']);
  expect((await buttons.first().boundingBox()).height).toBeGreaterThan(60);
  await buttons.nth(1).click();
  await expect(page.locator('#projector')).toContainText('Jump 10:');
  await app.button('Leave the projector view').click();
  await expect(app.button('Gallery')).toBeVisible();
});
