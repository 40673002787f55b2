import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/fixtures.js';

async function expectNoViolation(page, where) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${where}: ${id}: ${html}`))).toEqual([]);
}

for (const [colorScheme, viewport] of [
  ['light', { width: 1200, height: 2000 }],
  ['dark', { width: 390, height: 2600 }],
]) {
  test.describe(() => {
    test.use({ colorScheme, viewport });
    test(`axe finds nothing in the ${colorScheme} theme`, async ({ app, page }) => {
      for (const link of [
        'preset=julia',
        'preset=fern&markers',
        'preset=star&start=1,1&step=3',
        'goal=0;1&picks=2',
        'preset=doily&hole=0,0.8,0.1',
        'n=5&markers&turn=x&wat=1',
      ]) {
        await app.open(`${link}&count=9k`);
        await page.locator('details').evaluateAll((all) => all.map((section) => section.setAttribute('open', '')));
        await expectNoViolation(page, link);
      }
      for (const name of ['Share', 'Export', 'Help and shortcuts', 'Atlas']) {
        await app.button(name).click();
        await expectNoViolation(page, name);
        await page.keyboard.press('Escape');
      }
      await page.keyboard.press('p');
      await expectNoViolation(page, 'the projector view');
      await page.goto(`${app.site}how-it-works.html`);
      await expect(page.getByRole('slider').first()).toBeVisible();
      await expectNoViolation(page, 'the article');
    });
  });
}
