// The playground on a phone: touch input on sliders, and layout on a small screen.
import { expect, test } from './support/fixtures.js';
import { touchGesture } from './support/pointer.js';

const PORTRAIT = { width: 390, height: 844 };
const LANDSCAPE = { width: 844, height: 390 };
/** In CSS pixels, as WCAG recommends. */
const MIN_TOUCH_TARGET = 44;

test.use({ hasTouch: true, isMobile: true, viewport: PORTRAIT });

/** Touches an element at 60% of its width, and moves the finger by a distance in CSS pixels. */
async function swipe(locator, { right, down }) {
  await locator.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const box = await locator.boundingBox();
  const startX = box.x + box.width * 0.6;
  const startY = box.y + box.height / 2;
  const steps = [0, 0.1, 0.4, 1].map((progress) => [{ x: startX + right * progress, y: startY + down * progress }]);
  await touchGesture(locator.page(), steps);
}

test('tapping or sliding changes a slider, but scrolling from it does not', async ({ app, page }) => {
  await app.open('n=5');
  const slider = page.getByLabel('Ratio slider');

  await swipe(slider, { right: 0, down: 0 });
  await expect.poll(() => app.link()).toMatch(/&r=1.2/);

  await swipe(slider, { right: -50, down: 2 });
  await expect.poll(() => app.link()).toMatch(/&r=0.[4-7]/);

  const valueBeforeScroll = await slider.inputValue();
  await swipe(slider, { right: 3, down: -90 });
  await expect(slider).toHaveValue(valueBeforeScroll);
  await expect(app.field('Ratio')).toHaveValue(valueBeforeScroll);
});

test("the rule editor's buttons are large enough to touch, and an error shifts no row", async ({ app, page }) => {
  await app.open('n=5');
  await app.expandSection('Rule editor');
  const { width, height } = await app.button('Forbid +1 from the last choice').boundingBox();
  expect(Math.min(width, height)).toBeGreaterThanOrEqual(MIN_TOUCH_TARGET);

  const rowTops = () => page.locator('#controls .row').evaluateAll((rows) => rows.map(({ offsetTop }) => offsetTop));
  const topsBefore = await rowTops();
  await app.type('Ratio', '7');
  await expect(page.getByText('“7” is not allowed: Ratio must be')).toBeVisible();
  expect(await rowTops()).toEqual(topsBefore);
});

/** Runs in the page. It allows one pixel for rounding. */
function isOverflowing(element) {
  return element.scrollHeight > element.clientHeight + 1 || element.scrollWidth > element.clientWidth + 1;
}

for (const viewport of [PORTRAIT, LANDSCAPE]) {
  test(`no text overflows its box at ${viewport.width}×${viewport.height}`, async ({ app, page }) => {
    await page.setViewportSize(viewport);
    for (const link of ['preset=galaxy', 'n=5&rule=no-neighbor&start=0,0&step=2']) {
      await app.open(link);
      await expect(page.locator('.rate')).toContainText(/done|paused/);

      const texts = await page.locator(':is(.caption, .narration, .tally, .about):visible').all();
      for (const text of texts) {
        expect(await text.evaluate(isOverflowing), await text.textContent()).toBe(false);
      }
    }
  });
}
