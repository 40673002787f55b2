// The Share dialog: a snippet to copy for each kind of site, beside a live preview of the embedded figure.
import { backdrop, catalog, readSettings, type Settings } from '#core';
import { html, setText } from '../../dom/build.ts';
import { makePng } from '../../picture/poster.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { registeredFile } from '../../worker/sequence-files.ts';
import { copyButton } from '../buttons/copy-button.ts';
import { type Dialog, showDialog } from '../dialog/dialog.ts';
import { checkbox, radioGroup } from '../dialog/inputs.ts';
import { downloadControls } from '../export/download-controls.ts';
import { exportLink } from '../export/export-link.ts';
import { baseFileName } from '../export/file-name.ts';
import { controlPicker } from './control-picker.ts';
import { isLocalFile, PICTURE_SIZE, type SharedFigure, SNIPPET_FORMATS, type SnippetFormat } from './snippets.ts';
import { themePicker } from './theme-picker.ts';

const LOCAL_FILE_NOTE =
  'This page is a file on your disk. For others to see these, put it and chaos-game.js on a site.';

export function showShare(viewer: Viewer): void {
  showDialog({ title: 'Share this figure', className: 'share' }, (dialog) => shareContent(viewer, dialog));
}

function shareContent(viewer: Viewer, dialog: Dialog): HTMLElement[] {
  const { settings } = viewer.model;
  const fileName = sequenceFileName(settings);
  const pictureName = `${baseFileName(settings)}.png`;
  // A URL cannot hold a sequence file.
  const formats = SNIPPET_FORMATS.filter(({ kind }) => !fileName || kind === 'element' || kind === 'picture');
  let format = formats[0] as SnippetFormat;
  let wantsFallback = false;

  const formatPicker = radioGroup('Where it is going', formats, (selected) => {
    format = selected;
    update();
  });
  const description = html('p', { class: 'aside' });
  const controls = controlPicker(settings, update);
  const theme = themePicker(settings, update);
  const fallback = fallbackOption((isChecked) => {
    wantsFallback = isChecked;
    update();
  });
  const snippet = html('textarea', { readonly: true, spellcheck: 'false', 'aria-label': 'Snippet' });
  snippet.addEventListener('focus', () => snippet.select());
  const copy = copyButton('Copy', () => snippet.value);
  copy.classList.add('primary');
  const pictureAdvice = html('p', { class: 'aside' });
  const savePicture = pictureDownload(viewer, dialog, pictureAdvice);
  const sequenceAdvice = html('span');
  const preview = html('chaos-game', { alt: 'A preview of the figure' });

  function sharedFigure(): SharedFigure {
    const { kind } = format;
    const controlNames = controls.element.hidden ? [] : controls.checkedNames();
    const themeChange = kind === 'iframe' ? { theme: theme.selectedTheme() } : {};
    const { link } = readSettings(settings.link, { controls: controlNames.join(), ...themeChange });
    const hasPicture = kind === 'picture' || (kind === 'element' && wantsFallback);
    const alt = altText(settings);
    return { link, alt, controls: controlNames, fileName, pictureName: hasPicture ? pictureName : undefined };
  }

  function update(): void {
    const { kind, fileLocation = 'beside your post' } = format;
    setText(description, format.description);
    setText(pictureAdvice, `Put ${pictureName} ${fileLocation}.`);
    if (fileName) setText(sequenceAdvice, `Put ${fileName} ${fileLocation}, where the snippet’s src looks for it.`);
    controls.element.hidden = kind !== 'element' && kind !== 'iframe';
    theme.element.hidden = kind !== 'iframe';
    fallback.hidden = kind !== 'element';

    const figure = sharedFigure();
    savePicture.hidden = figure.pictureName === undefined;
    snippet.value = format.write(figure);
    if (preview.getAttribute('link') !== figure.link) preview.setAttribute('link', figure.link);
  }
  update();

  const snippetColumn = html(
    'div',
    { class: 'snippet-column' },
    fileName && sequenceFileNote(sequenceAdvice),
    description,
    controls.element,
    theme.element,
    fallback,
    snippet,
    html('div', { class: 'inputs' }, copy),
    savePicture,
    isLocalFile() && html('p', { class: 'aside' }, LOCAL_FILE_NOTE),
  );
  return [formatPicker, snippetColumn, html('div', {}, preview)];
}

function fallbackOption(onChange: (isChecked: boolean) => void): HTMLElement {
  const option = checkbox({ label: 'Show a picture', isChecked: false, onChange });
  const legend = html('legend', {}, 'In feeds, and until it loads');
  return html('fieldset', {}, legend, html('div', { class: 'inputs' }, option));
}

/** The button that saves the PNG to which a snippet refers, and the advice on where to put it. */
function pictureDownload(viewer: Viewer, dialog: Dialog, advice: HTMLElement): HTMLElement {
  const { isTransparent } = backdrop(viewer.model.settings.link, 'light');
  const link = exportLink(viewer, { isTransparent });
  const button = { label: 'Save the picture', isPrimary: false };
  return html(
    'div',
    { class: 'picture-download' },
    ...downloadControls(viewer, dialog, (operation) => makePng(link, PICTURE_SIZE, operation), button),
    advice,
  );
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

function sequenceFileNote(advice: HTMLElement): HTMLElement {
  return html(
    'p',
    {},
    html('strong', {}, 'This sequence does not fit in a link, so the file must go with the post.'),
    ' ',
    advice,
    ' It must be FASTA or plain text, and not gzipped.',
  );
}
