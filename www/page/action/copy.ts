import { button, html, setText } from '../../dom/build.ts';
import { icon } from '../../dom/icons.ts';

/** Pages on plain http have no clipboard API, and only the old command. */
async function copy(text: string, near: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const scratch = html('textarea', { class: 'unseen' }, text);
    near.after(scratch);
    scratch.select();
    const isCopied = document.execCommand('copy');
    scratch.remove();
    near.focus();
    return isCopied;
  }
}

export function copyButton(label: string, text: () => string): HTMLButtonElement {
  const caption = html('span', { 'aria-live': 'polite' }, label);
  const onClick = async (): Promise<void> => {
    setText(caption, (await copy(text(), element)) ? 'Copied' : 'Could not copy');
    setTimeout(() => setText(caption, label), 1600);
  };
  const element = button({ class: 'action' }, () => void onClick(), icon('link'), caption);
  return element;
}
