// The element among a host's scripts, prose and printer.
import { expect, test } from './support/post.js';

const FIXED = 'count="200k" seed="1"';
const linkOf = (element) => element.evaluate(({ value }) => value);

test('it is an input: the reader fires input and change, and a script neither', async ({ post, app, page }) => {
  const element = await post('<form><chaos-game N="5" controls="r rule" style="width:500px"></chaos-game></form>');
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ['input', 'change'])
      document.forms[0].addEventListener(type, ({ target }) => heard.push(`${type} ${target.value}`));
  });
  await page.getByLabel('Rule').selectOption('no-repeat');
  const box = await page.getByLabel('Ratio slider').boundingBox();
  await page.mouse.move(box.x + box.width * 0.3, box.y + 9);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width * 0.4, box.y + 9);
  await page.mouse.up();
  const dragged = await linkOf(element);
  await element.evaluate((element) => {
    element.value = 'N=4&start=0,0';
    element.setAttribute('r', '0.6');
    element.pause();
  });
  expect(await linkOf(element)).toMatch(/^n=4&r=0.6&start=0,0&step=/);
  await expect(app.field('Ratio')).toHaveValue('0.6');
  await page.waitForTimeout(600);
  expect(await page.evaluate(() => heard)).toEqual([
    'input n=5&rule=no-repeat',
    'change n=5&rule=no-repeat',
    expect.stringMatching(/^input n=5&r=0.5/),
    `input ${dragged}`,
    `change ${dragged}`,
  ]);
});

test("an attribute sets just its own key, each time, and the reader's changes outlast a move", async ({
  post,
  app,
}) => {
  const element = await post('<chaos-game link="n=6&turn=5" n="5" r="0.6" controls="r rule"></chaos-game>');
  const after = (act) => element.evaluate(act).then(() => linkOf(element));
  await app.type('Ratio', '0.7');
  expect(await after((element) => element.setAttribute('palette', 'ink'))).toBe('n=5&r=0.7&turn=5&palette=ink');
  expect(await after((element) => element.removeAttribute('n'))).toBe('n=6&r=0.7&turn=5&palette=ink');
  expect(await after((element) => element.setAttribute('controls', 'r'))).toBe('n=6&r=0.7&turn=5&palette=ink');
  expect(await after((element) => document.body.append(element))).toBe('n=6&r=0.7&turn=5&palette=ink');
  expect(await after((element) => element.setAttribute('r', '0.6'))).toBe('n=6&r=0.6&turn=5&palette=ink');
  expect(await after((element) => element.setAttribute('link', 'n=7'))).toBe('n=7&r=0.6&palette=ink');
});

test('a link in the prose drives its figure', async ({ page, server }) => {
  await page.goto(`${server.site}how-it-works.html`);
  await page.getByRole('link', { name: '70%' }).click();
  await expect.poll(() => linkOf(page.locator('#ratio'))).toBe('n=5&r=0.7');
  expect(page.url()).toMatch(/how-it-works.html$/);
});

test('it keeps its styles in another document, and repaints a restored canvas', async ({ post, app, page }) => {
  const element = await post(`<chaos-game ${FIXED}></chaos-game><iframe width="500" height="400"></iframe>`);
  await app.expectPicture('count=200k&seed=1');
  await app.canvas.evaluate((canvas) => {
    canvas.getContext('2d').reset();
    canvas.dispatchEvent(new Event('contextrestored'));
  });
  await app.expectPicture('count=200k&seed=1');
  await element.evaluate((element) => frames[0].document.body.append(element));
  const moved = page.frameLocator('iframe').locator('canvas');
  await expect(moved).toHaveCSS('position', 'absolute');
  await expect.poll(() => moved.evaluate((canvas) => parent.inkOf(canvas))).toBeGreaterThan(0.05);
});

test('printing draws the figures that were never in sight', async ({ post, page, server }) => {
  const iframe = `<iframe src="${server.site}?preset=star&bare=on"></iframe>`;
  await post(`<div style="height:9000px"></div><chaos-game preset="fern" controls="count"></chaos-game>${iframe}`);
  const canvases = [page.locator('canvas'), page.frameLocator('iframe').locator('canvas')];
  for (const canvas of canvases) await expect(canvas).toBeAttached();
  await expect(page.locator('chaos-game')).toHaveCSS('break-inside', 'avoid');
  await page.pdf();
  for (const canvas of canvases) expect(await canvas.evaluate((canvas) => inkOf(canvas))).toBeGreaterThan(0.05);
});

test('in forced colors, a chosen option stands out', async ({ post, page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await post('<chaos-game controls="color"></chaos-game>');
  await expect(page.locator('.toggle span')).toHaveCount(2);
  const [chosen, other] = await page
    .locator('.toggle span')
    .evaluateAll((all) => all.map((span) => getComputedStyle(span).backgroundColor));
  expect(chosen.match(/\d+/g).slice(0, 3)).not.toEqual(other.match(/\d+/g).slice(0, 3));
});
