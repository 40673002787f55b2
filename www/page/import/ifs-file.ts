// Opens a Fractint .ifs file. If it has several entries, the user picks one by its thumbnail.
import { IfsFile } from '#core';
import type { Viewer } from '../../viewer/viewer.ts';
import { showDialog } from '../dialog/dialog.ts';
import type { Card } from '../discover/thumbnail-card.ts';
import { type CardList, thumbnailGrid } from '../discover/thumbnail-grid.ts';
import { openTable } from './table-layouts.ts';

const PAGE_SIZE = 48;
const MAX_TITLE_LENGTH = 200;

export function openIfsFile(viewer: Viewer, fileName: string, bytes: Uint8Array): void {
  const file = new IfsFile(bytes);

  // An invalid entry has no layouts. It goes to the dialog, where its card shows the error.
  const layoutsOfOnlyEntry = file.length === 1 ? file.readingsOf(0) : [];
  if (layoutsOfOnlyEntry.length > 0) {
    file.free();
    openTable(viewer, fileName, layoutsOfOnlyEntry);
    return;
  }

  const cards: CardList = {
    length: file.length,
    pageSize: PAGE_SIZE,
    slice: (start, end) => Array.from({ length: end - start }, (_, offset) => entryCard(viewer, file, start + offset)),
  };
  showDialog({ title: fileName, className: 'wide' }, (dialog) => {
    dialog.signal.addEventListener('abort', () => file.free());
    return [thumbnailGrid(viewer, dialog, cards)];
  });
}

function entryCard(viewer: Viewer, file: IfsFile, index: number): Card {
  const { name, link, notes } = file.entry(index);
  const title = name.slice(0, MAX_TITLE_LENGTH) || 'No name';
  const layouts = file.readingsOf(index);
  if (layouts.length <= 1) return { title, link, description: notes.join(' ') };

  return {
    title,
    link,
    description: 'Its numbers can be read in more than one way.',
    onSelect: () => openTable(viewer, title, layouts),
  };
}
