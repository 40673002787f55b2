// The Gallery dialog: a thumbnail of every preset.
import { catalog } from '#core';
import type { Viewer } from '../../viewer/viewer.ts';
import { showDialog } from '../dialog/dialog.ts';
import { cardList, thumbnailGrid } from './thumbnail-grid.ts';

export function showGallery(viewer: Viewer): void {
  const cards = catalog().presets.map(({ name, title, about }) => ({
    title,
    description: about,
    link: `preset=${name}`,
  }));
  showDialog({ title: 'Gallery', className: 'wide' }, (dialog) => [thumbnailGrid(viewer, dialog, cardList(cards))]);
}
