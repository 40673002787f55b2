// Mouse and touch input, and positions on the screen.
import { expect } from '@playwright/test';

/** The center of an element, as [x, y] in CSS pixels. */
export async function centerOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** Matches a position, in CSS pixels, that is within 1.6 pixels of the midpoint of two others. */
export function closeToMidpoint(from, to) {
  return from.map((coordinate, axis) => expect.closeTo((coordinate + to[axis]) / 2, -0.5));
}

/** Matches game coordinates to within 0.016, which allows for a pointer's rounding to pixels. */
export function closeToAll(numbers) {
  return numbers.map((number) => expect.closeTo(number, 1.5));
}

export function waitForAnimations(locator) {
  return locator.evaluate((element) => Promise.all(element.getAnimations().map(({ finished }) => finished)));
}

/** CSS pixels to one unit of the game. The link must have `view=0,0,2`, so that the shorter side spans 4 units. */
export async function pixelsPerUnit(app) {
  const { width, height } = await app.stage.boundingBox();
  return Math.min(width, height) / 4;
}

/** Drags the handle of this name by a distance in game units. The link must have `view=0,0,2`. */
export async function dragHandle(app, name, { right, up }) {
  const { page } = app;
  const [x, y] = await centerOf(page.getByRole('button', { name }));
  const scale = await pixelsPerUnit(app);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + right * scale, y - up * scale, { steps: 5 });
  await page.mouse.up();
}

/** Touches the screen, moves through some steps, and lets go. Each step is a list with an { x, y } for each finger. */
export async function touchGesture(page, [firstStep, ...laterSteps]) {
  const session = await page.context().newCDPSession(page);
  const dispatch = (type, fingers) => {
    const touchPoints = fingers.map((finger, id) => ({ ...finger, id }));
    return session.send('Input.dispatchTouchEvent', { type, touchPoints });
  };
  await dispatch('touchStart', firstStep);
  for (const step of laterSteps) await dispatch('touchMove', step);
  await dispatch('touchEnd', []);
}
