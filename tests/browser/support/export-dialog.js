// Downloads files from the playground's Export dialog.
import { readFileSync } from 'node:fs';

const EXPORT_TIMEOUT_MS = 80_000;

/** Fills in the dialog, which must be open, and returns the bytes of the downloaded file. */
export async function downloadExport(app, format, width, height) {
  const { page } = app;
  await page.getByRole('radio', { name: format, exact: true }).check();
  await page.getByLabel('Width').fill(`${width}`);
  await page.getByLabel('Height').fill(`${height}`);

  const downloadEvent = page.waitForEvent('download', { timeout: EXPORT_TIMEOUT_MS });
  await app.button('Download').click();
  const download = await downloadEvent;
  return readFileSync(await download.path());
}
