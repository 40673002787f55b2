// Opens files and text that are dropped or pasted anywhere on the page, unless the text is meant for a field.
import { holdsMaps, isSequence } from '#core';
import type { Viewer } from '../../viewer/viewer.ts';
import { openFile } from './open-file.ts';

/** The coefficients of a 2D affine map. */
const NUMBERS_PER_MAP = 6;
/** Only this much of a text is examined to tell what it is. */
const MAX_EXAMINED_CHARACTERS = 2 ** 14;
const MAX_EXAMINED_LINES = 1000;
/** A URL, a link, or the path of a copied file. It may contain many numbers, but is no table. */
const URL_OR_PATH = /^(\w+:\/\/|[/?]|[a-z]:\\|\w+=)\S*$/i;

export function listenForDropAndPaste(viewer: Viewer): void {
  const { signal } = viewer;
  const openTransfer = (event: Event, data: DataTransfer | null): void => {
    const file = data ? fileToOpen(data, event.target) : undefined;
    if (!file) return;
    event.preventDefault();
    for (const dialog of document.querySelectorAll('dialog')) dialog.close();
    void openFile(viewer, file);
  };

  addEventListener('dragover', allowDrop, { signal });
  addEventListener('drop', (event) => openTransfer(event, event.dataTransfer), { signal });
  addEventListener('paste', (event) => openTransfer(event, event.clipboardData), { signal });
}

function allowDrop(event: DragEvent): void {
  const types = event.dataTransfer?.types ?? [];
  const isTextOutsideField = types.includes('text/plain') && !isTextField(event.target);
  if (types.includes('Files') || isTextOutsideField) event.preventDefault();
}

/** Text takes precedence over a file, because a spreadsheet also copies a picture of its cells. */
function fileToOpen(data: DataTransfer, target: EventTarget | null): File | undefined {
  if (!shouldOpenText(data, target)) return data.files[0];
  return new File([data.getData('text/plain')], 'Pasted text');
}

function shouldOpenText(data: DataTransfer, target: EventTarget | null): boolean {
  const text = data.getData('text/plain');
  const head = new TextEncoder().encode(text.slice(0, MAX_EXAMINED_CHARACTERS));
  // A field keeps its text, unless that is a whole file. One line with no brace may be its own list of maps.
  if (isTextField(target)) {
    if (isSequence(head)) return false;
    const rowCount = text.split('\n', MAX_EXAMINED_LINES).filter(hasNumbersForMap).length;
    return rowCount > 1 || (/[{\n]/.test(text.trim()) && holdsMaps(head));
  }

  // One line of text that comes with a file is that file's name.
  if (isSequence(head)) return data.files.length === 0 || text.includes('\n');
  return (hasNumbersForMap(text) || holdsMaps(head)) && !URL_OR_PATH.test(text.trim());
}

function hasNumbersForMap(text: string): boolean {
  // n numbers split a text into n + 1 parts. The limit stops the search early.
  return text.split(/\d[\d.]*/, NUMBERS_PER_MAP + 1).length > NUMBERS_PER_MAP;
}

function isTextField(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches('textarea, input[type="text"]');
}
