// The Share dialog's snippets do not shift a post, however late the script and the fallback picture arrive.
import { expect, test } from './support/fixtures.js';
import { serve } from './support/server.js';
import { checkAllControls, renderMdx, savePicture, selectSnippet } from './support/share-dialog.js';
import { waitForFrames } from './support/waits.js';

/** They are tall, because a shift counts only if it is in view. */
const VIEWPORTS = { phone: { width: 360, height: 2000 }, desktop: { width: 1280, height: 2000 } };
const POST_HEAD = `<!doctype html><meta charset="utf-8">
  <style>
    body { max-width: 700px; margin: auto; padding: 16px }
    img { margin: 2em 0 }
  </style>`;

/** Runs in the page. */
function recordLayoutShifts() {
  window.layoutShifts = [];
  const observer = new PerformanceObserver((list) => {
    for (const { value, sources } of list.getEntries()) {
      window.layoutShifts.push({ value, moved: sources.map(({ node }) => node?.className || node?.nodeName) });
    }
  });
  observer.observe({ type: 'layout-shift' });
}

/** Holds back the requests that match a pattern, and returns the function that lets them go. */
async function holdRequests(page, pattern) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(pattern, (route) => released.then(() => route.continue()));
  return release;
}

/** Paints a post, then lets its picture load, and then its script. Returns the layout shifts. */
async function loadSlowly(page, markup, picture) {
  const blog = await serve({});
  blog.pages.set('/post.html', { body: `${POST_HEAD}<p>Before</p>${markup}<p id="after">After</p>` });
  if (picture) blog.pages.set(`/${picture.name}`, { body: picture.bytes });
  const releasePicture = await holdRequests(page, '**/*.png');
  const releaseScript = await holdRequests(page, '**/chaos-game.js');
  try {
    await page.goto(`${blog.origin}/post.html`, { waitUntil: 'domcontentloaded' });
    await waitForFrames(page, 2);
    const boxBefore = await page.locator('#after').boundingBox();

    releasePicture();
    await page.waitForFunction(() => [...document.images].every(({ complete }) => complete));
    await waitForFrames(page, 2);
    releaseScript();
    await expect(page.locator('.frame.ready')).toBeVisible();
    await waitForFrames(page, 5);

    const boxAfter = await page.locator('#after').boundingBox();
    return { pixels: boxAfter.y - boxBefore.y, shifts: await page.evaluate(() => window.layoutShifts) };
  } finally {
    await page.unrouteAll();
    blog.close();
  }
}

async function expectNoShift(page, markup, picture) {
  for (const [name, viewport] of Object.entries(VIEWPORTS)) {
    await page.setViewportSize(viewport);
    expect.soft(await loadSlowly(page, markup, picture), `${name}: ${markup}`).toEqual({ pixels: 0, shifts: [] });
  }
}

test.beforeEach(({ page }) => page.addInitScript(recordLayoutShifts));

test('the measurement sees the shift of an element that reserves no space', async ({ page, server }) => {
  await page.setViewportSize(VIEWPORTS.phone);
  const script = `<script type="module" src="${server.site}chaos-game.js" async></script>`;
  const { pixels, shifts } = await loadSlowly(page, `${script}<chaos-game count="9k"></chaos-game>`);
  expect(pixels).toBeGreaterThan(200);
  expect(shifts).not.toEqual([]);
});

for (const hasControls of [false, true]) {
  for (const fallback of ['no picture', 'a picture', 'a picture that is missing']) {
    test(`no shift with ${hasControls ? 'controls' : 'no controls'} and ${fallback}`, async ({ app, page }) => {
      await app.open('n=5&count=9k');
      await app.button('Share').click();
      await selectSnippet(page, 'HTML');
      if (hasControls) await checkAllControls(page);
      await page.getByRole('checkbox', { name: 'Show a picture' }).setChecked(fallback !== 'no picture');
      const picture = fallback === 'a picture' ? await savePicture(app) : undefined;

      const markups = [await selectSnippet(page, 'HTML, Markdown'), renderMdx(await selectSnippet(page, 'MDX'))];
      for (const markup of markups) await expectNoShift(page, markup, picture);
    });
  }
}

// Share offers other controls for each of these.
for (const link of [
  'preset=sponge',
  'preset=fern',
  'julia=-0.8,0.2',
  'sequence=gattaca',
  'start=0,0&step=4',
  'goal=0;1',
  'preset=gasket',
  'preset=spirals',
  'preset=two-rabbits&allow=abs(w)<9',
]) {
  test(`no shift with all the controls that Share offers for ${link}`, async ({ app, page }) => {
    await page.goto(`${app.site}?${link}`);
    await app.button('Share').click();
    await selectSnippet(page, 'HTML');
    await checkAllControls(page);
    await expectNoShift(page, await selectSnippet(page, 'HTML'));
  });
}
