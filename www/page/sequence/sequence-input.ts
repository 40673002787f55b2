// The playground's sequence control. Unlike an embedded figure's, it also takes files, and text too long for a link.
import { sequenceRow } from '../../controls/sequence.ts';
import { button, html, setText } from '../../dom/build.ts';
import { messageOf } from '../../dom/format.ts';
import type { Model } from '../../viewer/model.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { showFilePicker } from '../import/file-picker.ts';
import { openSequenceFile, openTypedSequence } from './open-sequence.ts';

const FILE_TOOLTIP = 'FASTA, FASTQ, GenBank, text or a column of numbers, gzipped or not. It stays on your machine.';

export function sequenceInput(model: Model, viewer: Viewer): HTMLElement {
  const errorText = html('p', { class: 'error', role: 'alert' });
  const showErrorOf = (opening: Promise<void>): void => {
    setText(errorText, '');
    opening.catch((error: unknown) => setText(errorText, messageOf(error)));
  };
  model.subscribe((cause) => {
    const isUserEdit = cause !== undefined;
    if (isUserEdit) setText(errorText, '');
  });

  const onFile = (file: File): void => showErrorOf(openSequenceFile(viewer, file));
  const onText = (text: string): void => showErrorOf(openTypedSequence(viewer, text));
  const fileButton = button({ class: 'chip', title: FILE_TOOLTIP }, () => showFilePicker(onFile), 'Open a file');

  const sampleButton = button({ class: 'chip' }, () => model.swapGame('preset=made-up-dna', 'choice'), 'Try a sample');

  const row = sequenceRow(model, onText, html('div', { class: 'inputs sequence-buttons' }, sampleButton, fileButton));
  row.querySelector('.inputs')?.append(errorText);
  return row;
}
