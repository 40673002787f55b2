// Shows on the stage how far the reading of a file has come, with a way to cancel it.
import { button, html } from '../dom/build.ts';
import type { Task } from '../picture/poster.ts';
import type { Viewer } from '../viewer/viewer.ts';

/** A shorter reading needs no telling. */
const QUIET_MS = 200;

const readings = new WeakMap<Viewer, AbortController>();

export function cancelReading(viewer: Viewer): void {
  readings.get(viewer)?.abort();
}

/** Resolves to false if the reading is cancelled, as it is by a later one. */
export async function whileReading(
  viewer: Viewer,
  name: string,
  read: (task: Task) => Promise<void>,
): Promise<boolean> {
  cancelReading(viewer);
  const reading = new AbortController();
  readings.set(viewer, reading);
  viewer.signal.addEventListener('abort', () => reading.abort(), { signal: reading.signal });

  const bar = html('progress', { 'aria-label': `Reading ${name}` });
  const cancel = button({ class: 'chip', part: 'button' }, () => reading.abort(), 'Cancel');
  const note = html('div', { class: 'note reading', part: 'note' }, `Reading ${name}`, bar, cancel);
  // The stage would take this for the start of a drag.
  note.addEventListener('pointerdown', (event) => event.stopPropagation());
  const timer = setTimeout(() => viewer.stage.append(note), QUIET_MS);
  try {
    const progress = (part = 0): void => {
      if (part > bar.value + 0.005) bar.value = part;
    };
    await read({ signal: reading.signal, progress });
    return true;
  } catch (error) {
    if (!reading.signal.aborted) throw error;
    return false;
  } finally {
    clearTimeout(timer);
    note.remove();
    reading.abort();
  }
}
