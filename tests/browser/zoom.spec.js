// Zooming and panning with the mouse, touch, keys and buttons, and the notes about a zoomed view.
import { expect, test } from './support/fixtures.js';
import { SEEDED } from './support/playground.js';
import { touchGesture } from './support/pointer.js';

// This viewport gives a stage of 600 × 600 pixels, so `HEXAGON` has 300 pixels to a unit.
test.use({ viewport: { width: 948, height: 687 }, hasTouch: true });

const HEXAGON = `n=6&view=0,0,1&${SEEDED}`;
const VIEW_TOLERANCE = 2e-3;

/** Waits until the link's view is close to [center x, center y, half side]. */
async function expectView(app, expected) {
  const maxError = async () => {
    const view = await app.linkNumbers('view');
    if (!view) return Number.POSITIVE_INFINITY;
    return Math.max(...view.map((number, index) => Math.abs(number - expected[index])));
  };
  await expect.poll(maxError, { message: `the view is ${expected}` }).toBeLessThan(VIEW_TOLERANCE);
}

test('the wheel zooms about the pointer, a drag pans, and "Fit the figure" resets', async ({ app, page }) => {
  await app.open(HEXAGON);
  await page.mouse.move(450, 150);
  await page.mouse.wheel(0, -250);
  await expectView(app, [0.25, 0.25, 0.5]);

  await page.mouse.down();
  await page.mouse.move(330, 210, { steps: 4 });
  await page.mouse.up();
  await expectView(app, [0.45, 0.35, 0.5]);
  await app.expectPictureOfAddress();
  await expect(page.locator('.magnification')).toHaveText('2.2×');

  await app.button('Fit the figure').click();
  await app.expectPicture(`n=6&${SEEDED}`);
});

test('a pinch zooms about the point between the fingers', async ({ app, page }) => {
  const fingersAt = (...xs) => xs.map((x) => ({ x, y: 300 }));
  await app.open(HEXAGON);
  await touchGesture(page, [fingersAt(410, 490), fingersAt(370, 530)]);
  await expectView(app, [0.25, 0, 0.5]);
});

test('keys zoom and pan, and the old picture is scaled until the new one is drawn', async ({ app, page }) => {
  await app.open(HEXAGON);
  const transformAfterKey = await app.canvas.evaluate((canvas) => {
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key: '+', bubbles: true }));
    return canvas.style.transform;
  });
  expect(transformAfterKey).toContain('scale(2, 2)');

  await page.keyboard.press('ArrowRight');
  await expectView(app, [0.1, 0, 0.5]);
  await expect(app.canvas).toHaveCSS('transform', 'none');
});

test('zoom passes a trillion times, and stops with a note at the precision limit', async ({ app, page }) => {
  await app.open(`view=0,1,1&${SEEDED}`);
  for (let press = 0; press < 48; press++) await page.keyboard.press('+');
  await expect(page.getByText('precision limit')).toBeVisible();
  await expect(page.locator('.magnification')).toContainText('trillion');
  await expect.poll(() => app.link()).toContain('view=0,1,2e-13');
  await app.expectPictureOfAddress();
  expect(await app.ink()).toBeGreaterThan(0.02);

  await app.button('Zoom out').click();
  await expect(page.getByText('precision limit')).toBeHidden();
  await expect.poll(() => app.link()).toContain('view=0,1,4e-13');
});

for (const { background, extraKeys } of [
  { background: 'an opaque', extraKeys: '' },
  { background: 'a transparent', extraKeys: '&palette=ember&bg=transparent' },
]) {
  test(`"Zoom in" avoids the hole in the middle, on ${background} background`, async ({ app, page }) => {
    await app.open(`n=5&r=opt&${SEEDED}${extraKeys}`);
    for (let click = 0; click < 8; click++) {
      await app.button('Zoom in').click();
      // The transform is removed once the new view is drawn.
      await expect(app.canvas).toHaveCSS('transform', 'none');
    }
    await expect(page.locator('.magnification')).toHaveText('256×');
    expect(await app.ink()).toBeGreaterThan(0.01);
  });
}

test('a note explains a view that is empty or rarely hit', async ({ app, page }) => {
  await app.open('view=0,0,0.1');
  await expect(page.getByText('nothing in this view')).toBeVisible();

  await app.open('n=12&r=0.2&view=0.1,0.1,0.003');
  await expect(page.getByText('The point rarely comes here')).toBeVisible();
});

for (const { link, note } of [
  { link: 'preset=keyhole&view=0.5,0.5,1e-7', note: 'cannot be aimed at a small view: no point has landed' },
  { link: 'n=4&view=0.1,0.2,1e-3', note: 'one even color' },
]) {
  test(`a note explains the blank picture of ${link}, and "Go back" resets the view`, async ({ app, page }) => {
    await app.open(link);
    await expect(page.getByText(note)).toBeVisible();

    await app.button('Go back').click();
    await expect.poll(() => app.link()).not.toContain('view=');
    await expect(page.getByText(note)).toHaveCount(0);
  });
}

// Each event is at (2, 0.5) in game units. A click puts the start there, and zooming by a factor m about that point
// moves the view's center 1 − 1/m of the way to it.
for (const { eventType, link, key, fraction } of [
  { eventType: 'click', link: 'start=0,0&step=0', key: 'start', fraction: 1 },
  { eventType: 'wheel', link: 'markers=on', key: 'view', fraction: 1 / 2 },
  { eventType: 'dblclick', link: 'markers=on', key: 'view', fraction: 2 / 3 },
]) {
  test(`a ${eventType} event just after a resize uses the new size of the stage`, async ({ app, page }) => {
    await page.goto(`${app.site}?view=0,0,1&${link}`);
    await expect(page.locator('.marker').first()).toBeVisible();

    // Both happen in one task, so no picture can have been drawn at the new size, which has 100 pixels to a unit.
    await app.stage.evaluate((stage, eventType) => {
      stage.style.width = '600px';
      stage.style.height = '200px';
      const options = { clientX: 500, clientY: 50, deltaY: -250, bubbles: true, cancelable: true };
      stage.dispatchEvent(new WheelEvent(eventType, options));
    }, eventType);

    const position = async () => (await app.linkNumbers(key)).slice(0, 2);
    await expect.poll(position).toEqual([expect.closeTo(2 * fraction, 2), expect.closeTo(0.5 * fraction, 2)]);
  });
}

/** Sends all the notches before any new picture can be drawn. */
function spinWheelAtOnce(app, [clientX, clientY], notches) {
  const dispatch = (stage, { notches, ...position }) => {
    for (let notch = 0; notch < notches; notch++) {
      stage.dispatchEvent(new WheelEvent('wheel', { ...position, deltaY: -100, cancelable: true }));
    }
  };
  return app.stage.evaluate(dispatch, { clientX, clientY, notches });
}

for (const preset of ['fern', 'galaxy', 'julia']) {
  test(`25 notches of the wheel beside the ${preset} end on the figure`, async ({ app, page }) => {
    const spinWheel = async () => {
      await page.mouse.move(120, 90);
      for (let notch = 0; notch < 25; notch++) await page.mouse.wheel(0, -100);
    };
    for (const zoom of [spinWheel, () => spinWheelAtOnce(app, [470, 520], 25)]) {
      await app.open(`preset=${preset}`);
      await app.expectDone();
      await zoom();
      // Each notch magnifies by 2^0.4.
      await expect(page.locator('.magnification')).toHaveText('1,020×');
      await expect(app.canvas).toHaveCSS('transform', 'none');
      await expect.poll(() => app.ink()).toBeGreaterThan(0.002);
    }
  });
}

test('a pinch in a hole draws the figure into view, and two fingers pan freely', async ({ app, page }) => {
  const fingersAt = (...xs) => xs.map((x) => ({ x, y: 300 }));
  // The triangle's central hole has an inradius of 1/4, and this pinch ends on a half side of 1/8.
  await app.open(`view=0,0,1&${SEEDED}`);
  await touchGesture(page, [fingersAt(280, 320), fingersAt(260, 340), fingersAt(220, 380), fingersAt(140, 460)]);
  await expect.poll(async () => (await app.linkNumbers('view'))[2]).toBeCloseTo(1 / 8, 2);
  await app.expectPictureOfAddress();
  expect(await app.ink()).toBeGreaterThan(0.01);

  // The fingers move in turn, so a pan one way first narrows them, and a pan the other way first widens them.
  for (const step of [3, -3]) {
    await app.open(`view=0,0,1&${SEEDED}`);
    await touchGesture(
      page,
      Array.from({ length: 11 }, (_, index) => fingersAt(240 + step * index, 360 + step * index)),
    );
    await expectView(app, [-step / 30, 0, 1]);
  }
});

test('"Go back" returns to the last view that showed the figure, although that was not finished', async ({
  app,
  page,
}) => {
  await app.open('view=0,0.99,0.01&count=1000G');
  await page.mouse.move(20, 300);
  await page.mouse.down();
  await page.mouse.move(900, 300, { steps: 1 });
  await page.mouse.up();
  await app.button('Go back').click();
  await app.expectLink('view=0,0.99,0.01&count=1T');
});
