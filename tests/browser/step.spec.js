import { expect, test } from './support/fixtures.js';

/** Where an element's middle is on the screen. */
async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

test('a step goes halfway from the start to the chosen vertex, and back', async ({ app, page }) => {
  await app.open();
  await app.button('Step by step').click();
  await expect.poll(() => app.points()).toBe(0);
  await page.mouse.click(60, 80);
  await expect
    .poll(async () => (await middleOf(page.locator('.trail .walker'))).map((at) => Math.round(at / 5)))
    .toEqual([12, 16]);
  await app.button('Step').click();
  await expect(page.getByText(/^Jump 1: toward vertex/)).toBeVisible();
  const [vertex, landing] = [
    await middleOf(page.locator('.marker.chosen:visible')),
    await middleOf(page.locator('.trail .walker')),
  ];
  expect(landing).toEqual([expect.closeTo((60 + vertex[0]) / 2, -0.5), expect.closeTo((80 + vertex[1]) / 2, -0.5)]);
  await expect(page.locator('.trail .jump')).toHaveAttribute('d', /^M.*L/);
  await expect(page.locator('.warm-up')).toHaveCount(1);
  const afterOne = await app.hash();
  expect(await app.ink()).toBeGreaterThan(0);

  await app.button('Step').click();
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
  await expect(page.getByText(`Forbidden now: ${neighbors.join(', ')}.`)).toBeVisible();
});

test('it says when the bound falls below a pixel', async ({ app, page }) => {
  // The start is 1 above the top vertex, and the view has a quarter of the stage's height to a unit.
  await app.open('start=0,2&step=3&view=0,0,2');
  const pixels = (await page.locator('.stage').boundingBox()).height / 4;
  await expect(page.getByText('0.5³ = 0.125')).toContainText(
    `below one pixel from jump ${Math.ceil(Math.log2(pixels))} on`,
  );
});

test('it plays from one jump a second up to full speed', async ({ app, page }) => {
  await app.open('start=1,1&step=1&speed=1');
  await app.button('Play').click();
  await expect.poll(() => app.points()).toBe(3);
  await page.locator('#shelf').getByLabel('Speed slider').fill('8.5');
  await expect.poll(() => app.points()).toBeGreaterThan(1e6);
  await expect(page.locator('.marker.chosen')).toHaveCount(0);
  await app.button('Leave step mode').click();
  await expect.poll(() => app.link()).toBe('');
});
