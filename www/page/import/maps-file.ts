// Opens a table, source code or a Fractint .ifs file. If it has several systems, the user picks one by its thumbnail.
import { MapsFile } from '#core';
import { html } from '../../dom/build.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { showDialog } from '../dialog/dialog.ts';
import type { Card } from '../discover/thumbnail-card.ts';
import { type CardList, thumbnailGrid } from '../discover/thumbnail-grid.ts';
import { openTable } from './table-layouts.ts';

const PAGE_SIZE = 48;
const MAX_TITLE_LENGTH = 200;

/** Throws if the file, or its only system, cannot be read. */
export function openMapsFile(viewer: Viewer, fileName: string, bytes: Uint8Array): void {
  const file = new MapsFile(bytes);

  if (file.length === 1) {
    const layouts = file.readingsOf(0);
    const { notes } = file.entry(0);
    file.free();
    if (layouts.length === 0) throw new Error(notes[0]);
    openTable(viewer, fileName, layouts);
    return;
  }

  const cards: CardList = {
    length: file.length,
    pageSize: PAGE_SIZE,
    slice: (start, end) => Array.from({ length: end - start }, (_, offset) => entryCard(viewer, file, start + offset)),
  };
  showDialog({ title: fileName, className: 'wide' }, (dialog) => {
    dialog.signal.addEventListener('abort', () => file.free());
    return [html('p', {}, 'This file has several systems of maps. Pick one.'), thumbnailGrid(viewer, dialog, cards)];
  });
}

function entryCard(viewer: Viewer, file: MapsFile, index: number): Card {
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
