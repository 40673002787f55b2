// Takes snippets and pictures from the playground's Share dialog, which must be open.
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';

/** Selects a tab, and returns its snippet. */
export async function selectSnippet(page, tab) {
  await page.getByRole('radio', { name: tab }).check();
  return page.getByLabel('Snippet').inputValue();
}

export function checkAllControls(page) {
  const checkboxes = page.getByRole('group', { name: 'Let readers change' }).getByRole('checkbox');
  return checkboxes.evaluateAll((inputs) => {
    for (const input of inputs) if (!input.checked) input.click();
  });
}

/** Returns the name and the bytes of the downloaded file. */
export async function savePicture(app) {
  const downloadEvent = app.page.waitForEvent('download');
  await app.button('Save the picture').click();
  const download = await downloadEvent;
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** The HTML that React renders on a server for a snippet in MDX, whose tags are JSX. */
export function renderMdx(snippet) {
  const { code } = transformSync(snippet, { loader: 'jsx', jsxFactory: 'createElement', jsxSideEffects: true });
  return renderToStaticMarkup(new Function('createElement', `return ${code}`)(createElement));
}
