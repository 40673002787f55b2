// Modal dialogs. Each is built when it opens, and removed from the document when it closes.
import { type Child, html, uniqueId } from '../../dom/build.ts';
import { iconButton } from '../../dom/icons.ts';

export interface Dialog {
  close(): void;
  /** Aborts when the dialog closes. */
  readonly signal: AbortSignal;
}

interface DialogOptions {
  title: string;
  /** For the <dialog> element. dialog.css has the sizes `narrow` and `wide`. */
  className?: string;
}

/** The document gets an event of this type when a dialog opens. */
export const DIALOG_OPENED = 'dialog-opened';

/** Returns whether any was open. */
export function closeAllDialogs(): boolean {
  const dialogs = document.querySelectorAll<HTMLDialogElement>('dialog[open]');
  for (const dialog of dialogs) dialog.close();
  return dialogs.length > 0;
}

export function showDialog({ title, className }: DialogOptions, createContent: (dialog: Dialog) => Child[]): void {
  const heading = html('h2', { id: uniqueId() }, title);
  const element = html('dialog', { class: className, 'aria-labelledby': heading.id });
  const lifetime = new AbortController();
  const close = (): void => element.close();

  element.addEventListener('close', () => {
    lifetime.abort();
    element.remove();
  });
  element.addEventListener('mousedown', ({ target }) => {
    // The header and body cover the dialog, so it is the target only of events on its backdrop.
    if (target === element) close();
  });

  element.append(
    html('div', { class: 'dialog-header' }, heading, iconButton('close', 'Close', close)),
    html('div', { class: 'dialog-body' }, ...createContent({ close, signal: lifetime.signal })),
  );
  document.body.append(element);
  element.showModal();
  document.dispatchEvent(new Event(DIALOG_OPENED));
}
