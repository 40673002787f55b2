import { expect, test } from './support/fixtures.js';

const FIXED = 'count=200k&seed=1';

async function view(app) {
  await expect.poll(() => app.link()).toContain('view=');
  return new URLSearchParams(await app.link()).get('view').split(',').map(Number);
}

async function expectView(app, expected) {
  await expect
    .poll(async () => (await view(app)).every((number, at) => Math.abs(number - expected[at]) < 2e-3))
    .toBe(true);
}

/** A stage of 600 × 600 pixels, 300 to a unit. */
test.use({ viewport: { width: 948, height: 687 }, hasTouch: true });
const START = `n=6&view=0,0,1&${FIXED}`;

test('the wheel zooms about the pointer, and a drag pans', async ({ app, page }) => {
  await app.open(START);
  await page.mouse.move(450, 150);
  await page.mouse.wheel(0, -250);
  await expectView(app, [0.25, 0.25, 0.5]);
  await page.mouse.down();
  await page.mouse.move(330, 210, { steps: 4 });
  await page.mouse.up();
  await expectView(app, [0.45, 0.35, 0.5]);
  await app.expectPicture(await app.link());
  await expect(page.locator('.magnification')).toHaveText('2.2×');
  await app.button('Fit the figure').click();
  await app.expectPicture(`n=6&${FIXED}`);
});

test('two fingers pinch', async ({ app, page, context }) => {
  await app.open(START);
  const input = await context.newCDPSession(page);
  const touch = (type, ...xs) =>
    input.send('Input.dispatchTouchEvent', { type, touchPoints: xs.map((x, id) => ({ x, y: 300, id })) });
  await touch('touchStart', 410, 490);
  await touch('touchMove', 370, 530);
  await touch('touchEnd');
  await expectView(app, [0.25, 0, 0.5]);
});

test('keys zoom and pan, and the old picture moves at once', async ({ app, page }) => {
  await app.open(START);
  const transform = await app.canvas.evaluate((canvas) => {
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key: '+', bubbles: true }));
    return canvas.style.transform;
  });
  expect(transform).toContain('scale(2, 2)');
  await page.keyboard.press('ArrowRight');
  await expectView(app, [0.1, 0, 0.5]);
  await expect(app.canvas).toHaveCSS('transform', 'none');
});

test('zoom passes a trillion, stops with a note, and comes back', async ({ app, page }) => {
  await app.open(`view=0,1,1&${FIXED}`);
  for (let press = 0; press < 48; press++) await page.keyboard.press('+');
  await expect(page.getByText('precision limit')).toBeVisible();
  await expect(page.locator('.magnification')).toContainText('trillion');
  await expect.poll(() => app.link()).toContain('view=0,1,2e-13');
  await app.expectPicture(await app.link());
  expect(await app.ink()).toBeGreaterThan(0.02);
  await app.button('Zoom out').click();
  await expect(page.getByText('precision limit')).toBeHidden();
  await expect.poll(() => app.link()).toContain('view=0,1,4e-13');
});

for (const look of ['', '&palette=ember&bg=transparent']) {
  test(`zooming in by button steers clear of the hole in the middle${look}`, async ({ app }) => {
    await app.open(`n=5&r=opt&${FIXED}${look}`);
    for (let press = 0; press < 8; press++) {
      await app.button('Zoom in').click();
      await expect(app.canvas).toHaveCSS('transform', 'none');
    }
    await expect(app.page.locator('.magnification')).toHaveText('256×');
    expect(await app.ink()).toBeGreaterThan(0.01);
  });
}

test('an empty view and a thin one say so', async ({ app, page }) => {
  await app.open('view=0,0,0.1');
  await expect(page.getByText('nothing in this view')).toBeVisible();
  await app.open('n=12&r=0.2&view=0.1,0.1,0.003');
  await expect(page.getByText('Play rarely comes here')).toBeVisible();
});

for (const [link, note] of [
  ['preset=keyhole&view=0.5,0.5,1e-7', 'cannot be aimed at a small view: no point has landed'],
  ['n=4&view=0.1,0.2,1e-3', 'one even color'],
]) {
  test(`${link} says what is true, and offers the way back`, async ({ app, page }) => {
    await app.open(link);
    await expect(page.getByText(note)).toBeVisible({ timeout: 20_000 });
    await app.button('Go back').click();
    await expect.poll(() => app.link()).not.toContain('view=');
    await expect(page.getByText(note)).toHaveCount(0);
  });
}

for (const [action, type, key] of [
  ['a click', 'click', 'start'],
  ['the wheel', 'wheel', 'view'],
  ['a double click', 'dblclick', 'view'],
]) {
  test(`${action} just after the stage changed size is read at the new size`, async ({ app, page }) => {
    await page.goto(`${app.site}?view=0,0,1&${key === 'start' ? 'start=0,0&step=0' : 'markers=on'}`);
    await expect(page.locator('.marker').first()).toBeVisible();
    // In one task, so that no picture of the new size can have been drawn.
    await page.locator('.stage').evaluate((stage, type) => {
      Object.assign(stage.style, { width: '600px', height: '200px' });
      const at = { clientX: 500, clientY: 50, deltaY: -250, bubbles: true, cancelable: true };
      stage.dispatchEvent(new WheelEvent(type, at));
    }, type);
    // At 100 pixels to a unit the pointer is on (2, 0.5). Magnifying by m about it moves the center 1 − 1/m of the way.
    const part = { click: 1, wheel: 1 / 2, dblclick: 2 / 3 }[type];
    const numbers = async () => new URLSearchParams(await app.link()).get(key).split(',').slice(0, 2).map(Number);
    await expect.poll(numbers).toEqual([expect.closeTo(2 * part, 2), expect.closeTo(0.5 * part, 2)]);
  });
}
