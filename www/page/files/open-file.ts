// Files that are dropped, pasted or picked: our own PNGs, Fractint's .ifs files, tables of maps, and sequences.
import { isSequence, linkInPng, looksLikeIfs, readSettings, readTable } from '#core';
import { html } from '../../dom/build.ts';
import { messageOf } from '../../dom/format.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { showDialog } from '../dialog/dialog.ts';
import { openSequence } from '../sequence/open.ts';
import { openIfs } from './open-ifs.ts';
import { isField, isForOpening } from './pasted-text.ts';
import { offerReadings } from './readings.ts';

/** A longer table or .ifs file is refused. */
const MOST_BYTES_READ = 8 << 20;

/** Other programs move the link from before the pixels to after them. */
async function withEnd(file: File): Promise<Uint8Array> {
  return new Uint8Array(await new Blob([file.slice(0, MOST_BYTES_READ), file.slice(-(1 << 20))]).arrayBuffer());
}

async function openFile(viewer: Viewer, file: File): Promise<void> {
  try {
    const bytes = new Uint8Array(await file.slice(0, MOST_BYTES_READ).arrayBuffer());
    const isImage = file.type.startsWith('image/') || /\.png$/i.test(file.name) || bytes[0] === 0x89;
    if (isImage) viewer.model.load(readSettings(linkInPng(await withEnd(file))), 'file');
    else if (!/\.ifs$/i.test(file.name) && isSequence(bytes)) await openSequence(viewer, file);
    else if (/\.ifs$/i.test(file.name) || looksLikeIfs(bytes)) openIfs(viewer, file.name, bytes);
    else offerReadings(viewer, file.name, readTable(bytes));
  } catch (error) {
    showDialog(
      'That file did not open',
      () => [html('p', { role: 'alert' }, `${file.name}: ${messageOf(error)}`)],
      'narrow',
    );
  }
}

export function pickFile(viewer: Viewer): void {
  // iOS may forget an input that is not in the document while its picker is open.
  document.querySelector('body > [type=file]')?.remove();
  const input = document.body.appendChild(html('input', { type: 'file', hidden: true }));
  input.addEventListener('change', () => input.files?.[0] && openFile(viewer, input.files[0]));
  input.click();
}

export function acceptFiles(viewer: Viewer): void {
  const take = (event: Event, data: DataTransfer | null): void => {
    // Text comes first, since a spreadsheet also copies a picture of its cells.
    const text = data?.getData('text/plain') ?? '';
    const isLetters = isSequence(new TextEncoder().encode(text.slice(0, 1 << 14)));
    // A field keeps letters that are meant for it, and the name of a dropped file is no sequence.
    const isWanted = isLetters
      ? !isField(event.target) && (text.includes('\n') || !data?.files[0])
      : isForOpening(text, event.target);
    const file = isWanted ? new File([text], 'Pasted text') : data?.files[0];
    if (!file) return;
    event.preventDefault();
    for (const dialog of document.querySelectorAll('dialog')) dialog.close();
    void openFile(viewer, file);
  };
  addEventListener('dragover', (event) => {
    const types = event.dataTransfer?.types ?? [];
    if (types.includes('Files') || (types.includes('text/plain') && !isField(event.target))) event.preventDefault();
  });
  addEventListener('drop', (event) => take(event, event.dataTransfer));
  addEventListener('paste', (event) => take(event, event.clipboardData));
}
