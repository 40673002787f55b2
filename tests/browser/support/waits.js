// Waits for tests which assert that drawing has stopped. They follow the page's own progress, not the wall clock,
// so a slow machine neither fails them nor makes them pass too easily.
import { expect } from '@playwright/test';

/** Half a second at 60 Hz. */
const DEFAULT_FRAMES = 30;

export function waitForFrames(page, count) {
  return page.evaluate(async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  }, count);
}

/** Waits until the workers have answered every message. At full speed, that happens only when drawing stops. */
export async function waitForIdleWorkers(page) {
  // Work that is scheduled for the next frame, or by an observer that reports after it, must be sent first.
  await waitForFrames(page, 2);
  await expect.poll(() => page.evaluate(() => areWorkersIdle()), { message: 'the workers are idle' }).toBe(true);
}

/**
 * Lets the work in progress finish, asserts that `readValue` then gives the same result across a number of animation
 * frames, and returns that result. `frames` must be enough for a figure that is still playing to change.
 */
export async function expectToStopChanging(page, readValue, { frames = DEFAULT_FRAMES } = {}) {
  await waitForIdleWorkers(page);
  const value = await readValue();

  await waitForFrames(page, frames);
  await waitForIdleWorkers(page);
  expect(await readValue()).toBe(value);
  return value;
}
