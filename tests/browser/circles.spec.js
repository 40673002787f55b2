// Games of Möbius maps: editing circles on the figure, dragging traces, and step mode.
import { SEEDED } from './support/playground.js';
import { centerOf, dragHandle, touchGesture } from './support/pointer.js';
import { expect, SEEDED_ATTRIBUTES, test } from './support/post.js';

const APART = 'circles=-1,0,0.5;1,0,0.5;0,1.5,0.5&view=0,0,2';

async function circlesIn(app) {
  return (await app.linkValue('circles')).split(';').map((circle) => circle.split(',').map(Number));
}

function gapBetween([x, y, radius], [otherX, otherY, otherRadius]) {
  return Math.hypot(x - otherX, y - otherY) - radius - otherRadius;
}

test('a dragged circle snaps to touch another, and one Undo brings it back', async ({ app, page }) => {
  await app.open(`${APART}&${SEEDED}`);
  const [x, y] = await centerOf(page.getByRole('button', { name: /^Circle 0\./ }));
  const [otherX] = await centerOf(page.getByRole('button', { name: /^Circle 1\./ }));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move((x + otherX) / 2 - 6, y - 20, { steps: 4 });
  await page.mouse.up();

  await expect.poll(async () => gapBetween(...(await circlesIn(app)))).toBeCloseTo(0, 10);
  await app.expectPictureOfAddress();
  await app.button('Undo').click();
  await app.expectLink(`${APART}&${SEEDED}`);
});

test('keys resize a circle until it touches, add one and remove one, and weights follow', async ({ app, page }) => {
  await app.open(`weights=1;2;3&${APART}`);
  await page.getByRole('button', { name: /^Circle 1\./ }).focus();
  const rim = page.getByRole('button', { name: /^Rim of circle 1/ });
  const gap = async () => gapBetween(...(await circlesIn(app)).slice(1));
  await expect
    .poll(async () => rim.press('ArrowLeft').then(() => page.getByLabel('Circles', { exact: true }).inputValue()), {
      intervals: [0],
    })
    .toMatch(/1,0,1\.3027756377/);
  await expect.poll(gap).toBeCloseTo(0, 10);

  await page.getByRole('button', { name: /^Circle 0\./ }).press('Delete');
  await expect.poll(() => app.linkValue('weights')).toBe('2;3');
  await page.getByRole('button', { name: /^Circle 0\./ }).press('Insert');
  await expect.poll(() => app.linkValue('weights')).toBe('2;3;1');
  const [first, second, added] = await circlesIn(app);
  expect(Math.min(gapBetween(first, added), gapBetween(second, added))).toBeGreaterThan(-1e-9);
});

test('the gasket’s huge circles have handles in view, and a new circle fits between three', async ({ app, page }) => {
  await app.open('preset=gasket');
  for (const index of [0, 1, 2, 3]) {
    await expect(page.getByRole('button', { name: new RegExp(`^Circle ${index}\\.`) })).toBeInViewport();
  }
  await app.button('Add a circle').click();
  await expect.poll(async () => (await circlesIn(app)).length).toBe(5);
  const circles = await circlesIn(app);
  const touched = circles.slice(0, 4).filter((circle) => Math.abs(gapBetween(circle, circles[4])) < 1e-10);
  expect(touched).toHaveLength(3);

  await app.button('Remove circle 4').click();
  await expect(page.getByRole('combobox', { name: 'Preset' })).toHaveValue('gasket');
  await page.getByText('Move the circles').click();
  await expect(page.getByRole('button', { name: /^Circle 0\./ })).toBeHidden();
});

test('a trace is dragged, and the page says when the group is no longer discrete', async ({ app, page }) => {
  await app.open(`traces=2.02,2.2&${SEEDED}`);
  const handle = page.getByRole('button', { name: /^Trace a/ });
  await handle.press('ArrowUp');
  await expect.poll(() => app.linkValue('traces')).toBe('2.02+0.002i,2.2');

  // The plane has about 375 pixels to a unit.
  const [x, y] = await centerOf(handle);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 60, y + 0.75, { steps: 5 });
  await page.mouse.up();
  await expect.poll(() => app.linkValue('traces')).toMatch(/^1\.8[56]\d?,2\.2$/);
  await expect(page.locator('.notices')).toContainText('not discrete');
  await app.expectPictureOfAddress();
});

test('step mode shows one reflection at a time, and refuses an outward one', async ({ app, page }) => {
  await page.goto(`${app.site}?preset=gasket&start=0.1,0.3&step=0`);
  const narration = page.locator('.narration').first();
  await app.button('Jump toward circle 0').click();
  await expect(narration).toContainText('Jump 1: you picked circle 0');
  await expect(page.locator('.mirror-outline.chosen').first()).toHaveAttribute('d', /^M/);
  await app.button('Jump toward circle 0').click();
  await expect(narration).toContainText('The point is inside it');
});

test('the element takes the keys as attributes and as controls', async ({ app, openPost }) => {
  const element = await openPost(
    `<chaos-game circles="-1,0,0.5; 1,0,0.5; 0,1.5,0.5" view="0,0,2" controls="circles" ${SEEDED_ATTRIBUTES}></chaos-game>`,
  );
  await expect(element).toHaveJSProperty('value', `${APART}&${SEEDED}`);
  await dragHandle(app, /^Circle 2\./, { right: 0, up: -1 });
  await expect
    .poll(() => element.evaluate(({ value }) => value))
    .toMatch(/^circles=-1,0,0.5;1,0,0.5;[^;]*,-?0\.\d+,0.5&/);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test('a circle and a trace are dragged by touch', async ({ app, page }) => {
    await app.open(APART);
    const [x, y] = await centerOf(page.getByRole('button', { name: /^Circle 0\./ }));
    await touchGesture(page, [[{ x, y }], [{ x, y: y + 45 }]]);
    await expect.poll(async () => (await circlesIn(app))[0][1]).toBeCloseTo(-0.5, 1);

    await app.open('traces=2.1,2.2');
    const handle = page.getByRole('button', { name: /^Trace b/ });
    await handle.scrollIntoViewIfNeeded();
    const [traceX, traceY] = await centerOf(handle);
    await touchGesture(page, [[{ x: traceX, y: traceY }], [{ x: traceX, y: traceY - 30 }]]);
    await expect.poll(() => app.linkValue('traces')).toBe('2.1,2.2+0.08i');
  });
});
