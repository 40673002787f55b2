// Shows the progress of reading a file on a viewer's stage, with a button to cancel it.
import { button, html } from '../dom/build.ts';
import type { Operation } from '../picture/operation.ts';
import type { Viewer } from '../viewer/viewer.ts';

/** A read that ends sooner than this shows no note. */
const SHOW_DELAY_MS = 200;
/** Smaller changes of the progress bar are not worth a repaint. */
const MIN_PROGRESS_STEP = 0.005;

const currentReads = new WeakMap<Viewer, AbortController>();

export function cancelReading(viewer: Viewer): void {
  currentReads.get(viewer)?.abort();
}

/** Runs `read`, and resolves to whether it finished. The user, a later read or closing the viewer can cancel it. */
export async function readWithProgress(
  viewer: Viewer,
  fileName: string,
  read: (operation: Operation) => Promise<void>,
): Promise<boolean> {
  cancelReading(viewer);
  const controller = new AbortController();
  const { signal } = controller;
  const cancel = (): void => controller.abort();
  currentReads.set(viewer, controller);
  viewer.signal.addEventListener('abort', cancel, { signal });

  const { note, progress } = createNote(fileName, cancel);
  const timer = setTimeout(() => viewer.stage.append(note), SHOW_DELAY_MS);
  try {
    await read({ signal, progress });
    return true;
  } catch (error) {
    if (!signal.aborted) throw error;
    return false;
  } finally {
    clearTimeout(timer);
    note.remove();
    // This removes the listener from the viewer's signal.
    controller.abort();
  }
}

function createNote(fileName: string, onCancel: () => void): { note: HTMLElement; progress: Operation['progress'] } {
  const label = `Reading ${fileName}`;
  const bar = html('progress', { 'aria-label': label });
  const cancelButton = button({ class: 'chip', part: 'button' }, onCancel, 'Cancel');
  const note = html('div', { class: 'note reading', part: 'note' }, label, bar, cancelButton);
  // Otherwise the stage would take this for the start of a drag.
  note.addEventListener('pointerdown', (event) => event.stopPropagation());

  const progress = (fraction = 0): void => {
    if (fraction > bar.value + MIN_PROGRESS_STEP) bar.value = fraction;
  };
  return { note, progress };
}
