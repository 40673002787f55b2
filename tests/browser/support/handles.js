import { expect } from './fixtures.js';

export const numbersOf = async (app, key) => new URLSearchParams(await app.link()).get(key)?.split(/[,;]/).map(Number);
export const near = (numbers) => numbers.map((number) => expect.closeTo(number, 1.5));

/** Drags an element by a distance in the game's units, where the view's half is 2. */
export async function drag(app, locator, right, up) {
  const [box, stage] = [await locator.boundingBox(), await app.page.locator('.stage').boundingBox()];
  const [x, y, scale] = [box.x + box.width / 2, box.y + box.height / 2, Math.min(stage.width, stage.height) / 4];
  await app.page.mouse.move(x, y);
  await app.page.mouse.down();
  await app.page.mouse.move(x + right * scale, y - up * scale, { steps: 5 });
  await app.page.mouse.up();
}
