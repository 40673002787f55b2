// The endless zoom: live, in an element, and as a clip.
import { downloadExport } from './support/export-dialog.js';
import { SEEDED } from './support/playground.js';
import { expect, test } from './support/post.js';
import { expectToStopChanging } from './support/waits.js';

/** More frames than the hold before a dive starts. */
const FRAMES_PAST_THE_HOLD = 100;

test('a dive outlasts the precision of floats, keeps the figure in view, and leaves the link alone', async ({
  app,
  page,
}) => {
  await app.open('dive=4');
  await expect(page.locator('.magnification')).toHaveText('∞');

  // Floats give out after 43 doublings. A slow machine's dive falls behind the clock, so this counts frames' times.
  const inks = await app.canvas.evaluate(async (canvas) => {
    const inks = [];
    let seconds = 0;
    while (seconds < 13) {
      const start = performance.now();
      await new Promise((resolve) => setTimeout(resolve, 100));
      inks.push(inkOf(canvas));
      seconds += Math.min(performance.now() - start, 250) / 1000;
    }
    return inks;
  });
  expect(Math.min(...inks)).toBeGreaterThan(0.02);
  await app.expectAnimation(10);
  await expect(app.errors).toHaveCount(0);
  expect(await app.link()).toBe('dive=4');

  await app.button('Pause').click();
  await app.expectDone();
  await expectToStopChanging(page, () => app.hash());
});

test('a gesture takes over from where the dive is, and Fit goes back to its start', async ({ app, page }) => {
  const link = `dive=2&${SEEDED}`;
  await app.open(link);
  await expect(page.locator('.magnification')).toHaveText('∞');
  await app.button('Pause').click();
  await app.button('Fit the figure').click();
  await app.expectPicture(link);

  await app.button('Play').click();
  await app.expectAnimation(20);
  await page.keyboard.press('+');
  await expect.poll(async () => (await app.linkNumbers('view'))?.[2]).toBeLessThan(0.4);
  expect(await app.linkValue('dive')).toBe('2');
  await expect(page.locator('.magnification')).toHaveText('∞');
});

test('a view with no place to dive says so, and is finished as a still picture', async ({ app, page }) => {
  await app.open('n=7&r=0.3&view=0.1,0.2,0.05&dive=on&count=1M');
  await expect(page.getByText('no endless zoom from here')).toBeVisible();
  await app.expectDone();
});

test('an element dives until its attribute is removed', async ({ app, openPost }) => {
  const element = await openPost('<chaos-game preset="galaxy" dive count="200k" seed="1"></chaos-game>');
  await app.expectAnimation(10);
  await element.evaluate((host) => host.removeAttribute('dive'));
  await app.expectPicture(`preset=galaxy&${SEEDED}`);
});

test('with reduced motion the playground holds a spin, a morph or a dive still, until Play', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  for (const motion of ['solid=cube&shade=xray&spin=90', 'morph=0.7', 'dive=on']) {
    await app.open(`${motion}&${SEEDED}`);
    await app.expectPicture(`${motion}&${SEEDED}`);
    await expectToStopChanging(page, () => app.hash(), { frames: FRAMES_PAST_THE_HOLD });
    await app.button('Play').click();
    await app.expectAnimation(5);
  }
});

/** Runs in the page: the mean difference of a color channel between each frame of a GIF and the next, round the loop. */
async function frameDifferences(base64) {
  const { frames } = await decodeGif(base64);
  const pixels = frames.map((frame) => pixelsOf(frame));
  return pixels.map((bytes, index) => {
    const next = pixels[(index + 1) % pixels.length];
    return bytes.reduce((sum, byte, offset) => sum + Math.abs(byte - next[offset]), 0) / bytes.length;
  });
}

for (const link of ['n=3', 'preset=galaxy&color=vertex', 'preset=fern', 'preset=sponge']) {
  test(`the clip of a dive into ${link} has no seam`, async ({ app, page }) => {
    await app.open(link);
    await app.button('Export').click();
    await page.getByRole('radio', { name: 'A clip' }).check();
    await page.getByLabel('The clip shows').selectOption('Endless zoom');
    await page.getByLabel('seconds').fill('3');
    const gif = await downloadExport(app, 'GIF', 160, 100);

    const differences = await page.evaluate(frameDifferences, gif.toString('base64'));
    const seam = differences.pop();
    expect(differences).toHaveLength(59);
    expect(Math.min(...differences)).toBeGreaterThan(0.1);
    expect(seam).toBeLessThan(1.1 * Math.max(differences[0], differences.at(-1)));
  });
}
