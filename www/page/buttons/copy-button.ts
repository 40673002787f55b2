// A button that copies text to the clipboard, and briefly says whether that worked.
import { button, html, setText } from '../../dom/build.ts';
import { icon } from '../../dom/icons.ts';

const FEEDBACK_MS = 1600;

export function copyButton(label: string, getText: () => string): HTMLButtonElement {
  const caption = html('span', { 'aria-live': 'polite' }, label);
  const element = button({ class: 'action' }, () => void copy(), icon('link'), caption);

  async function copy(): Promise<void> {
    const wasCopied = await copyToClipboard(getText(), element);
    setText(caption, wasCopied ? 'Copied' : 'Could not copy');
    setTimeout(() => setText(caption, label), FEEDBACK_MS);
  }
  return element;
}

/** Returns whether the text was copied. */
async function copyToClipboard(text: string, trigger: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page that is served over plain HTTP has no Clipboard API.
    return copyWithExecCommand(text, trigger);
  }
}

function copyWithExecCommand(text: string, trigger: HTMLElement): boolean {
  // The field goes beside the button, because nothing outside an open modal dialog can be selected.
  const field = html('textarea', { class: 'visually-hidden' }, text);
  trigger.after(field);
  field.select();
  const wasCopied = document.execCommand('copy');

  field.remove();
  trigger.focus();
  return wasCopied;
}
