// Detects what kind of file the user has given, and opens it: an exported PNG, a Fractint .ifs file, a sequence, or a
// table of affine maps.
import { isSequence, linkInPng, looksLikeIfs, readSettings, readTable } from '#core';
import { html } from '../../dom/build.ts';
import { messageOf } from '../../dom/format.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { showDialog } from '../dialog/dialog.ts';
import { openSequenceFile } from '../sequence/open-sequence.ts';
import { openIfsFile } from './ifs-file.ts';
import { openTable } from './table-layouts.ts';

const MEBIBYTE = 2 ** 20;
/** How much of the start of a file is read here. The core refuses a table or an .ifs file that is this long. */
const HEAD_BYTES = 8 * MEBIBYTE;
const PNG_TAIL_BYTES = MEBIBYTE;
const PNG_SIGNATURE_FIRST_BYTE = 0x89;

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
  const isImage = file.type.startsWith('image/') || /\.png$/i.test(file.name) || head[0] === PNG_SIGNATURE_FIRST_BYTE;

  if (isImage) await openPng(viewer, file);
  else if (/\.ifs$/i.test(file.name)) openIfsFile(viewer, file.name, head);
  else if (isSequence(head)) await openSequenceFile(viewer, file);
  else if (looksLikeIfs(head)) openIfsFile(viewer, file.name, head);
  else openTable(viewer, file.name, readTable(head));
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
