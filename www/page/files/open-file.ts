// Files that are dropped, pasted or picked: our own PNGs, and Fractint's .ifs files.
import { IfsFile, linkInPng, readSettings } from '#core';
import { html } from '../../dom/build.ts';
import { messageOf } from '../../dom/format.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { showDialog } from '../dialog/dialog.ts';
import { thumbnails } from '../discover/thumbnails.ts';

/** A longer .ifs file is refused. */
const MOST_BYTES_READ = 8 << 20;

function openIfs(viewer: Viewer, name: string, bytes: Uint8Array): void {
  const file = new IfsFile(bytes);
  const { link, notes } = file.entry(0);
  if (file.length === 1 && link !== undefined && notes.length === 0) {
    file.free();
    viewer.model.swapGame(link, 'choice');
    return;
  }
  const at = (index: number) => {
    const { name, link, notes } = file.entry(index);
    return { title: name.slice(0, 200) || 'No name', link, about: notes.join(' ') };
  };
  showDialog(
    name,
    (dialog) => {
      dialog.signal.addEventListener('abort', () => file.free());
      return [thumbnails(viewer, dialog, { length: file.length, perPage: 48, at })];
    },
    'wide',
  );
}

/** Other programs move the link from before the pixels to after them. */
async function withEnd(file: File): Promise<Uint8Array> {
  return new Uint8Array(await new Blob([file.slice(0, MOST_BYTES_READ), file.slice(-(1 << 20))]).arrayBuffer());
}

async function openFile(viewer: Viewer, file: File): Promise<void> {
  try {
    const bytes = new Uint8Array(await file.slice(0, MOST_BYTES_READ).arrayBuffer());
    const isImage = file.type.startsWith('image/') || /\.png$/i.test(file.name) || bytes[0] === 0x89;
    if (isImage) viewer.model.load(readSettings(linkInPng(await withEnd(file)), []), 'file');
    else openIfs(viewer, file.name, bytes);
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
    // No field has any use for a brace, so text with one is an .ifs file wherever it is put.
    const text = data?.getData('text/plain') ?? '';
    const file = data?.files[0] ?? (text.includes('{') ? new File([text], 'Pasted text') : undefined);
    if (!file) return;
    event.preventDefault();
    for (const dialog of document.querySelectorAll('dialog')) dialog.close();
    void openFile(viewer, file);
  };
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  addEventListener('drop', (event) => take(event, event.dataTransfer));
  addEventListener('paste', (event) => take(event, event.clipboardData));
}
