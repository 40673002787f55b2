// The first minute.
import { expect, test } from './support/fixtures.js';

test('a first visit shows single jumps, then more and more, then the finished triangle', async ({ app, page }) => {
  await page.goto(`${app.site}?utm_source=mail`);
  await expect(page.locator('.marker')).toHaveCount(3);
  const seen = await page.locator('.points').evaluate(async ({ dataset }) => {
    const seen = new Set();
    while (document.querySelector('.marker'))
      seen.add(Number(dataset.points)) && (await new Promise(requestAnimationFrame));
    return [...seen];
  });
  expect(seen).toEqual(expect.arrayContaining([2, 3, 4, 5]));
  expect(seen.some((points) => points > 100 && points < 10_000)).toBe(true);
  await expect(page.locator('.rate')).toContainText('done');
  await expect(page.locator('.caption')).toHaveText('Jump halfway to a random corner.');
  await expect(page.getByRole('link', { name: 'How it works' })).toBeInViewport();
  await expect(app.button('Undo')).toBeDisabled();
});

/** The first picture that is shown has this many points. */
async function firstPoints(app, link) {
  await app.open(link);
  return app.points();
}

test('a control skips it, and a link or reduced motion never sees it', async ({ app, page }) => {
  expect(await firstPoints(app, '')).toBeLessThan(100);
  await page.getByText('Dimension', { exact: true }).click();
  expect(await page.locator('.marker').count()).toBe(0);
  expect(await firstPoints(app, 'n=3')).toBeGreaterThan(1e5);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await firstPoints(app, '')).toBeGreaterThan(1e5);
});

test('Watch it build replays any figure, pauses, and leaves the link alone', async ({ app, page }) => {
  for (const link of ['preset=fern', 'preset=julia', 'preset=keyhole', 'preset=star&count=50k&seed=1']) {
    await app.open(link);
    await app.button('Watch it build').click();
    await expect.poll(() => app.points()).toBeLessThan(100);
    await expect(page.locator('.trail .walker')).toBeVisible();
    expect(await app.link()).toBe(link);
  }
  await app.button('Pause').click();
  await page.waitForTimeout(300);
  const paused = await app.points();
  await page.waitForTimeout(1200);
  expect(await app.points()).toBe(paused);
  await app.button('Play').click();
  await app.expectPicture('preset=star&count=50k&seed=1');
});

test('the caption follows every edit', async ({ app, page }) => {
  await app.open();
  await app.type('Ratio', '0.6');
  await page.getByLabel('Rule', { exact: true }).selectOption('no-repeat');
  await expect(page.locator('.caption')).toHaveText(
    'Jump 60% of the way to a random corner, never the same one twice in a row.',
  );
});
