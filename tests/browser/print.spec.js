// Printing: figures that were passed or never seen, those that play files, and the shape of a figure on paper.
import { GENOME_FASTA, GENOME_LETTERS } from './support/genome.js';
import { expect, recordedEvents, test } from './support/post.js';

const TALL_SPACER = '<div style="height:9000px"></div>';

/** Prints the page, and leaves it styled as on paper. */
async function print(page) {
  await page.pdf();
  await page.emulateMedia({ media: 'print' });
}

function genomeFigure(server, children = '') {
  server.pages.set('/genome.fa', { body: GENOME_FASTA });
  return `<chaos-game src="${server.origin}/genome.fa" kmer="2" style="width:320px">${children}</chaos-game>`;
}

test('a figure that was scrolled past prints as the reader left it', async ({ openPost, app, page }) => {
  await openPost(`<chaos-game n="5" controls="r" style="width:400px"></chaos-game>${TALL_SPACER}`);
  await expect.poll(() => recordedEvents(page)).toHaveLength(1);
  await app.type('Ratio', '0.6');
  await expect.poll(() => recordedEvents(page)).toHaveLength(2);
  const hash = await app.hash();

  await page.evaluate(() => scrollTo(0, 9000));
  await expect(app.canvas).toHaveJSProperty('width', 1);
  await print(page);
  expect(await app.hash()).toBe(hash);
});

test('a hundred unseen figures all print, within one budget of pixels', async ({ openPost, page }) => {
  await openPost(TALL_SPACER + '<chaos-game n="3" count="100k"></chaos-game>'.repeat(100));
  await expect(page.locator('canvas')).toHaveCount(100);
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));

  const measure = (canvases) =>
    canvases.map((canvas) => ({ ink: inkOf(canvas), pixels: canvas.width * canvas.height }));
  const figures = await page.locator('canvas').evaluateAll(measure);
  expect(figures.filter(({ ink }) => ink < 0.02)).toEqual([]);
  expect(figures.reduce((sum, { pixels }) => sum + pixels, 0)).toBeLessThan(1.01 * 2 ** 25);
});

test('an unseen figure prints the whole of a file that another has loaded', async ({ openPost, app, page, server }) => {
  await openPost(genomeFigure(server) + TALL_SPACER + genomeFigure(server));
  await expect.poll(() => recordedEvents(page)).toMatchObject([{ type: 'done', points: GENOME_LETTERS }]);

  await print(page);
  expect(await app.hash(page.locator('canvas').last())).toBe(await app.hash());
});

test('an unseen figure whose file is too long to be in memory prints a note', async ({ openPost, page, server }) => {
  const figure = genomeFigure(server);
  server.pages.set('/genome.fa', { body: GENOME_FASTA.repeat(5) });
  await openPost(figure + TALL_SPACER + figure);
  await expect.poll(() => recordedEvents(page)).toHaveLength(1);

  await print(page);
  await expect(page.locator('chaos-game').last().getByText('To print it, scroll to it')).toBeVisible();
});

test('a lone unseen figure with a file prints its fallback or a note, and no error', async ({
  openPost,
  page,
  server,
}) => {
  const fallback = `<img src="${server.site}preview.png" width="320" height="168" alt="">`;
  await openPost(TALL_SPACER + genomeFigure(server) + genomeFigure(server, fallback));
  await expect(page.locator('canvas')).toHaveCount(2);
  const [plain, withFallback] = await page.locator('chaos-game').all();

  await print(page);
  await expect(plain.getByText('This figure plays genome.fa')).toBeVisible();
  await expect(withFallback.locator('img')).toBeVisible();
  await expect(withFallback.getByText('This figure plays')).toBeHidden();
  expect(await recordedEvents(page)).toEqual([]);

  await page.emulateMedia({ media: 'screen' });
  await plain.scrollIntoViewIfNeeded();
  await expect(plain.getByText('This figure plays')).toBeHidden();
  await expect.poll(async () => (await recordedEvents(page))[0]).toMatchObject({ points: GENOME_LETTERS });
});

/** The width of the stage over its height, on the screen and then on a narrow sheet of paper. */
async function ratiosOnScreenAndPaper(app) {
  const ratio = async () => {
    const { width, height } = await app.stage.boundingBox();
    return width / height;
  };
  const onScreen = await ratio();
  await print(app.page);
  await app.page.setViewportSize({ width: 780, height: 1100 });
  return { onScreen, onPaper: await ratio() };
}

test('the playground prints its figure in the shape that it has on the screen', async ({ app, page }) => {
  await page.setViewportSize({ width: 1400, height: 800 });
  await app.open();
  const { onScreen, onPaper } = await ratiosOnScreenAndPaper(app);
  expect(onPaper).toBeCloseTo(onScreen, 2);
  expect((await app.stage.boundingBox()).width).toBe(780);
  await expect(page.locator('#panel')).toBeHidden();
});

test('an element of fixed height prints its figure in shape too', async ({ openPost, app, page }) => {
  await openPost('<chaos-game count="1k" style="height:300px"></chaos-game>');
  await expect.poll(() => recordedEvents(page)).toHaveLength(1);
  const { onScreen, onPaper } = await ratiosOnScreenAndPaper(app);
  expect(onPaper).toBeCloseTo(onScreen, 1);
});
