import { type Child, html, uniqueId } from '../../dom/build.ts';
import { iconButton } from '../../dom/icons.ts';

export interface Dialog {
  close(): void;
  /** Aborts when the dialog closes. */
  readonly signal: AbortSignal;
}

/** Shows a modal dialog, whose content is made anew each time, from the figure as it stands. */
export function showDialog(title: string, content: (dialog: Dialog) => Child[], kind = ''): void {
  const heading = html('h2', { id: uniqueId() }, title);
  const element = html('dialog', { class: kind, 'aria-labelledby': heading.id });
  const closing = new AbortController();
  const close = (): void => element.close();
  element.addEventListener('close', () => {
    closing.abort();
    element.remove();
  });
  // The backdrop counts as the dialog itself.
  element.addEventListener('mousedown', ({ target }) => target === element && close());
  const body = html('div', { class: 'dialog-body' }, ...content({ close, signal: closing.signal }));
  element.append(html('div', { class: 'dialog-head' }, heading, iconButton('close', 'Close', close)), body);
  document.body.append(element);
  element.showModal();
}
