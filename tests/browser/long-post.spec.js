// A figure that is scrolled away frees its memory, and is as the reader left it when it comes back.
import { SEEDED } from './support/playground.js';
import { expect, pointsOf, recordedEvents, SEEDED_ATTRIBUTES, test } from './support/post.js';
import { expectToStopChanging, waitForFrames } from './support/waits.js';

const TALL_SPACER = '<div style="height:9000px"></div>';

function canvasPixels(element) {
  return element.locator('canvas').evaluate(({ width, height }) => width * height);
}

/** Scrolls to the end, and waits until the figure holds neither a canvas nor any worker. */
async function scrollAway(page, element) {
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await expect.poll(() => canvasPixels(element)).toBe(1);
  await expect.poll(() => page.workers().length).toBe(0);
}

async function scrollBack(page) {
  await page.evaluate(() => scrollTo(0, 0));
  // An observer reports after the first frame.
  await waitForFrames(page, 3);
}

for (const attributes of ['n="5" color="vertex"', 'n="5" bg="transparent"', 'preset="sponge"']) {
  test(`a finished figure with ${attributes} comes back at once, without being played`, async ({
    openPost,
    app,
    page,
  }) => {
    const element = await openPost(`<chaos-game ${attributes} style="width:300px"></chaos-game>${TALL_SPACER}`);
    await expect.poll(() => recordedEvents(page)).toHaveLength(1);
    const hash = await app.hash();

    await scrollAway(page, element);
    await scrollBack(page);
    expect(await app.hash()).toBe(hash);
    expect(page.workers()).toHaveLength(0);
    expect(await recordedEvents(page)).toHaveLength(1);
  });
}

test("a figure keeps the reader's changes, and can be changed again", async ({ openPost, app, page }) => {
  const markup = `<chaos-game n="5" ${SEEDED_ATTRIBUTES} controls="r" style="width:400px"></chaos-game>`;
  const element = await openPost(markup + TALL_SPACER);
  await app.type('Ratio', '0.6');
  await app.expectPicture(`n=5&r=0.6&${SEEDED}`);

  await scrollAway(page, element);
  await scrollBack(page);
  await app.expectPicture(`n=5&r=0.6&${SEEDED}`);

  await element.evaluate((element) => element.setAttribute('gamma', '2'));
  await app.expectPicture(`n=5&r=0.6&gamma=2&${SEEDED}`);
  await app.type('Ratio', '0.55');
  await app.expectPicture(`n=5&r=0.55&gamma=2&${SEEDED}`);
});

test('a paused figure keeps its points through a new look, and goes on from them', async ({ openPost, app, page }) => {
  const markup = '<chaos-game n="5" seed="1" speed="5k" count="1M" style="width:400px"></chaos-game>';
  const element = await openPost(markup + TALL_SPACER);
  await expect.poll(() => pointsOf(element)).toBeGreaterThan(2000);
  await element.evaluate((element) => element.pause());
  const points = await expectToStopChanging(page, () => pointsOf(element));

  await scrollAway(page, element);
  await scrollBack(page);
  await element.evaluate((element) => element.setAttribute('gamma', '2'));
  await app.expectPicture(`n=5&seed=1&gamma=2&count=${points}`);

  await scrollAway(page, element);
  await scrollBack(page);
  const nextPoints = await element.evaluate(async (element) => {
    const before = element.points;
    element.play();
    while (element.points === before) await new Promise(requestAnimationFrame);
    return element.points;
  });
  expect(nextPoints).toBeGreaterThan(points);
});

test('a figure that was left half drawn ends on the same picture', async ({ openPost, app, page }) => {
  const markup = '<chaos-game n="5" seed="1" speed="1k" count="1M" style="width:400px"></chaos-game>';
  const element = await openPost(markup + TALL_SPACER);
  await expect.poll(() => pointsOf(element)).toBeGreaterThan(100);

  await scrollAway(page, element);
  await element.evaluate((element) => element.removeAttribute('speed'));
  await scrollBack(page);
  await app.expectPicture('n=5&seed=1&count=1M');
});

test('a figure whose snapshot was discarded for newer ones is drawn again', async ({ openPost, app, page }) => {
  // This square is noise in many colors, which hardly compresses. A few such snapshots exceed the budget.
  const link = 'n=4&r=0.4&view=0,0,0.1&color=vertex&count=8M&seed=1';
  const figure = `<chaos-game link="${link}" style="width:1800px;height:1800px"></chaos-game>`;
  const figureCount = 10;
  const first = await openPost((figure + TALL_SPACER).repeat(figureCount));
  for (let index = 0; index < figureCount; index++) {
    await page.locator('chaos-game').nth(index).scrollIntoViewIfNeeded();
    await expect.poll(() => recordedEvents(page)).toHaveLength(index + 1);
  }

  await scrollAway(page, first);
  await scrollBack(page);
  await expect.poll(() => page.workers().length).toBeGreaterThan(0);
  await app.expectPicture(link);
});

test('two figures with one file both know its length, and it is fetched once', async ({ openPost, page, server }) => {
  server.pages.set('/genes.fa', { body: 'GATTACA'.repeat(1000) });
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const figure = `<chaos-game src="${server.origin}/genes.fa" controls="sequence"></chaos-game>`;
  await openPost(figure + TALL_SPACER + figure);
  await expect.poll(() => recordedEvents(page)).toHaveLength(1);

  const second = page.locator('chaos-game').last();
  await second.scrollIntoViewIfNeeded();
  await expect(second).toContainText('7,000 letters');
  await expect.poll(() => recordedEvents(page)).toMatchObject([{ points: 7000 }, { points: 7000 }]);
  expect(requests.filter((url) => url.endsWith('genes.fa'))).toHaveLength(1);
});

/** Runs in the page: `liveFileCount` counts the sequence files that have not been garbage collected. */
function trackFiles() {
  const references = [];
  const { slice } = Blob.prototype;
  Blob.prototype.slice = function (...args) {
    references.push(new WeakRef(this));
    return slice.apply(this, args);
  };
  window.hasReadFile = () => references.length > 0;
  window.liveFileCount = () => new Set(references.flatMap((reference) => reference.deref() ?? [])).size;
}

async function liveFileCount(page) {
  await page.requestGC();
  return page.evaluate(() => liveFileCount());
}

test('an element frees its file when it gets another, and when it is removed', async ({ openPost, page, server }) => {
  await page.addInitScript(trackFiles);
  const element = await openPost('<chaos-game count="1M"></chaos-game>');
  for (const length of [10, 20, 30]) {
    server.pages.set(`/${length}.fa`, { body: 'G'.repeat(length) });
    await element.evaluate((element, url) => element.setAttribute('src', url), `${server.origin}/${length}.fa`);
    await expect.poll(() => pointsOf(element)).toBe(length);
  }
  await expect.poll(() => liveFileCount(page)).toBe(1);

  await element.evaluate((element) => element.remove());
  await expect.poll(() => liveFileCount(page)).toBe(0);
});

test('typing a long sequence keeps its last eight versions, and frees the rest', async ({ app, page }) => {
  await page.addInitScript(trackFiles);
  await app.open();
  await app.expandSection('Sequences');
  for (let length = 5001; length <= 5012; length++) {
    await app.field('Letters').fill('G'.repeat(length));
    await expect.poll(() => app.points()).toBe(length);
  }
  await expect.poll(() => liveFileCount(page)).toBe(8);

  for (let length = 5011; length >= 5005; length--) {
    await app.button('Undo').click();
    await expect.poll(() => app.points()).toBe(length);
  }
  await app.button('Undo').click();
  await expect(page.getByText('Paste its text again')).toBeVisible();
});

test('a finished figure gives its counts up for its neighbor, and plays them again for a new look', async ({
  openPost,
  app,
  page,
}) => {
  const style = 'style="width:300px"';
  const first = await openPost(
    `<chaos-game id="a" ${SEEDED_ATTRIBUTES} ${style}></chaos-game><chaos-game id="b" hidden ${style}></chaos-game>`,
  );
  const finishedIds = async () => (await recordedEvents(page)).map(({ id }) => id);
  await expect.poll(finishedIds).toEqual(['a']);
  await page.locator('#b').evaluate((element) => element.removeAttribute('hidden'));
  await expect.poll(finishedIds).toEqual(['a', 'b']);
  await app.expectPicture(SEEDED);

  await first.evaluate((element) => element.setAttribute('gamma', '2'));
  await app.expectPicture(`gamma=2&${SEEDED}`);
  await expect.poll(finishedIds).toEqual(['a', 'b', 'a']);
});

test('a file that arrives after `src` has changed is fetched again if it is wanted again', async ({
  openPost,
  page,
  server,
}) => {
  const firstRequest = new Promise((resolve) => page.route('**/a.fa', resolve, { times: 1 }));
  server.pages.set('/a.fa', { body: 'GATTACA' });
  await page.addInitScript(trackFiles);
  const setSrc = (name) =>
    element.evaluate((element, url) => element.setAttribute('src', url), `${server.origin}/${name}`);
  const element = await openPost(`<chaos-game src="${server.origin}/a.fa"></chaos-game>${TALL_SPACER}`);
  const route = await firstRequest;

  await scrollAway(page, element);
  await setSrc('b.fa');
  await route.continue();
  await expect.poll(() => page.evaluate(() => hasReadFile())).toBe(true);
  await expect.poll(() => liveFileCount(page)).toBe(0);

  await setSrc('a.fa');
  await scrollBack(page);
  await expect.poll(() => pointsOf(element)).toBe(7);
});

for (const colorScheme of ['light', 'dark']) {
  test(`a ${colorScheme} post is not laid out again for each figure as it loads`, async ({ openPost, page }) => {
    const figureCount = 100;
    const figure = `<chaos-game ${SEEDED_ATTRIBUTES} controls="r" style="padding-bottom:20px"></chaos-game>`;
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable');

    await openPost(`<div style="color-scheme:${colorScheme};color:CanvasText">${figure.repeat(figureCount)}</div>`);
    await expect.poll(() => recordedEvents(page)).not.toHaveLength(0);

    const { metrics } = await session.send('Performance.getMetrics');
    const layoutCount = metrics.find(({ name }) => name === 'LayoutCount').value;
    expect(layoutCount).toBeGreaterThan(0);
    expect(layoutCount).toBeLessThan(figureCount);
  });
}
