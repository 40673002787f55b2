// Exports run in a worker of their own, and never wait on the page's thread.
import { chooseFormat, downloadExport } from './support/export-dialog.js';
import { expect, test } from './support/fixtures.js';
import { GENOME_FASTA, GENOME_LETTERS } from './support/genome.js';

function rowCount(csv) {
  return csv.toString().trim().split('\n').length - 1;
}

async function openGenome(app) {
  await app.open();
  await app.drop('genome.fa', GENOME_FASTA);
  await expect.poll(() => app.points()).toBe(GENOME_LETTERS);
}

async function setCount(app, count) {
  await app.expandAllSections();
  await app.type('Count', count);
}

function disableWorkers() {
  window.Worker = undefined;
}

for (const hasWorkers of [true, false]) {
  test(`CSV and SVG read a long file ${hasWorkers ? 'with' : 'without'} workers`, async ({ app, page }) => {
    if (!hasWorkers) await page.addInitScript(disableWorkers);
    await openGenome(app);
    await setCount(app, '600k');
    await app.button('Export').click();

    expect(rowCount(await downloadExport(app, 'CSV', 500, 500))).toBe(600_000);
    const svg = await downloadExport(app, 'SVG', 500, 500);
    expect(svg.toString().match(/h1/g)).toHaveLength(600_000);
    const png = await downloadExport(app, 'PNG', 500, 300);
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([500, 300]);
  });
}

test('a long sequence with no count exports as many points as the dialog says', async ({ app, page }) => {
  await openGenome(app);
  await app.button('Export').click();
  expect(rowCount(await downloadExport(app, 'CSV', 500, 500))).toBe(1_000_000);
  await expect(page.getByRole('dialog')).toContainText('first 1 million points');
});

/** Runs in the page: `mainThreadBytes` gives the size of the page's own wasm memory, which never shrinks. */
function exposeMainThreadMemory() {
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...args) => {
    const instance = await instantiate(...args);
    window.mainThreadBytes = () => instance.exports.memory.buffer.byteLength;
    return instance;
  };
}

test("an export takes none of the page's own memory, and its worker ends with it", async ({ app, page }) => {
  await page.addInitScript(exposeMainThreadMemory);
  await app.open('n=5&count=600k');
  await app.button('Export').click();
  const poolSize = page.workers().length;
  const bytesBefore = await page.evaluate(() => mainThreadBytes());

  const csv = await downloadExport(app, 'CSV', 500, 500);
  const bytesAfter = await page.evaluate(() => mainThreadBytes());
  expect(bytesAfter - bytesBefore).toBeLessThan(csv.length / 4);
  await expect.poll(() => page.workers().length).toBe(poolSize);
});

test('a browser without WebCodecs is told so', async ({ app, page }) => {
  await page.addInitScript(() => delete window.VideoEncoder);
  await app.open('count=1k');
  await app.button('Export').click();
  await chooseFormat(page, 'Video');
  await app.button('Download').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('lacks WebCodecs');
});

test('a build-up is exported from a file whose first letter comes after more than the cache holds', async ({ app }) => {
  await app.open();
  await app.drop('chromosome.fa', `>made up\n${'N'.repeat(17e6)}GATTACA\n`);
  await expect.poll(() => app.points()).toBe(7);
  await app.button('Export').click();
  const gif = await downloadExport(app, 'GIF', 60, 60);
  expect(gif.subarray(0, 6).toString()).toBe('GIF89a');
});
