import { readFileSync } from 'node:fs';
import { expect, test } from './support/fixtures.js';

const inks = (page) => page.locator('.card:enabled canvas').evaluateAll((all) => all.map((canvas) => inkOf(canvas)));
const allDrawn = (page) =>
  expect.poll(async () => Math.min(...(await inks(page))), { timeout: 60_000 }).toBeGreaterThan(0);

test('the gallery draws every preset, and opens one with the look kept', async ({ app, page }) => {
  await app.open('preset=julia&view=0,0,9&palette=gold');
  await app.button('Gallery').click();
  await allDrawn(page);
  expect((await inks(page)).length).toBeGreaterThanOrEqual(40);
  await page.getByRole('button', { name: /^Keyhole/ }).click();
  await expect.poll(() => app.link()).toBe('n=4&hole=0,0,0.25&palette=gold');
});

test('Surprise me finds new games that fill the picture', async ({ app, page }) => {
  await app.open('count=2M');
  const links = new Set();
  for (let surprise = 0; surprise < 5; surprise++) {
    const before = await app.link();
    await app.button('Surprise me').click();
    await expect.poll(() => app.link()).not.toBe(before);
    await expect(page.locator('.rate')).toContainText('done');
    expect(await app.ink()).toBeGreaterThan(0.01);
    links.add(await app.link());
  }
  expect(links.size).toBeGreaterThan(3);
});

test('the atlas shows every ban, in pages, and a range of ratios', async ({ app, page }) => {
  await app.open('n=5&r=0.6');
  await page.keyboard.press('a');
  await expect(page.getByText('1–24 of 31')).toBeVisible();
  await app.button('Next page').click();
  await allDrawn(page);
  await app.button('A range of ratios').click();
  await app.button('ratio 0.62').click();
  await expect.poll(() => app.link()).toBe('n=5&r=0.62');
  await page.keyboard.press('a');
  await app.button('ban 1, -1').click();
  await expect.poll(() => app.link()).toBe('n=5&r=0.62&rule=no-neighbor');
});

test('the dimension comes from the rule and from the picture', async ({ app, page }) => {
  await app.open();
  await page.getByText('Dimension', { exact: true }).click();
  for (const [preset, fromRule, value] of [
    ['sierpinski', '1.58496exact', 1.585],
    ['carpet', '1.89279exact', 1.893],
    ['cantor-dust', '–no formula', 1.262],
    ['hexagon', '≤ 2copies may overlap', 2],
  ]) {
    await page.getByLabel('Preset').selectOption(preset);
    await page.locator('.dimension').scrollIntoViewIfNeeded();
    await expect(page.locator('.dimension')).toContainText(new RegExp(`${fromRule}.*≈`));
    const estimate = Number((await page.getByText('≈').textContent()).slice(2));
    expect(Math.abs(estimate - value), preset).toBeLessThan(0.1);
    await expect(page.locator('.dimension circle')).toHaveCount(9);
  }
});

test('an .ifs file lists its entries, with the broken ones explained', async ({ app, page }) => {
  await app.open();
  await app.drop('sampler.ifs', readFileSync('tests/files/sampler.ifs'));
  await allDrawn(page);
  await expect(page.locator('.card:enabled strong')).toHaveText([
    'gasket',
    '3halves',
    'no odds',
    'mirror',
    'negative',
    'solid (3D)',
    'last',
  ]);
  await expect(page.locator('.card:disabled')).toContainText([/<b>typo<\/b>.*line 36/, /line 39/]);
  await expect(page.getByText('negative probability')).toBeVisible();
  await page.getByRole('button', { name: /^3halves .*every 7 numbers are a map/ }).click();
  await expect.poll(() => app.link()).toBe('ifs=0.5,0,0,0.5,0,0,2;0.5,0,0,0.5,1,0,6');
  await app.drop('huge.ifs', Buffer.alloc(5 << 20, ' '));
  await expect(page.getByRole('dialog')).toContainText('up to 4 MB');
});

test('a polygon exports as .ifs text, which pastes and opens', async ({ app, page }) => {
  await app.open('points=0,0;2,0&weights=1;3');
  await app.button('Export').click();
  await page.getByRole('radio', { name: 'IFS' }).check();
  const [download] = await Promise.all([page.waitForEvent('download'), app.button('Download').click()]);
  const expected = 'ifs=0.5,0,0,0.5,0,0,0.25;0.5,0,0,0.5,1,0,0.75';
  await page.evaluate(
    (text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    },
    readFileSync(await download.path(), 'utf8'),
  );
  await expect.poll(() => app.link()).toBe(expected);

  await app.open();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    app.button('Open a table, a PNG or an .ifs file').click(),
  ]);
  await chooser.setFiles(await download.path());
  await expect.poll(() => app.link()).toBe(expected);
});
