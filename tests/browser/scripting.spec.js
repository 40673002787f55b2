// How <chaos-game> works with the page around it: scripts, form events, links, printing and forced colors.
import { SEEDED } from './support/playground.js';
import { expect, SEEDED_ATTRIBUTES, test } from './support/post.js';

/** The element fires `change` 400 ms after an edit that has no end event of its own. */
const LONGER_THAN_CHANGE_DELAY_MS = 600;

function linkOf(element) {
  return element.evaluate(({ value }) => value);
}

test("a user's edits fire `input` and `change`, and a script's edits fire neither", async ({ openPost, app, page }) => {
  await page.clock.install();
  const element = await openPost('<form><chaos-game N="5" controls="r rule" style="width:500px"></chaos-game></form>');
  await page.evaluate(() => {
    window.formEvents = [];
    for (const type of ['input', 'change']) {
      document.forms[0].addEventListener(type, ({ target }) => window.formEvents.push(`${type} ${target.value}`));
    }
  });

  await page.getByLabel('Rule').selectOption('no-repeat');
  const slider = await page.getByLabel('Ratio slider').boundingBox();
  await page.mouse.move(slider.x + slider.width * 0.3, slider.y + 9);
  await page.mouse.down();
  await page.mouse.move(slider.x + slider.width * 0.4, slider.y + 9);
  await page.mouse.up();
  const linkAfterDrag = await linkOf(element);

  await element.evaluate((element) => {
    element.value = 'N=4&start=0,0';
    element.setAttribute('r', '0.6');
    element.pause();
  });
  expect(await linkOf(element)).toMatch(/^n=4&r=0.6&start=0,0&step=/);
  await expect(app.field('Ratio')).toHaveValue('0.6');

  await page.clock.runFor(LONGER_THAN_CHANGE_DELAY_MS);
  expect(await page.evaluate(() => window.formEvents)).toEqual([
    'input n=5&rule=no-repeat',
    'change n=5&rule=no-repeat',
    expect.stringMatching(/^input n=5&r=0.5/),
    `input ${linkAfterDrag}`,
    `change ${linkAfterDrag}`,
  ]);
});

test("an attribute changes only its own key, and a user's edits survive moving the element", async ({
  openPost,
  app,
}) => {
  const element = await openPost('<chaos-game link="n=6&turn=5" n="5" r="0.6" controls="r rule"></chaos-game>');
  const linkAfter = async (action) => {
    await element.evaluate(action);
    return linkOf(element);
  };
  await app.type('Ratio', '0.7');

  expect(await linkAfter((element) => element.setAttribute('palette', 'ink'))).toBe('n=5&r=0.7&turn=5&palette=ink');
  expect(await linkAfter((element) => element.removeAttribute('n'))).toBe('n=6&r=0.7&turn=5&palette=ink');
  expect(await linkAfter((element) => element.setAttribute('controls', 'r'))).toBe('n=6&r=0.7&turn=5&palette=ink');
  expect(await linkAfter((element) => document.body.append(element))).toBe('n=6&r=0.7&turn=5&palette=ink');
  // Setting an attribute to the value that it already has still overrides the user's edit.
  expect(await linkAfter((element) => element.setAttribute('r', '0.6'))).toBe('n=6&r=0.6&turn=5&palette=ink');
  expect(await linkAfter((element) => element.setAttribute('link', 'n=7'))).toBe('n=7&r=0.6&palette=ink');
});

for (const [link, name, value] of [
  ['n=5', 'markers', ''],
  ['n=5', 'dive', ''],
  ['n=5', 'whole', ''],
  ['julia=0,1', 'whole', 'off'],
  ['solid=cube', 'spin', ''],
]) {
  test(`removing ${name}="${value}" from ${link} restores the default`, async ({ openPost }) => {
    const element = await openPost(`<chaos-game link="${link}" ${name}="${value}"></chaos-game>`);
    expect(await linkOf(element)).toContain(name);
    await element.evaluate((element, name) => element.removeAttribute(name), name);
    expect(await linkOf(element)).toBe(link);
  });
}

test("a hyperlink in the article's text changes its figure without navigating", async ({ page, server }) => {
  await page.goto(`${server.site}how-it-works.html`);
  await page.getByRole('link', { name: '70%' }).click();
  await expect.poll(() => linkOf(page.locator('#ratio'))).toBe('n=5&r=0.7');
  expect(page.url()).toMatch(/how-it-works.html$/);
});

test('the element repaints a restored canvas, and keeps its styles in another document', async ({
  openPost,
  app,
  page,
}) => {
  const element = await openPost(`
    <chaos-game ${SEEDED_ATTRIBUTES}></chaos-game>
    <iframe width="500" height="400"></iframe>`);
  await app.expectPicture(SEEDED);

  await app.canvas.evaluate((canvas) => {
    canvas.getContext('2d').reset();
    canvas.dispatchEvent(new Event('contextrestored'));
  });
  await app.expectPicture(SEEDED);

  await element.evaluate((element) => frames[0].document.body.append(element));
  const movedCanvas = page.frameLocator('iframe').locator('canvas');
  await expect(movedCanvas).toHaveCSS('position', 'absolute');
  await expect.poll(() => movedCanvas.evaluate((canvas) => parent.inkOf(canvas))).toBeGreaterThan(0.05);
});

test('printing draws figures that were never scrolled into view', async ({ openPost, page, server }) => {
  await openPost(`
    <div style="height:9000px"></div>
    <chaos-game preset="fern" controls="count"></chaos-game>
    <iframe src="${server.site}?preset=star&bare=on"></iframe>`);
  const canvases = [page.locator('canvas'), page.frameLocator('iframe').locator('canvas')];
  for (const canvas of canvases) await expect(canvas).toBeAttached();
  await expect(page.locator('chaos-game')).toHaveCSS('break-inside', 'avoid');

  await page.pdf();
  for (const canvas of canvases) {
    expect(await canvas.evaluate((canvas) => inkOf(canvas))).toBeGreaterThan(0.05);
  }
});

test('in forced colors mode, the selected option has a different background', async ({ openPost, page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await openPost('<chaos-game controls="color"></chaos-game>');
  const options = page.locator('.toggle span');
  await expect(options).toHaveCount(2);

  const backgroundRgb = async (option) => {
    const color = await option.evaluate((element) => getComputedStyle(element).backgroundColor);
    return color.match(/\d+/g).slice(0, 3);
  };
  expect(await backgroundRgb(options.first())).not.toEqual(await backgroundRgb(options.last()));
});
