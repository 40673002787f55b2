// The projector view as a class uses it: clickers, a real die, and the target game.
import { expect, test } from './support/fixtures.js';

const START = 'seed=1&start=0,0';

async function openProjector(app, link) {
  await app.page.goto(`${app.site}?${link}`);
  await app.button('Projector').click();
}

test('P enters and leaves, and a clicker rolls and steps back without moving the view', async ({ app, page }) => {
  await app.open(`${START}&step=1`);
  await page.keyboard.press('p');
  for (const key of ['PageDown', 'ArrowRight', 'ArrowDown', 'PageDown', 'PageUp', 'ArrowLeft']) {
    await page.keyboard.press(key);
  }
  await app.expectLink(`${START}&step=3`);
  await expect(page.locator('#projector')).toBeVisible();
  await page.keyboard.press('p');
  await expect(page.locator('#projector')).toBeHidden();
});

test('the first dots are enlarged, but not once they would hide the figure', async ({ app, page }) => {
  const dots = page.locator('.dots');
  await openProjector(app, `${START}&step=100`);
  await expect.poll(async () => (await dots.getAttribute('d')).match(/M/g)?.length).toBe(100);
  await app.button('Go to 1,000 jumps').click();
  await expect.poll(() => app.points()).toBe(1000);
  await expect(dots).toHaveAttribute('d', '');
});

test('a real die gives each corner of the triangle two faces, and is rolled again for a spare face', async ({
  app,
  page,
}) => {
  await openProjector(app, `${START}&step=0`);
  await app.button('Real die').click();
  await expect(page.locator('.marker')).toHaveText(['1–2', '3–4', '5–6']);
  for (const face of '12345') await page.keyboard.press(face);
  await app.button('6').click();
  await expect.poll(() => app.linkValue('picks')).toBe('0;0;1;1;2;2');
  await expect(page.locator('#projector')).toContainText('you picked corner 5–6');

  await openProjector(app, `n=5&${START}&step=0`);
  await app.button('Real die').click();
  await page.keyboard.press('6');
  await expect(page.locator('#projector')).toContainText('roll again');
  await page.keyboard.press('5');
  await expect.poll(() => app.linkValue('picks')).toBe('4');
});

test("the target game has levels and a next round, and gives the class's rolls back", async ({ app, page }) => {
  const rolls = `n=5&${START}&picks=0;3;1&step=3`;
  await openProjector(app, rolls);
  await app.button('Target game').click();
  await expect(page.locator('.caption')).toHaveText('Jump halfway to the corner that you pick.');
  await page.locator('#projector').getByLabel('Level').selectOption('Medium');
  await expect.poll(async () => (await app.linkNumbers('goal'))?.length).toBe(3);

  for (const corner of (await app.linkNumbers('goal')).reverse()) await page.keyboard.press(`${corner}`);
  await app.button('Next round').click();
  await expect.poll(async () => (await app.linkNumbers('goal')).length).toBe(4);

  await app.button('Target game').click();
  await app.expectLink(rolls);
});

test("the article's first figure starts on the triangle, so that no dot lands in a hole", async ({ app, page }) => {
  await page.goto(`${app.site}how-it-works.html`);
  const start = await page.locator('chaos-game').first().getAttribute('start');
  const [x, y] = start.split(',').map(Number);
  // The bottom side, all of which is part of the figure.
  expect(y).toBe(-0.5);
  expect(Math.abs(x)).toBeLessThanOrEqual(Math.sqrt(3) / 2);
});
