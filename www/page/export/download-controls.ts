// The Download button of the Export dialog. While a file is being made, a progress bar and Cancel take its place.
import { button, html, setText } from '../../dom/build.ts';
import { messageOf } from '../../dom/format.ts';
import { LatestTask } from '../../dom/latest-task.ts';
import type { Operation } from '../../picture/operation.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { actionButton } from '../buttons/action-button.ts';
import type { Dialog } from '../dialog/dialog.ts';
import { saveFile } from './save-file.ts';

export function downloadControls(
  { playback }: Viewer,
  dialog: Dialog,
  createFile: (operation: Operation) => Promise<Blob> | Blob,
): HTMLElement[] {
  const exporting = new LatestTask(dialog.signal);
  const errorText = html('p', { class: 'error', role: 'alert' });
  const progressBar = html('progress', { 'aria-label': 'Export', hidden: true });
  const cancelButton = button({ class: 'action', hidden: true }, () => exporting.abort(), 'Cancel');
  const downloadButton = actionButton('download', 'Download', () => void download());
  downloadButton.classList.add('primary');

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
    setText(errorText, '');
    showProgress(0);
    setState('busy');
    try {
      saveFile(await createFile({ signal, progress: showProgress }));
    } catch (error) {
      if (!signal.aborted) setText(errorText, messageOf(error));
    }
    setState('idle');
  }

  return [errorText, html('div', { class: 'inputs' }, downloadButton, progressBar, cancelButton)];
}
