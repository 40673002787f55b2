// Files that are dropped, pasted or picked.
import { linkInPng, readSettings } from '#core';
import { html } from '../dom/build.ts';
import { messageOf } from '../dom/format.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { showDialog } from './dialog.ts';

/** A PNG's link stands before its pixels. */
const PNG_START_BYTES = 8 << 20;

async function openFile(viewer: Viewer, file: File): Promise<void> {
  try {
    const bytes = new Uint8Array(await file.slice(0, PNG_START_BYTES).arrayBuffer());
    viewer.model.load(readSettings(linkInPng(bytes), []), 'file');
  } catch (error) {
    showDialog(
      'That file did not open',
      () => [html('p', { role: 'alert' }, `${file.name}: ${messageOf(error)}`)],
      'narrow',
    );
  }
}

export function pickFile(viewer: Viewer): void {
  const input = html('input', { type: 'file', accept: '.png' });
  input.addEventListener('change', () => input.files?.[0] && openFile(viewer, input.files[0]));
  input.click();
}

export function acceptFiles(viewer: Viewer): void {
  const take = (event: Event, data: DataTransfer | null): void => {
    const file = data?.files[0];
    if (!file) return;
    event.preventDefault();
    void openFile(viewer, file);
  };
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  addEventListener('drop', (event) => take(event, event.dataTransfer));
  addEventListener('paste', (event) => take(event, event.clipboardData));
}
