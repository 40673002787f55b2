// The playground's field for letters, which also takes files, and texts that are too long for a link.
import { sequenceRow } from '../../controls/sequence.ts';
import { button, html, setText } from '../../dom/build.ts';
import { messageOf } from '../../dom/format.ts';
import type { Model } from '../../viewer/model.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { openSequence } from './open.ts';

export function lettersOrFile(model: Model, viewer: Viewer): HTMLElement {
  const fault = html('p', { class: 'error', role: 'alert' });
  const open = (file: File, isTyped: boolean): void => {
    setText(fault, '');
    openSequence(viewer, file, isTyped).catch((error: unknown) => setText(fault, messageOf(error)));
  };
  const pick = (): void => {
    const picker = html('input', { type: 'file' });
    picker.addEventListener('change', () => picker.files?.[0] && open(picker.files[0], false));
    picker.click();
  };
  model.subscribe((cause) => cause === undefined || setText(fault, ''));
  const title = 'FASTA, FASTQ, GenBank, text or a column of numbers, gzipped or not. It stays on your machine.';
  const chip = button({ class: 'chip', title }, pick, 'Open a file');
  const element = sequenceRow(model, (text) => open(new File([text], 'pasted.txt'), true), chip);
  element.querySelector('.inputs')?.append(fault);
  return element;
}
