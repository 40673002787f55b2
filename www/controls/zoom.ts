// The buttons that zoom and fit the view, with the current magnification between them.
import { html, setText } from '../dom/build.ts';
import { formatMagnification } from '../dom/format.ts';
import { iconButton } from '../dom/icons.ts';
import type { Viewer } from '../viewer/viewer.ts';

export function zoomButtons(viewer: Pick<Viewer, 'projection' | 'navigation' | 'updates'>): HTMLElement {
  const { projection, navigation, updates } = viewer;
  const magnification = html('span', { class: 'magnification', title: 'Magnification' });
  updates.subscribe(() => setText(magnification, formatMagnification(projection.magnification)));
  return html(
    'div',
    { class: 'cluster' },
    iconButton('minus', 'Zoom out', () => navigation.zoomOut()),
    magnification,
    iconButton('plus', 'Zoom in', () => navigation.zoomIn()),
    iconButton('fit', 'Fit the figure', () => navigation.fit()),
  );
}
