// Drawing when workers are missing, fail, or are interrupted by edits.
import { expect, test } from './support/fixtures.js';
import { SEEDED } from './support/playground.js';
import { waitForIdleWorkers } from './support/waits.js';

test('without workers, the main thread draws the same picture', async ({ app, page }) => {
  const link = 'n=5&count=30M&seed=1';
  await app.open(link);
  await app.expectPicture(link);
  expect(page.workers().length).toBeGreaterThan(0);
  const hashWithWorkers = await app.hash();

  await page.addInitScript(() => {
    window.Worker = undefined;
  });
  await app.open(link);
  await expect.poll(() => app.hash()).toBe(hashWithWorkers);
  expect(page.workers()).toHaveLength(0);
});

/** These run in a worker. Each fails in a new task, so that the `evaluate` which calls it can return first. */
const WORKER_FAILURES = {
  throws: () => {
    setTimeout(() => {
      throw new Error('A simulated crash.');
    });
  },
  'exits silently': () => {
    setTimeout(() => self.close());
  },
};

for (const [description, fail] of Object.entries(WORKER_FAILURES)) {
  test(`a worker that ${description} is replaced, and the picture is correct`, async ({ app, page }) => {
    const link = 'n=6&count=40M&seed=1';
    await app.open(`${link}&speed=10M`);
    await page.workers()[0].evaluate(fail);
    expect(await app.points()).toBeLessThan(40e6);

    await expect.poll(() => app.points()).toBe(40e6);
    await app.expectPicture(link);
  });
}

test('after an edit that makes the game unplayable, the last valid game keeps drawing', async ({ app }) => {
  await app.open('n=5&count=1T');
  await app.type('Turn', '150');
  await expect(app.field('Turn')).toHaveAccessibleDescription(/infinity/);

  const pointsAtError = await app.points();
  await expect.poll(() => app.points()).toBeGreaterThan(pointsAtError + 2e8);
  await expect(app.field('Turn')).toHaveAccessibleDescription(/infinity/);
});

test('after a thousand rapid edits, the picture is exactly that of the last', async ({ app, page }) => {
  await app.open('count=300k&seed=1');
  await page.evaluate(async () => {
    const sliders = [
      { label: 'Corners slider', valueAt: (edit) => 3 + (edit % 7) },
      { label: 'Ratio slider', valueAt: (edit) => 0.3 + edit / 2000 },
      { label: 'Turn slider', valueAt: (edit) => (edit % 179) - 89 },
    ];
    for (let edit = 1; edit <= 1000; edit++) {
      const { label, valueAt } = sliders[edit % sliders.length];
      const input = document.querySelector(`[aria-label="${label}"]`);
      input.value = valueAt(edit);
      input.dispatchEvent(new Event('input'));
      // Yield to the event loop, so that replies from workers arrive between the edits.
      if (edit % 4 === 0) await scheduler.postTask(() => {}, { priority: 'background' });
    }
  });
  await app.expectPicture('n=8&r=0.8&turn=14&count=300k&seed=1');
});

/** Runs in the page: workers get no messages until `wakeWorkers` is called. `calls` lists what they are asked to do. */
function holdBackWorkers() {
  const { postMessage } = Worker.prototype;
  const awake = new Promise((resolve) => {
    window.wakeWorkers = resolve;
  });
  window.calls = [];
  Worker.prototype.postMessage = function (message, transfer) {
    window.calls.push(message.name);
    awake.then(() => postMessage.call(this, message, transfer));
  };
}

test('the main thread stands in for workers that are slow to start, until they have started', async ({ app, page }) => {
  const hasUsedWorkers = () => page.evaluate(() => calls.includes('runTask'));
  await page.addInitScript(holdBackWorkers);
  await app.open(`n=5&${SEEDED}`);
  await app.expectDone();
  expect(await hasUsedWorkers()).toBe(false);

  await page.evaluate(() => wakeWorkers());
  await waitForIdleWorkers(page);
  await app.type('Ratio', '0.6');
  await expect.poll(hasUsedWorkers).toBe(true);
  await app.expectPicture(`n=5&r=0.6&${SEEDED}`);
});
