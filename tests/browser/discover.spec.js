// Ways to find and measure games: the gallery, "Surprise me", the atlas, the dimension, and .ifs files.
import { readFileSync } from 'node:fs';
import { expect, test } from './support/fixtures.js';
import { paste } from './support/paste.js';

/** For each enabled card in the open dialog, the fraction of its thumbnail that is drawn on. */
function thumbnailInks(page) {
  return page.locator('.card:enabled canvas').evaluateAll((canvases) => canvases.map((canvas) => inkOf(canvas)));
}

async function expectAllThumbnailsDrawn(page) {
  const minInk = async () => Math.min(...(await thumbnailInks(page)));
  await expect.poll(minInk, { timeout: 60_000 }).toBeGreaterThan(0);
}

test('the gallery draws every preset, and opening one keeps the palette', async ({ app, page }) => {
  await app.open('preset=julia&view=0,0,9&palette=gold');
  await app.button('Gallery').click();
  await expectAllThumbnailsDrawn(page);
  const inks = await thumbnailInks(page);
  expect(inks.length).toBeGreaterThanOrEqual(40);

  await page.getByRole('button', { name: /^Keyhole/ }).click();
  await app.expectLink('n=4&hole=0,0,0.25&palette=gold');
});

test('"Surprise me" opens varied games whose pictures are not empty', async ({ app }) => {
  await app.open('count=2M');
  const links = new Set();
  for (let click = 0; click < 5; click++) {
    const previousLink = await app.link();
    await app.button('Surprise me').click();
    await expect.poll(() => app.link()).not.toBe(previousLink);
    await app.expectDone();
    expect(await app.ink()).toBeGreaterThan(0.01);
    links.add(await app.link());
  }
  expect(links.size).toBeGreaterThan(3);
});

test('the atlas shows pages of bans and a range of ratios, and applies the chosen one', async ({ app, page }) => {
  await app.open('n=5&r=0.6');
  await page.keyboard.press('a');
  await expect(page.getByText('1–24 of 31')).toBeVisible();
  await app.button('Next page').click();
  await expectAllThumbnailsDrawn(page);

  await app.button('A range of ratios').click();
  await app.button('ratio 0.62').click();
  await app.expectLink('n=5&r=0.62');

  await page.keyboard.press('a');
  await app.button('ban 1, -1').click();
  await app.expectLink('n=5&r=0.62&rule=no-neighbor');
});

test('the Dimension section shows the value from the formula and a box-counting estimate', async ({ app, page }) => {
  const cases = [
    { preset: 'sierpinski', formulaText: '1.58496exact', dimension: 1.585 },
    { preset: 'carpet', formulaText: '1.89279exact', dimension: 1.893 },
    { preset: 'cantor-dust', formulaText: '–no formula', dimension: 1.262 },
    { preset: 'hexagon', formulaText: '≤ 2copies may overlap', dimension: 2 },
  ];
  const section = page.locator('.dimension');
  await app.open();
  await app.expandSection('Dimension');

  for (const { preset, formulaText, dimension } of cases) {
    await page.getByLabel('Preset').selectOption(preset);
    await section.scrollIntoViewIfNeeded();
    await expect(section).toContainText(new RegExp(`${formulaText}.*≈`));

    const estimateText = await page.getByText('≈').textContent();
    const estimate = Number(estimateText.slice('≈ '.length));
    expect(Math.abs(estimate - dimension), preset).toBeLessThan(0.1);
    await expect(section.locator('circle')).toHaveCount(9);
  }
});

test('a dropped .ifs file lists its entries, and explains the invalid ones', async ({ app, page }) => {
  await app.open();
  await app.drop('sampler.ifs', readFileSync('tests/files/sampler.ifs'));
  await expectAllThumbnailsDrawn(page);
  const validEntries = ['gasket', '3halves', 'no odds', 'mirror', 'negative', 'solid (3D)', 'last'];
  await expect(page.locator('.card:enabled strong')).toHaveText(validEntries);
  await expect(page.locator('.card:disabled')).toContainText([/<b>typo<\/b>.*line 36/, /line 39/]);
  await expect(page.getByText('negative probability')).toBeVisible();

  await page.getByRole('button', { name: /^3halves .*every 7 numbers are a map/ }).click();
  await app.expectLink('ifs=0.5,0,0,0.5,0,0,2;0.5,0,0,0.5,1,0,6');

  await app.drop('huge.ifs', Buffer.alloc(5 * 2 ** 20, ' '));
  await expect(page.getByRole('dialog')).toContainText('up to 4 MB');
});

test('a polygon game exports as an .ifs file, which can be pasted or opened', async ({ app, page }) => {
  const expectedLink = 'ifs=0.5,0,0,0.5,0,0,0.25;0.5,0,0,0.5,1,0,0.75';
  await app.open('points=0,0;2,0&weights=1;3');
  await app.button('Export').click();
  await page.getByRole('radio', { name: 'IFS' }).check();
  const downloadEvent = page.waitForEvent('download');
  await app.button('Download').click();
  const download = await downloadEvent;
  const path = await download.path();

  await paste(page.locator('body'), readFileSync(path, 'utf8'));
  await app.expectLink(expectedLink);

  await app.open();
  const chooserEvent = page.waitForEvent('filechooser');
  await app.button('Open a table, a PNG or an .ifs file').click();
  const chooser = await chooserEvent;
  await chooser.setFiles(path);
  await app.expectLink(expectedLink);
});
