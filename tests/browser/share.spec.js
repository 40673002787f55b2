// Sharing a figure: the Share dialog's snippets, long links, the link preview, and custom colors in a link.
import { SEEDED } from './support/playground.js';
import { pngSize } from './support/png.js';
import { expect, test } from './support/post.js';
import { renderMdx, savePicture, selectSnippet } from './support/share-dialog.js';

test('each snippet draws the figure when pasted, with the selected controls', async ({ openPost, app, page }) => {
  const link = `n=5&r=0.6&${SEEDED}`;
  await app.open(link);
  await app.button('Share').click();
  const url = await selectSnippet(page, 'Link');
  expect(url).toBe(`${app.site}?${link}`);
  const picture = await selectSnippet(page, 'Picture');
  const { name } = await savePicture(app);
  expect(picture).toBe(`[![A fractal drawn by the chaos game](${name})](${url})`);

  await selectSnippet(page, 'HTML');
  await page.getByRole('checkbox', { name: 'Ratio' }).check();
  await expect(page.locator('dialog chaos-game').getByRole('slider')).toHaveCount(1);
  await app.expectPicture(link, page.locator('dialog canvas'));

  const html = await selectSnippet(page, 'HTML');
  const mdx = await selectSnippet(page, 'MDX');
  const wordPress = await selectSnippet(page, 'WordPress');
  const jupyter = await selectSnippet(page, 'Jupyter');
  // Build tools drop the value of this attribute.
  for (const snippet of [html, mdx]) expect(snippet).not.toContain(' controls=');

  for (const markup of [html, renderMdx(mdx)]) {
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

test('the fallback picture is saved under the name in the snippet, and shows the figure', async ({ app, page }) => {
  await app.open(`n=5&palette=ink&${SEEDED}`);
  await app.button('Share').click();
  expect(await selectSnippet(page, 'HTML')).not.toContain('<img');
  await expect(app.button('Save the picture')).toBeHidden();

  await page.getByRole('checkbox', { name: 'Show a picture' }).check();
  const { name, bytes } = await savePicture(app);
  const { width, height } = pngSize(bytes);
  expect(await selectSnippet(page, 'HTML')).toContain(`<img src="./${name}" width="${width}" height="${height}"`);
  await expect(page.getByText(`Put ${name} beside your post.`)).toBeVisible();
  expect(await selectSnippet(page, 'MDX')).toContain(`<img src="/${name}"`);
  await expect(page.getByText(`Put ${name} in public/`)).toBeVisible();

  await app.open('n=3');
  await app.drop(name, bytes);
  await app.expectLink(`n=5&${SEEDED}&palette=ink`);
});

for (const { theme, system } of [
  { theme: 'light', system: 'dark' },
  { theme: 'dark', system: 'light' },
]) {
  test(`an iframe can be ${theme} for a reader whose system is ${system}`, async ({ openPost, app, page }) => {
    await page.emulateMedia({ colorScheme: system });
    await app.open(SEEDED);
    await app.button('Share').click();
    expect(await selectSnippet(page, 'WordPress')).not.toContain('theme=');
    await page.getByRole('radio', { name: theme }).check();
    await app.expectPicture(`${SEEDED}&theme=${theme}`, page.locator('dialog canvas'));
    // The element follows its page.
    expect(await selectSnippet(page, 'HTML')).not.toContain('theme=');

    await openPost(await selectSnippet(page, 'WordPress'));
    const frame = page.frameLocator('iframe');
    await app.expectPicture(`${SEEDED}&theme=${theme}`, frame.locator('canvas'));
    await expect(frame.locator('html')).toHaveCSS('color-scheme', theme);
  });
}

test('a download is named for its figure', async ({ app, page }) => {
  async function downloadName() {
    await app.button('Export').click();
    await page.getByLabel('Width').fill('16');
    await page.getByLabel('Height').fill('16');
    const download = page.waitForEvent('download');
    await app.button('Download').click();
    const name = (await download).suggestedFilename();
    await app.button('Close').click();
    return name;
  }

  const names = [];
  for (const link of ['preset=fern', 'preset=fern&palette=gold', 'n=7&r=0.61', 'n=7&r=0.62', 'julia=0.1,0.2']) {
    await app.open(link);
    names.push(await downloadName());
  }
  for (const fileName of ['CON.fa', '../Génome: “a”?.fa', '遺伝子.fa']) {
    await app.open();
    // A shorter sequence would go into the link, which has no name for it.
    await app.drop(fileName, `>one\n${'GATTACA'.repeat(10_000)}\n`);
    await expect.poll(() => app.points()).toBe(70_000);
    names.push(await downloadName());
  }

  expect(new Set(names).size).toBe(names.length);
  expect(names.map((name) => name.replace(/-[a-f\d]{5}\.png$/, '-HASH.png'))).toEqual([
    'fern.png',
    'fern-HASH.png',
    '7-corners-HASH.png',
    '7-corners-HASH.png',
    'julia-HASH.png',
    'con-HASH.png',
    expect.stringMatching(/^g[a-z-]*nome-a-HASH.png$/),
    expect.stringMatching(/^[a-z]+-HASH.png$/),
  ]);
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
