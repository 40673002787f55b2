// What a new visitor sees first: the opening animation, "Watch it build" and the caption.
import { expect, test } from './support/fixtures.js';
import { expectToStopChanging } from './support/waits.js';

/** The animation's slowest jump takes one second, which is 60 frames. */
const FRAMES_LONGER_THAN_A_JUMP = 75;

/** Opens a link, and returns the number of points in the first picture. */
async function initialPoints(app, link) {
  await app.open(link);
  return app.points();
}

test('a first visit shows single jumps, then faster ones, then the finished triangle', async ({ app, page }) => {
  await page.goto(`${app.site}?utm_source=mail`);
  await expect(page.locator('.marker')).toHaveCount(3);

  // The corner markers are shown for as long as the animation runs.
  const pointCounts = await page.locator('[data-points]').evaluate(async ({ dataset }) => {
    const counts = new Set();
    while (document.querySelector('.marker')) {
      counts.add(Number(dataset.points));
      await new Promise(requestAnimationFrame);
    }
    return [...counts];
  });
  expect(pointCounts).toEqual(expect.arrayContaining([2, 3, 4, 5]));
  expect(pointCounts.some((count) => count > 100 && count < 10_000)).toBe(true);

  await app.expectDone();
  await expect(page.locator('.caption')).toHaveText('Jump halfway to a random corner.');
  await expect(page.getByRole('link', { name: 'How it works' })).toBeInViewport();
  await expect(app.button('Undo')).toBeDisabled();
});

test('the opening animation ends at a click on a control, and is skipped with a link or reduced motion', async ({
  app,
  page,
}) => {
  expect(await initialPoints(app, '')).toBeLessThan(100);
  await app.expandSection('Dimension');
  expect(await page.locator('.marker').count()).toBe(0);

  expect(await initialPoints(app, 'n=3')).toBeGreaterThan(1e5);

  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await initialPoints(app, '')).toBeGreaterThan(1e5);
});

test('"Watch it build" replays any figure, can be paused, and does not change the link', async ({ app, page }) => {
  const seededLink = 'preset=star&count=50k&seed=1';
  for (const link of ['preset=fern', 'preset=julia', 'preset=keyhole', seededLink]) {
    await app.open(link);
    await app.button('Watch it build').click();
    await expect.poll(() => app.points()).toBeLessThan(100);
    await expect(page.locator('.trail .walker')).toBeVisible();
    expect(await app.link()).toBe(link);
  }

  await app.button('Pause').click();
  await expectToStopChanging(page, () => app.points(), { frames: FRAMES_LONGER_THAN_A_JUMP });

  await app.button('Play').click();
  await app.expectPicture(seededLink);
});

test('the caption describes the game after each edit', async ({ app, page }) => {
  await app.open();
  await app.type('Ratio', '0.6');
  await page.getByLabel('Rule', { exact: true }).selectOption('no-repeat');
  await expect(page.locator('.caption')).toHaveText(
    'Jump 60% of the way to a random corner, never the same one twice in a row.',
  );
});
