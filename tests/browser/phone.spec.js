import { expect, test } from './support/fixtures.js';

test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

async function swipe(page, locator, [right, down]) {
  await locator.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const [box, input] = [await locator.boundingBox(), await page.context().newCDPSession(page)];
  const at = (part) => [{ x: box.x + box.width * 0.6 + right * part, y: box.y + box.height / 2 + down * part }];
  await input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
  for (const part of [0.1, 0.4, 1])
    await input.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(part) });
  await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

test('a finger that scrolls from a slider changes nothing, and one that taps or slides does', async ({ app, page }) => {
  await app.open('n=5');
  const ratio = page.getByLabel('Ratio slider');
  await swipe(page, ratio, [0, 0]);
  await expect.poll(() => app.link()).toMatch(/&r=1.2/);
  await swipe(page, ratio, [-50, 2]);
  await expect.poll(() => app.link()).toMatch(/&r=0.[4-7]/);
  const slid = await ratio.inputValue();
  await swipe(page, ratio, [3, -90]);
  await expect(ratio).toHaveValue(slid);
  await expect(app.field('Ratio')).toHaveValue(slid);
});

test('ring buttons fit a finger, and an error moves no row', async ({ app, page }) => {
  await app.open('n=5');
  await page.getByText('Rule editor').click();
  const { width, height } = await app.button('Forbid +1 from the last choice').boundingBox();
  expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
  const places = () => page.locator('#controls .row').evaluateAll((rows) => rows.map(({ offsetTop }) => offsetTop));
  const before = await places();
  await app.type('Ratio', '7');
  await expect(page.getByText('“7” is not allowed: Ratio must be')).toBeVisible();
  expect(await places()).toEqual(before);
});

for (const viewport of [
  { width: 390, height: 844 },
  { width: 844, height: 390 },
]) {
  test(`no words are cut short at ${viewport.width}×${viewport.height}`, async ({ app, page }) => {
    await page.setViewportSize(viewport);
    for (const link of ['preset=galaxy', 'n=5&rule=no-neighbor&start=0,0&step=2']) {
      await app.open(link);
      await expect(page.locator('.rate')).toContainText(/done|paused/);
      const isCut = (box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;
      for (const box of await page.locator(':is(.caption, .narration, .tally, .about):visible').all()) {
        expect(await box.evaluate(isCut), await box.textContent()).toBe(false);
      }
    }
  });
}
