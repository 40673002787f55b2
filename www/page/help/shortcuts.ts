// Keyboard shortcuts, and the sheet that lists them.

import { restart, togglePlay, watchItBuild } from '../../controls/playback.ts';
import { html } from '../../dom/build.ts';
import { lessonOf } from '../../lesson/lesson.ts';
import { pickByKey } from '../../lesson/markers.ts';
import { navigateByKey } from '../../viewer/gestures.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { showDialog } from '../dialog/dialog.ts';
import { showAtlas, showGallery, surprise } from '../discover/discover.ts';
import { showExport } from '../files/export.ts';
import type { UndoStack } from '../history/undo.ts';
import { showProjector } from '../projector/projector.ts';

const SHORTCUTS: [key: string, what: string, act: (viewer: Viewer) => void][] = [
  [' ', 'Play or pause', togglePlay],
  ['r', 'Restart', restart],
  ['b', 'Watch it build', watchItBuild],
  ['t', 'Step mode on or off', (viewer) => lessonOf(viewer).toggle()],
  ['p', 'Projector view', showProjector],
  ['.', 'Roll the dice', (viewer) => lessonOf(viewer).stepBy(1)],
  [',', 'Step back', (viewer) => lessonOf(viewer).stepBy(-1)],
  ['v', 'Show the corners or maps', ({ model }) => model.edit({ markers: model.settings.markers ? 'off' : 'on' })],
  ['s', 'Surprise me', ({ model }) => void surprise(model)],
  ['g', 'Gallery', showGallery],
  ['a', 'Atlas', showAtlas],
  ['e', 'Export', showExport],
  ['f', 'Full screen', toggleFullScreen],
  ['?', 'This sheet', showHelp],
];

const OTHERS = [
  ['+ −', 'Zoom, as the wheel or a pinch does'],
  ['0', 'Fit the figure'],
  ['0 to 9', 'In step mode, jump toward that corner'],
  ['← ↑ → ↓', 'Pan, or move the corner that has the focus'],
  ['Shift', 'In space, where a drag or an arrow key turns the figure: pan instead'],
  ['Insert, Delete', 'Add or remove a corner there'],
  ['Ctrl Z', 'Undo, and with Shift redo'],
  ['Ctrl V', 'Open a copied table of maps, a PNG, or the text of an .ifs file'],
];

export function toggleFullScreen(): void {
  if (document.fullscreenElement) void document.exitFullscreen();
  else if (document.fullscreenEnabled) void document.querySelector('main')?.requestFullscreen();
}

export function showHelp(): void {
  const rows = [...SHORTCUTS.map(([key, what]) => [key === ' ' ? 'Space' : key.toUpperCase(), what]), ...OTHERS];
  const list = html(
    'dl',
    { class: 'keys', tabindex: 0 },
    ...rows.flatMap(([key, what]) => [html('dt', {}, html('kbd', {}, key)), html('dd', {}, what)]),
  );
  const basics =
    'Drag the figure to pan, or to turn a solid, and pinch or scroll to zoom. “Step by step” shows how it is drawn.';
  // The standalone file has no article to link to.
  const article = document.querySelector('#article > a')?.cloneNode(true) as HTMLElement | undefined;
  showDialog('Help', () => [html('p', {}, basics, ' ', article), list], 'narrow');
}

export function listenForShortcuts(viewer: Viewer, undoStack: UndoStack): void {
  addEventListener('keydown', (event) => {
    const target = event.target instanceof Element ? event.target : document.body;
    if (event.defaultPrevented || event.altKey || target.closest('dialog[open], input[type=text]')) return;
    const key = event.key.toLowerCase();
    if (event.ctrlKey || event.metaKey) {
      if (key !== 'z' && key !== 'y') return;
      event.preventDefault();
      undoStack[key === 'y' || event.shiftKey ? 'redo' : 'undo']();
      return;
    }
    // Controls have their own uses for arrows and the space bar, and a list has for letters.
    const isOnControl = target !== document.body && target !== viewer.stage;
    if (target.matches('select') || (isOnControl && (key === ' ' || key.startsWith('arrow')))) return;
    if (pickByKey(viewer, event)) return;
    navigateByKey(viewer.navigation, event);
    const act = SHORTCUTS.find(([other]) => other === key)?.[2];
    if (act) event.preventDefault();
    act?.(viewer);
  });
}
