// The Share dialog: this figure as a link, an element, an iframe and a Markdown image.
import { catalog, readSettings } from '#core';
import { html, uniqueId } from '../../dom/build.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { copyButton } from '../action/copy.ts';
import { showDialog } from '../dialog/dialog.ts';
import { FILE_NAME } from '../files/export.ts';
import { addressOf, addressToShare } from '../history/address.ts';

function quoted(text: string): string {
  return `"${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
}

function snippet(label: string, about: string, text: string): HTMLElement {
  const field = html(
    'textarea',
    { id: uniqueId(), readonly: true, rows: Math.min(1 + (text.length >> 6), 5), spellcheck: 'false' },
    text,
  );
  field.addEventListener('focus', () => field.select());
  const copy = copyButton('Copy', () => text);
  copy.setAttribute('aria-label', `Copy ${label}`);
  return html(
    'div',
    { class: 'snippet' },
    html('div', {}, html('label', { for: field.id }, label), html('p', {}, about)),
    copy,
    field,
  );
}

export function showShare(viewer: Viewer): void {
  const { link, preset, fields } = viewer.model.settings;
  const colors = fields.palette ? '' : ' Until you pick a palette, it follows the post’s light or dark theme.';
  const title = catalog().presets.find(({ name }) => name === preset)?.title;
  const alt = title ? `${title}, drawn by the chaos game` : 'A fractal drawn by the chaos game';
  const address = addressToShare(link);
  const isOnDisk = location.protocol === 'file:';
  const script = isOnDisk ? 'chaos-game.js' : new URL('chaos-game.js', location.href).href;
  // The size is in the markup, so that the post does not move when the script arrives.
  const size = 'width:100%;aspect-ratio:4/3';
  const element = `<chaos-game link=${quoted(isOnDisk ? link : address)} alt=${quoted(alt)} style="display:block;${size}"></chaos-game>`;
  const bare = addressOf(readSettings(link, ['bare', 'on']).link);

  showDialog('Share this figure', () => [
    isOnDisk &&
      html(
        'p',
        { class: 'aside' },
        'This page is a file on your disk. For others to see these, put it and chaos-game.js on a site.',
      ),
    snippet('Link', 'Opens the figure here, with all its controls.', address),
    snippet(
      'Element',
      `A live figure in your post. Add controls="r rule", and some height, to let readers play.${colors}`,
      `<script type="module" src=${quoted(script)}></script>\n${element}`,
    ),
    snippet(
      'Iframe',
      'For platforms that strip scripts.',
      `<iframe src=${quoted(bare)} title=${quoted(alt)} loading="lazy" allow="fullscreen" style="border:0;${size}"></iframe>`,
    ),
    snippet(
      'Markdown',
      'A picture that links here. Export the PNG, and put it beside your post.',
      `[![${alt}](${FILE_NAME}.png)](${address.replaceAll('(', '%28').replaceAll(')', '%29')})`,
    ),
  ]);
}
