// What a new visitor sees first: the opening animation, "Watch it build" and the caption.
import { expect, test } from './support/fixtures.js';
import { centerOf } from './support/pointer.js';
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

test('the corners and the rule are there before the core, just where the core then puts them', async ({
  app,
  page,
}) => {
  const centersOf = async (locator) => Promise.all((await locator.all()).map(centerOf));
  for (const [link, cornerCount] of [
    ['', 3],
    ['n=5', 5],
  ]) {
    const coreRequest = new Promise((resolve) => page.route('**/playground.js', resolve, { times: 1 }));
    await page.goto(`${app.site}?${link}`, { waitUntil: 'commit' });
    await expect(page.locator('.placeholder-corner')).toHaveCount(cornerCount);
    const corners = await centersOf(page.locator('.placeholder-corner'));
    const rule = await page.locator('.placeholder-caption').textContent();

    await (await coreRequest).continue();
    await expect(page.locator('.caption')).toHaveText(rule);
    // A link opens on its finished figure, which has no markers.
    if (link) await app.button('Watch it build').click();
    const closeToCorners = corners.map((corner) => corner.map((coordinate) => expect.closeTo(coordinate, -0.5)));
    await expect.poll(() => centersOf(page.locator('.marker:visible'))).toEqual(closeToCorners);
    await expect(page.locator('.placeholder, .placeholder-caption')).toHaveCount(0);
  }
});

test('before the core, another game is given neither the corners nor the rule of the triangle', async ({
  app,
  page,
}) => {
  await page.route('**/playground.js', () => {});
  await page.goto(`${app.site}?preset=fern`, { waitUntil: 'commit' });
  await expect(page.locator('.placeholder-caption')).toContainText('A point jumps');
  await expect(page.locator('.placeholder-corner')).toHaveCount(0);
});
