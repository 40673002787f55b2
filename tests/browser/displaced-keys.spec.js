// Some link keys displace others, as `Key::displaces` defines: a palette displaces custom colors, for example. When the
// displaced key has an invalid value, its error must go away with it.
import { expect, test } from './support/fixtures.js';

const pickPalette = (app) => app.page.getByRole('radio', { name: 'aurora' }).check();
const pickOwnColors = (app) => app.button('Pick your own').click();
const pickRule = (app) => app.page.getByLabel('Rule', { exact: true }).selectOption('no-repeat');
const typePoints = (app) => app.type('Places', '0,0;1,0;0,1');
const typeRatio = (app) => app.type('Ratio', '0.6');
const pickPreset = (app) => app.page.getByLabel('Preset').selectOption('Hexagon');
const typeLetters = (app) => app.field('Letters').fill('GATTACA');
const typeBan = (app) => app.type('Ban', '0,1');
const addMove = (app) => app.button('Add a move').click();

/** In each case the link has an invalid value, and `edit` sets `newKey`, which displaces it. */
const CASES = [
  { link: 'colors=zz', newKey: 'palette', edit: pickPalette },
  { link: 'palette=zz', newKey: 'colors', edit: pickOwnColors },
  { link: 'moves=zz', newKey: 'r', edit: typeRatio },
  { link: 'r=zz', newKey: 'moves', edit: addMove },
  { link: 'turn=zz', newKey: 'moves', edit: addMove },
  { link: 'sweep=zz', newKey: 'moves', edit: addMove },
  { link: 'morph=zz', newKey: 'moves', edit: addMove },
  { link: 'n=5&rule=zz', newKey: 'ban', edit: typeBan },
  { link: 'ban=zz', newKey: 'rule', edit: pickRule },
  { link: 'when=zz', newKey: 'rule', edit: pickRule },
  { link: 'n=zz', newKey: 'points', edit: typePoints },
  { link: 'r=zz', newKey: 'n', edit: pickPreset },
  { link: 'dice=zz', newKey: 'sequence', edit: typeLetters },
];

for (const { link, newKey, edit } of CASES) {
  test(`setting \`${newKey}\` clears the error for ${link}`, async ({ app, page }) => {
    await app.open(`${link}&count=9k`);
    await expect(app.errors.first()).toBeVisible();

    await app.expandAllSections();
    await edit(app);
    await expect.poll(() => app.linkValue(newKey)).not.toBeNull();
    await expect(app.errors).toHaveCount(0);
    await expect(page.locator('.notices')).toBeEmpty();
  });
}

test('setting an unrelated key keeps the error', async ({ app }) => {
  await app.open('colors=zz&count=9k');
  await typeRatio(app);
  await expect.poll(() => app.linkValue('r')).toBe('0.6');
  await expect(app.errors).toContainText(['zz']);
});
