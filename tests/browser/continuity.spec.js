// What the playground keeps as the user moves between themes, pages, dialogs and kinds of game.
import { expect, test } from './support/post.js';

test('the theme survives a reload and holds in the article, whose way back keeps the figure', async ({ app, page }) => {
  const root = page.locator('html');
  await app.open('n=5&r=0.6');
  await app.button('Switch between light and dark').click();
  await page.reload();
  await expect(app.stage).toHaveClass(/on-dark/);

  await page.getByRole('link', { name: 'How it works' }).click();
  await expect(root).toHaveAttribute('data-theme', 'dark');
  await page.getByRole('link', { name: '← The playground' }).click();
  await app.expectLink('n=5&r=0.6');

  // A figure in someone's post follows that post, and not the playground.
  await page.goto(`${app.site}?bare`);
  await expect(root).toHaveAttribute('data-theme', 'light');
});

test('the theme can be switched where storage is blocked', async ({ app, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
  });
  await app.open();
  await app.button('Switch between light and dark').click();
  await expect(app.stage).toHaveClass(/on-dark/);
});

test('Back closes a dialog, and a dialog that was closed costs no press of Back', async ({ app, page }) => {
  const goBack = () => page.evaluate(() => history.back());
  await app.open('n=4');
  await app.type('Corners', '5');
  await app.button('Gallery').click();
  await goBack();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await app.expectLink('n=5');

  await app.button('Atlas').click();
  await app.button('Never the same').click();
  await app.expectLink('n=5&rule=no-repeat');
  await goBack();
  await app.expectLink('n=5');

  for (const name of ['Export', 'Close', 'Share', 'Close']) await app.button(name).click();
  await goBack();
  await app.expectLink('n=4');
  await expect(app.field('Corners')).toHaveValue('4');
});

test('each kind of game has only its own controls, and comes back as it was left', async ({ app, page }) => {
  const controls = {
    Polygon: app.field('Turn'),
    '3D': page.getByRole('combobox', { name: 'Solid' }),
    Maps: app.button('Add a map'),
    Julia: app.field('Julia constant'),
    Formula: app.field('The point z jumps to'),
    Circles: app.button('Add a circle'),
  };
  const link = 'n=4&hole=0,0,0.25&view=0,0,0.5&count=9k';
  await app.open(link);
  for (const kind of Object.keys(controls).reverse()) {
    await app.button(kind).click();
    await expect(app.button(kind)).toHaveAttribute('aria-pressed', 'true');
    await expect(controls[kind]).toBeVisible();
    for (const other of Object.keys(controls).filter((name) => name !== kind)) {
      await expect(controls[other]).toBeHidden();
    }
  }
  await app.expectLink(link);
});

test('a change of dimension ends step mode, and its slow speed with it', async ({ app }) => {
  await app.open('solid=tetrahedron&count=9k');
  await app.button('Step by step').click();
  await expect.poll(() => app.linkValue('speed')).toBe('1');
  await app.button('Maps').click();
  await expect(app.button('Step by step')).toHaveAttribute('aria-pressed', 'false');
  await expect.poll(() => app.linkValue('speed')).toBeNull();
  await expect(app.errors).toHaveCount(0);
});

test('a preset from the menu drops the picks, and ends step mode only in another dimension', async ({ app, page }) => {
  for (const [link, preset, expected] of [
    ['solid=cube&start=1,2,3&picks=7&step=1&speed=1', 'pentagon', 'n=5'],
    ['n=5&start=0,0&picks=4;4&step=2', 'sierpinski', 'start=0,0&step=2'],
  ]) {
    await app.open(link);
    await page.getByRole('combobox', { name: 'Preset' }).selectOption(preset);
    await app.expectLink(expected);
    await expect(app.errors).toHaveCount(0);
  }
});

test('the menu of rules names what the game chooses among', async ({ app, page }) => {
  const menu = page.getByRole('combobox', { name: 'Rule', exact: true });
  for (const [preset, noun] of Object.entries({ sierpinski: 'corner', fern: 'map', gasket: 'circle' })) {
    await app.open(`preset=${preset}&count=9k`);
    await expect(menu.locator('option[value=none]')).toHaveText(`Any ${noun}, every time`);
  }
});

test('in an element too, the way back from a solid leads to the flat game before it', async ({ openPost }) => {
  const element = await openPost('<chaos-game preset="keyhole" count="9k" controls="solid"></chaos-game>');
  await element.getByRole('combobox').selectOption('cube');
  await expect(element).toHaveJSProperty('value', 'solid=cube&count=9k');
  await element.getByRole('combobox').selectOption('flat');
  await expect(element).toHaveJSProperty('value', 'n=4&hole=0,0,0.25&count=9k');
});

test('clearing typed letters brings back the game before them, and there is a sample to try', async ({ app, page }) => {
  await app.open('n=5&rule=no-repeat');
  await app.expandSection('Sequences');
  await app.field('Letters').fill('The quick brown fox jumps over the lazy dog');
  await expect(app.field('Corners')).toHaveValue('26');
  await app.field('Letters').fill('');
  await app.expectLink('n=5&rule=no-repeat');

  await app.button('Try a sample').click();
  await app.expectLink('dice=dna');
  await expect(page.locator('.caption')).toContainText('made-up DNA');
});

test('"Make it move" offers the motions of each game, one at a time', async ({ app, page }) => {
  const menu = page.getByLabel('Make it move');
  await app.open('solid=cube&shade=xray&count=9k');
  await menu.selectOption('Spin it round');
  await app.expectLink('solid=cube&spin=15&shade=xray&count=9k');
  await menu.selectOption('Zoom in forever');
  await expect.poll(() => app.linkValue('dive')).toBe('on');
  expect(await app.linkValue('spin')).toBeNull();
  await expect(app.field('Endless zoom')).toHaveValue('0.5');

  await app.button('Maps').click();
  await expect(menu.locator('option')).toHaveText(['No, keep it still', 'Zoom in forever']);
  await app.button('Julia').click();
  await expect(menu).toBeHidden();
});
