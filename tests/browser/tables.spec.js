// Tables of maps, pasted and dropped, and formulas in the controls.
import { expect, test } from './support/fixtures.js';

const SYSTEM = 'ifs=0.5,0,0,0.5,0,0,0.5;0.3,-0.4,0.4,0.3,1,0,0.5';
const BY_EQUATION = '.5\t0\t0\t0\t.5\t0\t.5\n.3\t-.4\t1\t.4\t.3\t0\t.5\n';

/** Resolves to whether the text was left to the element. A spreadsheet adds a picture of its cells. */
function paste(locator, text, withPicture = false) {
  const dispatch = (element, [text, withPicture]) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    if (withPicture) clipboardData.items.add(new File(['x'], 'image.png', { type: 'image/png' }));
    return element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  };
  return locator.evaluate(dispatch, [text, withPicture]);
}

test('cells with a header open at once, and a bad one is named', async ({ app, page }) => {
  await app.open();
  await paste(page.locator('body'), `a\tb\te\tc\td\tf\tp\n${BY_EQUATION}`, true);
  await expect.poll(() => app.link()).toBe(SYSTEM);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await app.drop('maps.tsv', BY_EQUATION.replace('-.4', '<b>x</b>'));
  await expect(page.getByRole('dialog')).toContainText('maps.tsv: Line 2: “<b>x</b>” is not a number.');
});

test('numbers alone are offered as thumbnails, also from an entry among others', async ({ app, page }) => {
  await app.open();
  await paste(page.locator('body'), BY_EQUATION);
  await expect(page.locator('.card strong')).toContainText(['a b e c d f p', 'a b c d e f p']);
  await page.locator('.card').first().click();
  await expect.poll(() => app.link()).toBe(SYSTEM);

  await app.open();
  await app.drop('two.ifs', `plain { .5 0 0 .5 0 0 1 }\nother {\n${BY_EQUATION}}`);
  await page.locator('.card', { hasText: 'other' }).click();
  await page.locator('.card', { hasText: 'a b e c d f p' }).click();
  await expect.poll(() => app.link()).toBe(SYSTEM);
});

test('a field keeps a pasted list, and gives up a table', async ({ app, page }) => {
  await app.open();
  const field = page.locator('input[name=r]');
  expect(await paste(field, '0.1;0.2;0.3;0.4;0.5;0.6;0.7')).toBe(true);
  expect(await paste(field, BY_EQUATION)).toBe(false);
});

test('the ratio takes a formula, and shows both of its readings', async ({ app, page }) => {
  await app.open('r=(sqrt(5)+1)/2-(1)');
  await expect(page.getByText('61.8% traveled 38.2% remains')).toBeVisible();
  await page.locator('input[name=r]').fill('1 + 1/2^2');
  await expect(page.getByText('125% traveled 25% beyond')).toBeVisible();
});
