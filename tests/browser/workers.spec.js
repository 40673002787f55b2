import { expect, test } from './support/fixtures.js';

test('where workers cannot start, the main thread draws the same picture', async ({ app, page }) => {
  const link = 'n=5&count=30M&seed=1';
  await app.open(link);
  await app.expectPicture(link);
  expect(page.workers().length).toBeGreaterThan(0);
  const onWorkers = await app.hash();
  await page.addInitScript(() => {
    window.Worker = undefined;
  });
  await app.open(link);
  await expect.poll(() => app.hash()).toBe(onWorkers);
  expect(page.workers()).toHaveLength(0);
});

const deaths = {
  throws: (worker) => worker.evaluate(() => void setTimeout(() => null.fault)),
  'vanishes without a word': (worker) => worker.evaluate(() => void setTimeout(close)),
};

for (const [how, kill] of Object.entries(deaths)) {
  test(`a worker that ${how} is replaced, and the picture is right`, async ({ app, page }) => {
    const link = 'n=6&count=40M&seed=1';
    await app.open(`${link}&speed=10M`);
    await kill(page.workers()[0]);
    expect(await app.points()).toBeLessThan(4e7);
    await expect.poll(() => app.points()).toBe(4e7);
    await app.expectPicture(link);
  });
}

test('a game that cannot be played, entered while drawing, leaves the last good one drawing', async ({ app }) => {
  await app.open('n=5&count=1T');
  await app.type('Turn', '150');
  await expect(app.field('Turn')).toHaveAccessibleDescription(/infinity/);
  const before = await app.points();
  await expect.poll(() => app.points()).toBeGreaterThan(before + 2e8);
  await expect(app.field('Turn')).toHaveAccessibleDescription(/infinity/);
});

test('a thousand quick changes end on the last one, with nothing of the others', async ({ app, page }) => {
  await app.open('count=300k&seed=1');
  await page.evaluate(async () => {
    const sliders = ['Corners', 'Ratio', 'Turn'].map((name) => document.querySelector(`[aria-label="${name} slider"]`));
    for (let change = 1; change <= 1000; change++) {
      const slider = sliders[change % 3];
      slider.value = [3 + (change % 7), 0.3 + change / 2000, (change % 179) - 89][change % 3];
      slider.dispatchEvent(new Event('input'));
      if (change % 4 === 0) await new Promise((later) => setTimeout(later));
    }
  });
  await app.expectPicture('n=8&r=0.8&turn=14&count=300k&seed=1');
});
