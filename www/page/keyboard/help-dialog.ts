// The Help dialog: how to move the figure, and a list of keys.
import { html } from '../../dom/build.ts';
import { showDialog } from '../dialog/dialog.ts';

export interface KeyHelp {
  /** The key or keys, as they are shown. */
  keys: string;
  description: string;
}

const INTRODUCTION =
  'Drag the figure to pan, or to turn a solid, and pinch or scroll to zoom. “Step by step” shows how it is drawn.';

export function showHelpDialog(entries: KeyHelp[]): void {
  const rows = entries.flatMap(({ keys, description }) => [
    html('dt', {}, html('kbd', {}, keys)),
    html('dd', {}, description),
  ]);
  // With a tabindex, the list can be scrolled from the keyboard.
  const list = html('dl', { class: 'shortcut-list', tabindex: 0 }, ...rows);
  // standalone.html has no link to the article.
  const articleLink = document.querySelector('#article > a')?.cloneNode(true);

  showDialog({ title: 'Help', className: 'narrow' }, () => [html('p', {}, INTRODUCTION, ' ', articleLink), list]);
}
