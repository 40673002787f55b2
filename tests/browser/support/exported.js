import { readFileSync } from 'node:fs';

/** The file that the open Export dialog gives. */
export async function exported(app, format, width, height) {
  const { page } = app;
  await page.getByRole('radio', { name: format, exact: true }).check();
  await page.getByLabel('Width').fill(`${width}`);
  await page.getByLabel('Height').fill(`${height}`);
  const [download] = await Promise.all([
    page.waitForEvent('download', { timeout: 80_000 }),
    app.button('Download').click(),
  ]);
  return readFileSync(await download.path());
}
