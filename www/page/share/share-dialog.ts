// The Share dialog: a snippet to copy for each kind of site, beside a live preview of the embedded figure.
import { catalog, type Settings } from '#core';
import { html, setText } from '../../dom/build.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { registeredFile } from '../../worker/sequence-files.ts';
import { actionButton } from '../buttons/action-button.ts';
import { copyButton } from '../buttons/copy-button.ts';
import { showDialog } from '../dialog/dialog.ts';
import { radioGroup } from '../dialog/inputs.ts';
import { showExport } from '../export/export-dialog.ts';
import { controlPicker } from './control-picker.ts';
import { isLocalFile, SNIPPET_FORMATS, type SnippetFormat } from './snippets.ts';

const LOCAL_FILE_NOTE =
  'This page is a file on your disk. For others to see these, put it and chaos-game.js on a site.';

export function showShare(viewer: Viewer): void {
  showDialog({ title: 'Share this figure', className: 'share' }, () => shareContent(viewer));
}

function shareContent(viewer: Viewer): HTMLElement[] {
  const { settings } = viewer.model;
  const fileName = sequenceFileName(settings);
  const formats = SNIPPET_FORMATS.filter(({ supportsSequenceFile }) => !fileName || supportsSequenceFile);
  let format = formats[0] as SnippetFormat;

  const formatPicker = radioGroup('Where it is going', formats, (selected) => {
    format = selected;
    update();
  });
  const description = html('p', { class: 'aside' });
  const controls = controlPicker(settings, update);
  const snippet = html('textarea', { readonly: true, spellcheck: 'false', 'aria-label': 'Snippet' });
  snippet.addEventListener('focus', () => snippet.select());
  const copy = copyButton('Copy', () => snippet.value);
  copy.classList.add('primary');
  const savePng = actionButton('download', 'Save the picture', () => showExport(viewer));
  const preview = html('chaos-game', { link: settings.link, alt: 'A preview of the figure' });

  function update(): void {
    const controlNames = format.hasControls ? controls.checkedNames() : [];
    setText(description, format.description);
    controls.element.hidden = !format.hasControls;
    savePng.hidden = !format.needsPng;
    snippet.value = format.write({ link: settings.link, alt: altText(settings), controls: controlNames, fileName });

    const attribute = controlNames.join(' ');
    if (preview.getAttribute('controls') !== attribute) preview.setAttribute('controls', attribute);
  }
  update();

  const snippetColumn = html(
    'div',
    { class: 'snippet-column' },
    fileName && sequenceFileNote(fileName),
    description,
    controls.element,
    snippet,
    html('div', { class: 'inputs' }, copy, savePng),
    isLocalFile() && html('p', { class: 'aside' }, LOCAL_FILE_NOTE),
  );
  return [formatPicker, snippetColumn, html('div', {}, preview)];
}

function altText({ preset }: Settings): string {
  const title = catalog().presets.find(({ name }) => name === preset)?.title;
  return title ? `${title}, drawn by the chaos game` : 'A fractal drawn by the chaos game';
}

/** The name that the sequence's file has on the user's disk, once it is decompressed. The link may use another. */
function sequenceFileName({ sequence }: Settings): string | undefined {
  if (!sequence?.file) return undefined;
  const blob = registeredFile(sequence.file)?.blob;
  return blob instanceof File ? blob.name.replace(/\.gz$/i, '') : sequence.file;
}

function sequenceFileNote(fileName: string): HTMLElement {
  return html(
    'p',
    {},
    html('strong', {}, 'This sequence does not fit in a link, so the file must go with the post.'),
    ` Put ${fileName} beside your post, where the snippet’s src looks for it.`,
    ' It must be FASTA or plain text, and not gzipped.',
  );
}
