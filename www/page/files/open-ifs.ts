// Fractint's .ifs files, whose entries are chosen by their thumbnails.
import { IfsFile } from '#core';
import { showDialog } from '../dialog/dialog.ts';
import type { LookContext } from '../discover/look.ts';
import { thumbnails } from '../discover/thumbnails.ts';
import { offerReadings } from './readings.ts';

export function openIfs(viewer: LookContext, name: string, bytes: Uint8Array): void {
  const file = new IfsFile(bytes);
  const only = file.length === 1 ? file.readingsOf(0) : [];
  if (only.length > 0) {
    file.free();
    offerReadings(viewer, name, only);
    return;
  }
  const at = (index: number) => {
    const { name, link, notes } = file.entry(index);
    const [title, readings] = [name.slice(0, 200) || 'No name', file.readingsOf(index)];
    const open = readings.length > 1 ? () => offerReadings(viewer, title, readings) : undefined;
    return { title, link, about: open ? 'Its numbers can be read in more than one way.' : notes.join(' '), open };
  };
  showDialog(
    name,
    (dialog) => {
      dialog.signal.addEventListener('abort', () => file.free());
      return [thumbnails(viewer, dialog, { length: file.length, perPage: 48, at })];
    },
    'wide',
  );
}
