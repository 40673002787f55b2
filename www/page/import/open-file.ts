// Opens a file that the user has given, by what it holds: an exported PNG, affine maps or a sequence.
import { fileKind, linkInPng, readSettings } from '#core';
import { html } from '../../dom/build.ts';
import { messageOf } from '../../dom/format.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { showDialog } from '../dialog/dialog.ts';
import { openSequenceFile } from '../sequence/open-sequence.ts';
import { openMapsFile } from './maps-file.ts';

const MEBIBYTE = 2 ** 20;
/** How much of the start of a file is read here. The core refuses a table or an .ifs file that is this long. */
const HEAD_BYTES = 8 * MEBIBYTE;
const PNG_TAIL_BYTES = MEBIBYTE;

/** Shows any error in a dialog. */
export async function openFile(viewer: Viewer, file: File): Promise<void> {
  try {
    await openByKind(viewer, file);
  } catch (error) {
    const message = html('p', { role: 'alert' }, `${file.name}: ${messageOf(error)}`);
    showDialog({ title: 'That file did not open', className: 'narrow' }, () => [message]);
  }
}

async function openByKind(viewer: Viewer, file: File): Promise<void> {
  const head = await bytesOf(file.slice(0, HEAD_BYTES));
  const kind = fileKind(file.name, head);

  if (kind === 'png') await openPng(viewer, file);
  else if (kind === 'sequence') await openSequenceFile(viewer, file);
  else openMapsFile(viewer, file.name, head);
}

/** An exported PNG has its link in a text chunk before the pixels. Some programs move that chunk to the end. */
async function openPng({ model }: Viewer, file: File): Promise<void> {
  const headAndTail = new Blob([file.slice(0, HEAD_BYTES), file.slice(-PNG_TAIL_BYTES)]);
  const link = linkInPng(await bytesOf(headAndTail));
  model.load(readSettings(link), 'file');
}

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}
