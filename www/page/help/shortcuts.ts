// Keyboard shortcuts, and the sheet that lists them.
import { stepBy, toggleStepMode } from '../../controls/step.ts';
import { togglePlay } from '../../controls/transport.ts';
import { html } from '../../dom/build.ts';
import { steerByKey } from '../../viewer/gestures.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { showDialog } from '../dialog/dialog.ts';
import { showAtlas, showGallery, surprise } from '../discover/discover.ts';
import { showExport } from '../files/export.ts';
import type { UndoStack } from '../history/undo.ts';

const SHORTCUTS: [key: string, what: string, act: (viewer: Viewer) => void][] = [
  [' ', 'Play or pause', togglePlay],
  ['r', 'Restart', (viewer) => viewer.restart()],
  ['t', 'Step mode on or off', toggleStepMode],
  ['.', 'Step', (viewer) => stepBy(viewer, 1)],
  [',', 'Step back', (viewer) => stepBy(viewer, -1)],
  ['v', 'Show the vertices or maps', ({ model }) => model.edit({ markers: model.settings.markers ? 'off' : 'on' })],
  ['s', 'Surprise me', (viewer) => void surprise(viewer)],
  ['g', 'Gallery', showGallery],
  ['a', 'Atlas', showAtlas],
  ['e', 'Export', showExport],
  ['f', 'Full screen', toggleFullScreen],
  ['?', 'This sheet', showHelp],
];

const OTHERS = [
  ['+ −', 'Zoom, as the wheel or a pinch does'],
  ['0', 'Fit the figure'],
  ['← ↑ → ↓', 'Pan, or move the vertex that has the focus'],
  ['Insert, Delete', 'Add or remove a vertex there'],
  ['Ctrl Z', 'Undo, and with Shift redo'],
  ['Ctrl V', 'Open a copied PNG, or the text of an .ifs file'],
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
  const basics = 'Drag the figure to pan, and pinch or scroll to zoom. “Step by step” shows how it is drawn.';
  // The standalone file has no article to link to.
  const article = document.querySelector('#controls > p > a')?.cloneNode(true) as HTMLElement | undefined;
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
    steerByKey(viewer, event);
    const act = SHORTCUTS.find(([other]) => other === key)?.[2];
    if (act) event.preventDefault();
    act?.(viewer);
  });
}
