// Ways to find and measure games: the gallery, "Surprise me", the atlas, the dimension, and .ifs files.
import { readFileSync } from 'node:fs';
import { chooseFormat } from './support/export-dialog.js';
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

test('the gallery lists each preset once, in sections and in many colors, and marks those that move', async ({
  app,
  page,
}) => {
  await app.open();
  const titles = await page.getByLabel('Preset').locator('option:enabled').allTextContents();
  await app.button('Gallery').click();
  await expect(page.getByRole('dialog').getByRole('heading', { level: 3 }).first()).toHaveText('Showpieces');
  const cardTitles = await page.locator('.card strong').allTextContents();
  expect(cardTitles.filter((title) => titles.includes(title)).sort()).toEqual(titles.sort());

  const movingSection = page.locator('section', { has: page.getByRole('heading', { name: 'In motion' }) });
  await expect(movingSection.locator('.card:has(.badge)')).toHaveCount(6);
  await expect(page.locator('.badge')).toHaveCount(6);

  const backgrounds = () =>
    page
      .locator('.card canvas')
      .evaluateAll((all) => new Set(all.map((each) => pixelsOf(each).slice(0, 4).join())).size);
  await expect.poll(backgrounds).toBeGreaterThan(6);
});

test('the gallery can be searched, and a figure comes with its colors unless the user chose some', async ({
  app,
  page,
}) => {
  const search = page.getByRole('searchbox');
  await app.open();
  await app.button('Gallery').click();
  await search.fill('<b>none</b>');
  await expect(page.getByText('Nothing matches “<b>none</b>”.')).toBeVisible();
  await search.fill('sierpinski CARPET');
  await expect(page.locator('.card:visible strong')).toHaveText(['Sierpiński carpet']);
  await page.locator('.card:visible').click();
  await app.expectLink('n=4&extra=midpoints&r=2/3&palette=gold');

  await app.button('Gallery').click();
  await page.getByRole('button', { name: /^Hexagon web/ }).click();
  await expect.poll(() => app.linkValue('palette')).toBe('orchid');

  await page.getByRole('radio', { name: 'ink' }).check();
  await app.button('Gallery').click();
  await page.getByLabel('Keep my colors').uncheck();
  await page.getByRole('button', { name: /^Endless triangle/ }).click();
  await app.expectLink('dive=on&palette=gold');
});

test('the search finds a figure by its kind and its motion, in any section', async ({ app, page }) => {
  await app.open();
  await app.button('Gallery').click();
  for (const [words, title] of [
    ['3d', 'Menger sponge'],
    ['zoom', 'Endless fern'],
    ['animated', 'Breathing pentagon'],
  ]) {
    await page.getByRole('searchbox').fill(words);
    await expect(page.getByRole('button', { name: title })).toBeVisible();
    await expect(page.getByRole('button', { name: 'Cantor dust' })).toBeHidden();
  }
});

test('a figure with a named rule, or with no rule at all, opens from the gallery with no complaint', async ({
  app,
  page,
}) => {
  await app.open('n=5&ban=1,2&count=9k');
  for (const [title, key] of [
    ['T-square', 'rule'],
    ['Dendrite', 'julia'],
  ]) {
    await app.button('Gallery').click();
    await page.getByRole('button', { name: title }).click();
    await expect.poll(() => app.linkValue(key)).not.toBeNull();
    await expect(app.errors).toHaveCount(0);
    await expect(page.getByText('was ignored')).toHaveCount(0);
  }
});

test('from the triangle, the atlas opens on the pentagon, and offers other polygons', async ({ app, page }) => {
  await app.open();
  await app.button('Atlas').click();
  await expect(app.button('5 corners')).toHaveAttribute('aria-pressed', 'true');
  await app.button('4 corners').click();
  await expect(page.locator('.card')).toHaveCount(2 ** 4 - 1);
  await app.button('A range of ratios').click();
  await expect(page.getByText('Each ban forbids')).toHaveCount(0);
  await app.button('Every ban').click();
  await app.button('Never the same or the opposite').click();
  await app.expectLink('n=4&ban=0,2');
});

test('"Surprise me" changes the kind of game and its palette each time, and its pictures are not empty', async ({
  app,
  page,
}) => {
  const currentKind = () =>
    page.getByRole('group', { name: 'Kind of game' }).getByRole('button', { pressed: true }).textContent();
  await app.open('count=2M');
  const links = new Set();
  for (let click = 0; click < 5; click++) {
    const previousLink = await app.link();
    const previousKind = await currentKind();
    const previousPalette = await app.linkValue('palette');
    await app.button('Surprise me').click();
    await expect.poll(() => app.link()).not.toBe(previousLink);
    expect(await currentKind()).not.toBe(previousKind);
    expect(await app.linkValue('palette')).not.toBe(previousPalette);
    await app.expectDone();
    expect(await app.ink()).toBeGreaterThan(0.002);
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
  await app.button('62% of the way').click();
  await app.expectLink('n=5&r=0.62');

  await page.keyboard.press('a');
  await app.button('Never a neighbor').click();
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
  await chooseFormat(page, 'IFS');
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
