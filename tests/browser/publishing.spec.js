// <chaos-game> after a site's build tools have rewritten its attributes, and beside a site's router.
import { expect, test } from './support/post.js';

const labelsOf = (element) => element.locator('.label');

for (const { attributes, labels } of [
  { attributes: 'link="n=5&amp;controls=r,rule"', labels: ['Ratio', 'Rule'] },
  { attributes: 'link="n=5&amp;controls=r,rule" controls', labels: ['Ratio', 'Rule'] },
  { attributes: 'link="n=5&amp;controls=r,rule" controls="turn"', labels: ['Turn'] },
  { attributes: 'link="controls=r" value="n=5"', labels: ['Ratio'] },
]) {
  test(`<chaos-game ${attributes}> shows ${labels}`, async ({ openPost }) => {
    await expect(labelsOf(await openPost(`<chaos-game ${attributes}></chaos-game>`))).toHaveText(labels);
  });
}

test('an empty `controls` attribute is reported in the console', async ({ openPost, page }) => {
  const warning = page.waitForEvent('console', (message) => message.type() === 'warning');
  await openPost('<chaos-game controls></chaos-game>');
  expect((await warning).text()).toContain('link="controls=r,rule"');
});

test("the controls follow changes of the link, and outlast a script's `value`", async ({ openPost, app, page }) => {
  const element = await openPost('<chaos-game link="n=5&amp;controls=r"></chaos-game>');
  const setAttribute = (...args) => element.evaluate((element, args) => element.setAttribute(...args), args);
  await app.type('Ratio', '0.7');

  await setAttribute('link', 'n=6&controls=turn,rule');
  await expect(labelsOf(element)).toHaveText(['Turn', 'Rule']);
  await expect(element).toHaveJSProperty('value', 'n=6&controls=turn;rule');

  await setAttribute('controls', 'n');
  await expect(labelsOf(element)).toHaveText(['Corners']);
  await element.evaluate((element) => element.removeAttribute('controls'));
  await element.evaluate((element) => Object.assign(element, { value: 'n=7' }));
  await expect(labelsOf(element)).toHaveText(['Turn', 'Rule']);
  await expect(element).toHaveJSProperty('value', 'n=7');

  await setAttribute('link', 'n=4');
  await expect(labelsOf(element)).toHaveCount(0);
  expect(await element.boundingBox()).toEqual(await page.locator('.stage').boundingBox());
});

test('the height of the controls is reserved before the core loads, however the link is spelled', async ({
  openPost,
  page,
}) => {
  const links = [
    'controls=r,rule',
    'https://example.org/?n=5&amp;controls=r;rule#top',
    'https://example.org/#n=5&amp;amp;CONTROLS=R+Rule.',
    'n=5&amp;controls=r%2Crule&amp;seed=1',
    'n%253D5%2526controls%253Dr%252Crule',
    'controls=zoom&amp;controls=r,rule',
  ];
  await page.addInitScript(() => {
    const { compile } = WebAssembly;
    const { promise, resolve } = Promise.withResolvers();
    window.allowCompile = resolve;
    WebAssembly.compile = (bytes) => promise.then(() => compile(bytes));
  });
  const elements = links.map((link) => `<chaos-game link="${link}"></chaos-game>`);
  await openPost(`<chaos-game controls="r rule"></chaos-game>${elements.join('')}`);
  const heights = () => page.locator('chaos-game').evaluateAll((all) => all.map(({ offsetHeight }) => offsetHeight));
  const [expected, ...heightsBefore] = await heights();
  expect(heightsBefore).toEqual(links.map(() => expected));

  await page.evaluate(() => allowCompile());
  await expect(page.getByText('Ratio', { exact: true })).toHaveCount(links.length + 1);
  expect(await heights()).toEqual([expected, ...heightsBefore]);
});

/** Runs in the page before its scripts. Like the routers of site generators, it takes clicks on links to the site. */
function installRouter({ listensOn, capture }) {
  window.routedTo = [];
  const route = (event) => {
    const anchor = event.target.closest('a');
    if (!anchor || event.defaultPrevented) return;
    // Astro's router takes `target="_self"`, and VitePress's skips every `target`.
    if (listensOn === 'window' && anchor.hasAttribute('target')) return;
    event.preventDefault();
    window.routedTo.push(anchor.textContent);
  };
  window[listensOn].addEventListener('click', route, { capture });
}

for (const [name, router] of Object.entries({
  Astro: { listensOn: 'document', capture: false },
  VitePress: { listensOn: 'window', capture: true },
})) {
  test(`a link in the prose wins against a router like that of ${name}`, async ({ openPost, page }) => {
    await page.addInitScript(installRouter, router);
    const element = await openPost(`
      <a data-chaos-game="figure" href="/play/?n=6"><b>Six</b></a>
      <a data-chaos-game="figure" href="/play/?n=7">Seven</a>
      <a data-chaos-game="absent" href="/play/?n=8">No figure</a>
      <a href="/about">About</a>
      <chaos-game id="figure" n="5"></chaos-game>`);

    await page.getByText('Six').click();
    await expect(element).toHaveJSProperty('value', 'n=6');
    await page.getByText('Seven').press('Enter');
    await expect(element).toHaveJSProperty('value', 'n=7');

    await page.getByText('No figure').click();
    await page.getByText('About').click();
    expect(await page.evaluate(() => window.routedTo)).toEqual(['No figure', 'About']);
  });
}
