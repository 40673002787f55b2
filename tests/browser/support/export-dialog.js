// Downloads files from the playground's Export dialog.
import { readFileSync } from 'node:fs';

const EXPORT_TIMEOUT_MS = 80_000;

const PRODUCTS = { 'A picture': ['PNG', 'SVG'], 'A clip': ['GIF', 'Video'], Data: ['CSV', 'PLY', 'IFS'] };

/** Chooses what to make, and then the format. */
export async function chooseFormat(page, format) {
  const product = Object.keys(PRODUCTS).find((name) => PRODUCTS[name].includes(format));
  for (const name of [product, format]) await page.getByRole('radio', { name, exact: true }).check();
}

/** Fills in the dialog, which must be open, and returns the bytes of the downloaded file. */
export async function downloadExport(app, format, width, height) {
  const { page } = app;
  await chooseFormat(page, format);
  await page.getByLabel('Width').fill(`${width}`);
  await page.getByLabel('Height').fill(`${height}`);

  const downloadEvent = page.waitForEvent('download', { timeout: EXPORT_TIMEOUT_MS });
  await app.button('Download').click();
  const download = await downloadEvent;
  return readFileSync(await download.path());
}
