// Sequences as the dice: typed, opened, pointed at, shared and embedded.
import { gzipSync } from 'node:zlib';
import { events, expect, pointsOf, test } from './support/post.js';

/** Longer than a link holds, and than a chunk of a file. */
const LONG = 'GATTACAGGC'.repeat(120_000);
const FASTA = `>made up\n${LONG.replace(/.{60}/g, '$&\n')}\n>short\nNNAAA\n`;

/** Moves the mouse to a place in the k-mer grid, from its top left. The grid fills the stage's shorter side. */
async function pointAt(page, x, y) {
  const box = await page.locator('.stage').first().boundingBox();
  const side = Math.min(box.width, box.height);
  await page.mouse.move(box.x + box.width / 2 + (x - 0.5) * side, box.y + box.height / 2 + (y - 0.5) * side);
}

test('typed letters live in the link, and pointing names a word and its count', async ({ app, page }) => {
  await app.open('n=5&rule=no-repeat');
  await page.getByText('Sequences', { exact: true }).click();
  await app.field('Letters').fill('GATTACA\ngaNta');
  await expect.poll(() => app.link()).toBe('sequence=gattacaganta');
  await expect(page.getByText('11 letters, and 1 skipped')).toBeVisible();
  await app.type('Word length', '2');
  await app.expectPicture('kmer=2&sequence=gattacaganta');
  // G then A: the top right quarter of the bottom left quarter.
  await pointAt(page, 3 / 8, 5 / 8);
  await expect(page.locator('.word')).toHaveText('GA · 2 times');
  await page.getByRole('slider', { name: 'Ratio slider' }).fill('0.6');
  await expect.poll(() => app.link()).toBe('r=0.6&sequence=gattacaganta');
  await expect(page.locator('.error:not(:empty)')).toHaveCount(0);
});

test('a gzipped file is played to its end, and Share says that it must go with the post', async ({ app, page }) => {
  await app.open();
  await app.drop('My genes.fa.gz', Buffer.concat([gzipSync(FASTA.slice(0, 1000)), gzipSync(FASTA.slice(1000))]));
  await expect.poll(() => app.points()).toBe(LONG.length + 3);
  await app.type('Word length', '2');
  await pointAt(page, 1 / 8, 7 / 8);
  await expect(page.locator('.word')).toHaveText('AA · 2 times');
  await app.button('Share').click();
  await expect(page.getByRole('dialog')).toContainText('the file must go with the post');
  await expect(app.field('Snippet')).toHaveValue(/<chaos-game link="[^"]*kmer=2[^"]*" src="My%20genes.fa"/);
  await page.reload();
  await expect(page.getByText('Open my-genes.fa.gz to see this figure.')).toBeVisible();
});

test('the reading of a file can be cancelled', async ({ app, page }) => {
  await app.open('n=5');
  const member = gzipSync('ACGT'.repeat(5e6));
  await app.drop('huge.gz', Buffer.concat(Array(200).fill(member)));
  await expect(page.getByRole('progressbar', { name: 'Reading huge.gz' })).toBeVisible();
  await app.button('Cancel').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  expect(await app.link()).toBe('n=5');
});

test('step mode follows the letters, and stops with them', async ({ app, page }) => {
  await app.open('sequence=gna');
  await app.button('Step by step').click();
  await app.button('Next letter').click();
  await expect(page.locator('.narration').first()).toContainText('Jump 1: the sequence picked corner G.');
  await app.button('Next letter').click();
  await app.button('Next letter').click();
  await expect(page.locator('.narration').first()).toContainText(/Jump 2.*corner A. After a break.*last jump/);
  await expect.poll(() => app.link()).toContain('step=2');
});

test('an element plays the file at its src, and says when there is none', async ({ post, app, page, server }) => {
  server.pages.set('/long.fa', { body: FASTA });
  server.pages.set('/short.txt', { body: 'GATTACA' });
  const element = await post(`<chaos-game id="a" link="kmer=3" src="${server.origin}/long.fa"></chaos-game>`);
  await expect.poll(() => events(page)).toEqual([{ type: 'done', id: 'a', points: LONG.length + 3 }]);
  await element.evaluate((element, src) => element.setAttribute('src', src), `${server.origin}/short.txt`);
  await app.expectPicture('kmer=3&sequence=gattaca');
  await element.evaluate((element) => Object.assign(element, { value: 'kmer=1&count=5' }));
  await expect.poll(() => pointsOf(element)).toBe(5);
  await element.evaluate((element, src) => element.setAttribute('src', src), `${server.origin}/gone.fa`);
  await expect.poll(async () => (await events(page)).at(-1)).toMatchObject({ type: 'error', key: 'src' });
  await expect(page.getByRole('alert')).toContainText('404');
});
