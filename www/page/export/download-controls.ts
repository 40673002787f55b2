// A button that makes a file of the figure and saves it. Meanwhile, a progress bar and Cancel take its place.
import { button, html, setText } from '../../dom/build.ts';
import { formatBytes, messageOf } from '../../dom/format.ts';
import { LatestTask } from '../../dom/latest-task.ts';
import type { Operation } from '../../picture/operation.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { actionButton } from '../buttons/action-button.ts';
import type { Dialog } from '../dialog/dialog.ts';
import { baseFileName } from './file-name.ts';
import { saveFile } from './save-file.ts';

interface ButtonOptions {
  label: string;
  isPrimary: boolean;
}

export function downloadControls(
  { model, playback }: Viewer,
  dialog: Dialog,
  createFile: (operation: Operation) => Promise<Blob> | Blob,
  { label, isPrimary }: ButtonOptions = { label: 'Download', isPrimary: true },
): HTMLElement[] {
  const exporting = new LatestTask(dialog.signal);
  const errorText = html('p', { class: 'error', role: 'alert' });
  const fileSizeText = html('span', { class: 'aside file-size', role: 'status' });
  const progressBar = html('progress', { 'aria-label': 'Export', hidden: true });
  const cancelButton = button({ class: 'action', hidden: true }, () => exporting.abort(), 'Cancel');
  const downloadButton = actionButton('download', label, () => void download());
  downloadButton.classList.toggle('primary', isPrimary);

  function setState(state: 'idle' | 'busy'): void {
    const isBusy = state === 'busy';
    progressBar.hidden = !isBusy;
    cancelButton.hidden = !isBusy;
    downloadButton.hidden = isBusy;
    (isBusy ? cancelButton : downloadButton).focus();
    // The figure on the screen stops, so that the export gets every CPU core.
    playback.setActive(!isBusy);
  }

  function showProgress(fraction: number | undefined): void {
    // A progress bar with no value is indeterminate.
    if (fraction === undefined) progressBar.removeAttribute('value');
    else progressBar.setAttribute('value', `${fraction}`);
  }

  async function download(): Promise<void> {
    const signal = exporting.start();
    const baseName = baseFileName(model.settings);
    setText(errorText, '');
    setText(fileSizeText, '');
    showProgress(0);
    setState('busy');
    try {
      const file = await createFile({ signal, progress: showProgress });
      saveFile(file, baseName);
      setText(fileSizeText, `Last file: ${formatBytes(file.size)}`);
    } catch (error) {
      if (!signal.aborted) setText(errorText, messageOf(error));
    }
    setState('idle');
  }

  return [errorText, html('div', { class: 'inputs' }, downloadButton, fileSizeText, progressBar, cancelButton)];
}
