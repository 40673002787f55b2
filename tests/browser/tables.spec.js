// Pasting and dropping tables of affine maps, and typing formulas into fields.
import { expect, test } from './support/fixtures.js';
import { paste } from './support/paste.js';

/** Two maps, with tab-separated columns in the order a, b, e, c, d, f, p. */
const TABLE = '.5\t0\t0\t0\t.5\t0\t.5\n.3\t-.4\t1\t.4\t.3\t0\t.5\n';
const TABLE_HEADER = 'a\tb\te\tc\td\tf\tp\n';
const TABLE_LINK = 'ifs=0.5,0,0,0.5,0,0,0.5;0.3,-0.4,0.4,0.3,1,0,0.5';

test('a table with a header opens without a dialog, and an invalid cell is reported', async ({ app, page }) => {
  await app.open();
  await paste(page.locator('body'), TABLE_HEADER + TABLE, { withImage: true });
  await app.expectLink(TABLE_LINK);
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await app.drop('maps.tsv', TABLE.replace('-.4', '<b>x</b>'));
  await expect(page.getByRole('dialog')).toContainText('maps.tsv: Line 2: “<b>x</b>” is not a number.');
});

test('a table with no header offers each column order, also as an entry of an .ifs file', async ({ app, page }) => {
  await app.open();
  await paste(page.locator('body'), TABLE);
  await expect(page.locator('.card strong')).toContainText(['a b e c d f p', 'a b c d e f p']);
  await page.locator('.card').first().click();
  await app.expectLink(TABLE_LINK);

  await app.open();
  await app.drop('two.ifs', `plain { .5 0 0 .5 0 0 1 }\nother {\n${TABLE}}`);
  await page.locator('.card', { hasText: 'other' }).click();
  await page.locator('.card', { hasText: 'a b e c d f p' }).click();
  await app.expectLink(TABLE_LINK);
});

test('the page intercepts a table that is pasted into a field, but not a list', async ({ app, page }) => {
  await app.open();
  const ratioField = page.locator('input[name=r]');
  expect(await paste(ratioField, '0.1;0.2;0.3;0.4;0.5;0.6;0.7')).toEqual({ defaultPrevented: false });
  expect(await paste(ratioField, TABLE)).toEqual({ defaultPrevented: true });
});

test('the ratio accepts a formula, and shows the parts traveled and remaining', async ({ app, page }) => {
  await app.open('r=(sqrt(5)+1)/2-(1)');
  await expect(page.getByText('61.8% traveled 38.2% remains')).toBeVisible();

  await page.locator('input[name=r]').fill('1 + 1/2^2');
  await expect(page.getByText('125% traveled 25% beyond')).toBeVisible();
});

test('text with a brace stays in a field, unless it is a file of maps', async ({ app, page }) => {
  await app.open();
  const ratioField = page.locator('input[name=r]');
  for (const text of ['{1/2}', '{"name": "notes"}', '{ 1, 2, 3, 4, 5, 6, 7 }']) {
    expect(await paste(ratioField, text)).toEqual({ defaultPrevented: false });
  }
  expect(await paste(ratioField, 'line { .5 0 0 .5 0 0 1  .5 0 0 .5 1 0 1 }')).toEqual({ defaultPrevented: true });
  await app.expectLink('ifs=0.5,0,0,0.5,0,0,1;0.5,0,0,0.5,1,0,1');
});

test('source code with several systems offers each by its name', async ({ app, page }) => {
  const halves = (name, shift) => ({
    name,
    maps: [0, shift].map((x) => ({
      shift: [x, 0],
      matrix: [
        [0.5, 0],
        [0, 0.5],
      ],
      p: 1,
    })),
  });
  await app.open();
  await app.drop('two.json', JSON.stringify([halves('<b>short</b>', 1), halves('long', 9)]));
  await expect(page.locator('.card strong')).toHaveText(['<b>short</b>', 'long']);
  await page.locator('.card', { hasText: 'long' }).click();
  await app.expectLink('ifs=0.5,0,0,0.5,0,0,1;0.5,0,0,0.5,9,0,1');
});

test('pasted equations open as maps', async ({ app, page }) => {
  await app.open();
  await paste(page.locator('body'), "x' = x/2, y' = y/2\nx' = x/2 + 1, y' = y/2");
  await app.expectLink('ifs=0.5,0,0,0.5,0,0,0.5;0.5,0,0,0.5,1,0,0.5');
});

test('the contents of a file decide how it opens, and an archive is refused', async ({ app, page }) => {
  await app.open();
  await app.drop('no-braces.ifs', TABLE_HEADER + TABLE);
  await app.expectLink(TABLE_LINK);

  await app.drop('notes.txt', 'Notes\n=====\n\n1.1. "Zebras" quickly jump\n');
  await expect.poll(() => app.link()).toContain('alphabet=letters');

  await app.drop('genes.ifs', Buffer.from('PK\x03\x04\x14\0\x08\0genes.fa { ACGT }', 'latin1'));
  await expect(page.getByRole('alert').last()).toHaveText('genes.ifs: This file is a zip archive: unpack it first.');
});
