// Sharing a figure: the Share dialog's snippets, long links, the link preview, and custom colors in a link.
import { SEEDED } from './support/playground.js';
import { pngSize } from './support/png.js';
import { expect, test } from './support/post.js';

/** Selects a tab of the open Share dialog, and returns its snippet. */
async function selectSnippet(page, tab) {
  await page.getByRole('radio', { name: tab }).check();
  return page.getByLabel('Snippet').inputValue();
}

test('each snippet draws the figure when pasted, with the selected controls', async ({ openPost, app, page }) => {
  const link = `n=5&r=0.6&${SEEDED}`;
  await app.open(link);
  await app.button('Share').click();
  const url = await selectSnippet(page, 'Link');
  expect(url).toBe(`${app.site}?${link}`);
  expect(await selectSnippet(page, 'Picture')).toBe(`[![A fractal drawn by the chaos game](chaos-game.png)](${url})`);

  await selectSnippet(page, 'HTML');
  await page.getByRole('checkbox', { name: 'Ratio' }).check();
  await expect(page.locator('dialog chaos-game').getByRole('slider')).toHaveCount(1);
  await app.expectPicture(link, page.locator('dialog canvas'));

  const html = await selectSnippet(page, 'HTML');
  const markdown = await selectSnippet(page, 'Markdown');
  const wordPress = await selectSnippet(page, 'WordPress');
  const jupyter = await selectSnippet(page, 'Jupyter');
  expect(markdown).not.toContain('style=');

  for (const markup of [html, markdown]) {
    await openPost(markup);
    await app.expectPicture(link);
    await expect(page.getByRole('slider')).toHaveCount(1);
  }

  // The Jupyter snippet is Python that shows an iframe. Its first string is the URL.
  const [quotedUrl] = /".*?"/.exec(jupyter);
  const jupyterIframe = `<iframe src=${quotedUrl} width="600" height="560"></iframe>`;
  for (const markup of [wordPress, jupyterIframe]) {
    await openPost(markup);
    const frame = page.frameLocator('iframe');
    await app.expectPicture(link, frame.locator('canvas'));
    await expect(frame.getByRole('link')).toHaveAttribute('href', url);
    await expect(frame.getByRole('slider')).toHaveCount(1);
  }
});

test('a snippet made in step mode opens at the same jump', async ({ openPost, app, page }) => {
  await app.open('start=0,0&step=4&seed=1');
  await app.button('Share').click();
  await openPost(await selectSnippet(page, 'HTML'));
  await expect(page.getByText(/^Jump 4/)).toBeVisible();
});

test('a long link is written to the URL fragment, and survives a reload', async ({ app, page }) => {
  const maps = [];
  for (let index = 0; index < 250; index++) {
    const x = (index % 16) + 0.03125;
    const y = Math.floor(index / 16) + 0.03125;
    maps.push(`0.0625,0,0,0.0625,${x},${y},1`);
  }
  const ifs = maps.join(';');

  await app.open('preset=fern&count=9k');
  await app.type('Maps', ifs);
  await expect.poll(() => page.url()).toBe(`${app.site}#ifs=${ifs}&count=9k`);

  await page.reload();
  await expect(page.locator('.caption')).toContainText('250 maps');
});

test('the site has an Open Graph image that is 1200 pixels wide', async ({ app, page, request }) => {
  await app.open();
  const imageUrl = await page.locator('[property="og:image"]').getAttribute('content');
  const fileName = imageUrl.split('/').at(-1);

  const response = await request.get(app.site + fileName);
  const png = await response.body();
  expect(pngSize(png).width).toBe(1200);
});

test('custom colors go into the link and the picture', async ({ app, page }) => {
  await app.open(`${SEEDED}&color=vertex`);
  await app.button('Pick your own').click();
  await page.getByLabel('Color of corner 1').fill('#102030');
  await app.button('Remove the last color').click();

  const link = `${SEEDED}&color=vertex&colors=3b6fe0;102030`;
  await app.expectLink(link);
  await app.expectPicture(link);
});
