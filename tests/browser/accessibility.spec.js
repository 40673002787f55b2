// Automated accessibility checks with axe, of the playground, its dialogs and the article.
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/fixtures.js';

/** Between them, these show the different kinds of control, an error and a warning. */
const LINKS = [
  'preset=julia',
  'preset=fern&markers',
  'preset=star&start=1,1&step=3',
  'goal=0;1&picks=2',
  'preset=doily&hole=0,0.8,0.1',
  'n=5&markers&turn=x&wat=1',
];
const DIALOG_BUTTONS = ['Share', 'Export', 'Help and shortcuts', 'Atlas'];
const SCREENS = [
  { colorScheme: 'light', viewport: { width: 1200, height: 2000 } },
  { colorScheme: 'dark', viewport: { width: 390, height: 2600 } },
];

async function expectNoViolations(page, label) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const descriptions = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${label}: ${id}: ${html}`));
  expect(descriptions).toEqual([]);
}

for (const { colorScheme, viewport } of SCREENS) {
  test.describe(() => {
    test.use({ colorScheme, viewport });

    test(`axe finds no violations in the ${colorScheme} theme`, async ({ app, page }) => {
      for (const link of LINKS) {
        await app.open(`${link}&count=9k`);
        await app.expandAllSections();
        await expectNoViolations(page, link);
      }

      for (const name of DIALOG_BUTTONS) {
        await app.button(name).click();
        await expectNoViolations(page, name);
        await page.keyboard.press('Escape');
      }

      await page.keyboard.press('p');
      await expectNoViolations(page, 'the projector view');

      await page.goto(`${app.site}how-it-works.html`);
      await expect(page.getByRole('slider').first()).toBeVisible();
      await expectNoViolations(page, 'the article');
    });
  });
}
