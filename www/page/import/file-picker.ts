// Opens the browser's file picker.
import { html } from '../../dom/build.ts';

/** `onPick` is not called if the user cancels. */
export function showFilePicker(onPick: (file: File) => void): void {
  // iOS may discard an input that is not in the document while its picker is open. So each stays until the next.
  document.querySelector('body > [type=file]')?.remove();
  const input = html('input', { type: 'file', hidden: true });
  document.body.append(input);

  input.addEventListener('change', () => {
    const file = input.files?.[0];
    if (file) onPick(file);
  });
  input.click();
}
