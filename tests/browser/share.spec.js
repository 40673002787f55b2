import { expect, test } from './support/post.js';

async function snippetFor(page, place) {
  await page.getByRole('radio', { name: place }).check();
  return page.getByLabel('Snippet').inputValue();
}

test('each snippet works when pasted, with the controls that were ticked', async ({ post, app, page }) => {
  const link = 'n=5&r=0.6&count=200k&seed=1';
  await app.open(link);
  await app.button('Share').click();
  const address = await snippetFor(page, 'Link');
  expect(address).toBe(`${app.site}?${link}`);
  expect(await snippetFor(page, 'Picture')).toBe(`[![A fractal drawn by the chaos game](chaos-game.png)](${address})`);
  await snippetFor(page, 'HTML');
  await page.getByRole('checkbox', { name: 'Ratio' }).check();
  await expect(page.locator('dialog chaos-game').getByRole('slider')).toHaveCount(1);
  await app.expectPicture(link, page.locator('dialog canvas'));
  const snippets = [];
  for (const place of ['HTML', 'Markdown', 'WordPress', 'Jupyter']) snippets.push(await snippetFor(page, place));
  const [element, markdown, iframe, python] = snippets;

  expect(markdown).not.toContain('style=');
  for (const markup of [element, markdown]) {
    await post(markup);
    await app.expectPicture(link);
    await expect(page.getByRole('slider')).toHaveCount(1);
  }
  for (const markup of [iframe, `<iframe src=${/".*?"/.exec(python)[0]} width="600" height="560"></iframe>`]) {
    await post(markup);
    const frame = page.frameLocator('iframe');
    await app.expectPicture(link, frame.locator('canvas'));
    await expect(frame.getByRole('link')).toHaveAttribute('href', address);
    await expect(frame.getByRole('slider')).toHaveCount(1);
  }
});

test('step mode goes into a snippet', async ({ post, app, page }) => {
  await app.open('start=0,0&step=4&seed=1');
  await app.button('Share').click();
  await post(await snippetFor(page, 'HTML'));
  await expect(page.getByText(/^Jump 4/)).toBeVisible();
});

test('a long link goes after #, and opens from there', async ({ app, page }) => {
  const maps = Array.from(
    { length: 250 },
    (_, at) => `0.0625,0,0,0.0625,${(at % 16) + 0.03125},${(at >> 4) + 0.03125},1`,
  );
  await app.open('preset=fern&count=9k');
  await app.type('Maps', maps.join(';'));
  await expect.poll(() => page.url()).toBe(`${app.site}#ifs=${maps.join(';')}&count=9k`);
  await page.reload();
  await expect(page.locator('.caption')).toContainText('250 maps');
});

test('the site has a picture for link previews', async ({ app, page, request }) => {
  await app.open();
  const name = (await page.locator('[property="og:image"]').getAttribute('content')).split('/').at(-1);
  expect((await (await request.get(app.site + name)).body()).readUInt32BE(16)).toBe(1200);
});

test('own colors are picked in the page', async ({ app, page }) => {
  await app.open('count=200k&seed=1&color=vertex');
  await app.button('Pick your own').click();
  await page.getByLabel('Color of corner 1').fill('#102030');
  await app.button('Remove the last color').click();
  await expect.poll(() => app.link()).toBe('count=200k&seed=1&color=vertex&colors=3b6fe0;102030');
  await app.expectPicture(await app.link());
});
