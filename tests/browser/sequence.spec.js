// Games whose choices come from a sequence of letters: typed, dropped as a file, or fetched by an element.
import { gzipSync } from 'node:zlib';
import { centerOf } from './support/pointer.js';
import { expect, pointsOf, recordedEvents, test } from './support/post.js';

/** Too long to go in a link, and longer than one chunk of a file. */
const LONG_SEQUENCE = 'GATTACAGGC'.repeat(120_000);
const FASTA = `>made up\n${LONG_SEQUENCE.replace(/.{60}/g, '$&\n')}\n>short\nNNAAA\n`;
/** The second record adds three points, since N is skipped. */
const FASTA_POINTS = LONG_SEQUENCE.length + 3;

/** Hovers over the k-mer grid, at fractions of its side from the top left. It fills the stage's shorter side. */
async function hoverOverGrid(app, x, y) {
  const { width, height } = await app.stage.boundingBox();
  const side = Math.min(width, height);
  const [centerX, centerY] = await centerOf(app.stage);
  await app.page.mouse.move(centerX + (x - 0.5) * side, centerY + (y - 0.5) * side);
}

test('typed letters go into the link, and hovering shows a k-mer and its count', async ({ app, page }) => {
  await app.open('n=5&rule=no-repeat');
  await app.expandSection('Sequences');
  await app.field('Letters').fill('GATTACA\ngaNta');
  await app.expectLink('sequence=gattacaganta');
  await expect(page.getByText('11 letters, and 1 skipped')).toBeVisible();

  await app.type('Word length', '2');
  await app.expectPicture('kmer=2&sequence=gattacaganta');
  // G then A is the top right quarter of the bottom left quarter.
  await hoverOverGrid(app, 3 / 8, 5 / 8);
  await expect(page.locator('.word')).toHaveText('GA · 2 times');

  await page.getByRole('slider', { name: 'Ratio slider' }).fill('0.6');
  await app.expectLink('r=0.6&sequence=gattacaganta');
  await expect(app.errors).toHaveCount(0);
});

test('a gzipped file is played to its end, and Share and a reload ask for the file', async ({ app, page }) => {
  const twoMemberGzip = Buffer.concat([gzipSync(FASTA.slice(0, 1000)), gzipSync(FASTA.slice(1000))]);
  await app.open();
  await app.drop('My genes.fa.gz', twoMemberGzip);
  await expect.poll(() => app.points()).toBe(FASTA_POINTS);

  await app.type('Word length', '2');
  await hoverOverGrid(app, 1 / 8, 7 / 8);
  await expect(page.locator('.word')).toHaveText('AA · 2 times');

  await app.button('Share').click();
  await expect(page.getByRole('dialog')).toContainText('the file must go with the post');
  await expect(app.field('Snippet')).toHaveValue(/<chaos-game link="[^"]*kmer=2[^"]*" src="\.\/My%20genes.fa"/);

  await page.reload();
  await expect(page.getByText('Open my-genes.fa.gz to see this figure.')).toBeVisible();
});

test('reading a large file can be cancelled', async ({ app, page }) => {
  await app.open('n=5');
  // Four billion letters in all.
  const gzipMember = gzipSync('ACGT'.repeat(5e6));
  await app.drop('huge.gz', Buffer.concat(Array(200).fill(gzipMember)));
  await expect(page.getByRole('progressbar', { name: 'Reading huge.gz' })).toBeVisible();

  await app.button('Cancel').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  expect(await app.link()).toBe('n=5');
});

test('step mode makes one jump for each letter, and stops at the last', async ({ app, page }) => {
  const narration = page.locator('.narration').first();
  await app.open('sequence=gna');
  await app.button('Step by step').click();

  await app.button('Next letter').click();
  await expect(narration).toContainText('Jump 1: the sequence picked corner G.');

  await app.button('Next letter').click();
  await app.button('Next letter').click();
  await expect(narration).toContainText(/Jump 2.*corner A. After a break.*last jump/);
  await expect.poll(() => app.link()).toContain('step=2');
});

test('an element plays the file at its `src`, and reports a missing one', async ({ openPost, app, page, server }) => {
  server.pages.set('/long.fa', { body: FASTA });
  server.pages.set('/short.txt', { body: 'GATTACA' });
  const element = await openPost(`<chaos-game id="a" link="kmer=3" src="${server.origin}/long.fa"></chaos-game>`);
  const setSrc = (path) => element.evaluate((element, url) => element.setAttribute('src', url), server.origin + path);
  await expect.poll(() => recordedEvents(page)).toEqual([{ type: 'done', id: 'a', points: FASTA_POINTS }]);

  await setSrc('/short.txt');
  await app.expectPicture('kmer=3&sequence=gattaca');

  await element.evaluate((element) => {
    element.value = 'kmer=1&count=5';
  });
  await expect.poll(() => pointsOf(element)).toBe(5);

  await setSrc('/gone.fa');
  const lastEvent = async () => (await recordedEvents(page)).at(-1);
  await expect.poll(lastEvent).toMatchObject({ type: 'error', key: 'src' });
  await expect(page.getByRole('alert')).toContainText('404');
});

test('a dropped GenBank block is played without its numbers, and an alignment is refused', async ({ app, page }) => {
  await app.open('n=5');
  await app.drop('block.txt', Buffer.from('ORIGIN\n        1 gattacagat\n       11 taca\n//\n'));
  await app.expectLink('sequence=gattacagattaca');

  await app.drop('pair.txt', Buffer.from('2 4\nrat       ACGT\nbat       ACGA\n'));
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('PHYLIP');
});

test('an element reads numbered letters at its `src`, and refuses what it would misread', async ({
  openPost,
  app,
  page,
  server,
}) => {
  // The fifth line is short and ends in a digit, as in a column of numbers.
  server.pages.set('/numbered.txt', { body: 'gatt 4\nacag 8\natta 12\ncacc 16\nggtt 20\n' });
  const element = await openPost(`<chaos-game link="kmer=3" src="${server.origin}/numbered.txt"></chaos-game>`);
  await app.expectPicture('kmer=3&sequence=gattacagattacaccggtt');

  const refusals = [
    ['/title.pir', '>DL;one\nA tag\nGATTACA*\n', 'PIR'],
    ['/pair.aln', 'CLUSTAL W\n\nrat ACGT\nbat ACGA\n', 'Clustal'],
    ['/block.txt', 'ORIGIN\n        1 gattacagat\n//\n', 'Line 1: “ORIGIN”'],
    ['/reads.fq', '@one\nACGT\n+\nIIII\n', 'FASTA or plain text'],
  ];
  for (const [path, body, message] of refusals) {
    server.pages.set(path, { body });
    await element.evaluate((element, url) => element.setAttribute('src', url), server.origin + path);
    await expect(page.getByRole('alert')).toContainText(message);
  }
});

test('letters that are also shortcuts can be typed', async ({ app }) => {
  await app.open();
  await app.expandSection('Sequences');
  await app.field('Letters').pressSequentially('gat tacA');
  await app.expectLink('sequence=gattaca');
});
