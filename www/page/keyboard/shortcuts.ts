// The playground's keyboard shortcuts.
import { restart, togglePlay, watchItBuild } from '../../controls/playback.ts';
import { pickByKey } from '../../step-mode/markers.ts';
import { stepModeOf } from '../../step-mode/step-mode.ts';
import { navigateByKey } from '../../viewer/gestures.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { showAtlas } from '../discover/atlas.ts';
import { showGallery } from '../discover/gallery.ts';
import { loadRandomGame } from '../discover/random-game.ts';
import { showExport } from '../export/export-dialog.ts';
import type { UndoStack } from '../history/undo.ts';
import { toggleFullScreen } from '../layout/full-screen.ts';
import { toggleProjector } from '../projector/projector.ts';
import { type KeyHelp, showHelpDialog } from './help-dialog.ts';

interface Shortcut {
  /** `KeyboardEvent.key`, in lower case. */
  key: string;
  description: string;
  run(viewer: Viewer): void;
}

const SHORTCUTS: Shortcut[] = [
  { key: ' ', description: 'Play or pause', run: togglePlay },
  { key: 'r', description: 'Restart', run: restart },
  { key: 'b', description: 'Watch it build', run: watchItBuild },
  { key: 't', description: 'Step mode on or off', run: (viewer) => stepModeOf(viewer).toggle() },
  { key: 'p', description: 'Projector view on or off', run: toggleProjector },
  { key: '.', description: 'Roll the dice', run: (viewer) => stepModeOf(viewer).stepBy(1) },
  { key: ',', description: 'Step back', run: (viewer) => stepModeOf(viewer).stepBy(-1) },
  { key: 'v', description: 'Show the corners or maps', run: toggleMarkers },
  { key: 's', description: 'Surprise me', run: ({ model }) => void loadRandomGame(model) },
  { key: 'g', description: 'Gallery', run: showGallery },
  { key: 'a', description: 'Atlas', run: showAtlas },
  { key: 'e', description: 'Export', run: showExport },
  { key: 'f', description: 'Full screen', run: toggleFullScreen },
  { key: '?', description: 'This sheet', run: showHelp },
];

/** Keys that have handlers of their own. They are here only to be listed in the Help dialog. */
const OTHER_KEYS: KeyHelp[] = [
  { keys: '+ −', description: 'Zoom, as the wheel or a pinch does' },
  { keys: '0', description: 'Fit the figure' },
  { keys: '0 to 9', description: 'In step mode, jump toward that corner' },
  { keys: 'Page Down, Up', description: 'In the projector view, as the arrows do there: roll, or step back' },
  { keys: '← ↑ → ↓', description: 'Pan, or move the corner that has the focus' },
  { keys: 'Shift', description: 'In space, where a drag or an arrow key turns the figure: pan instead' },
  { keys: 'Insert, Delete', description: 'Add or remove a corner there' },
  { keys: 'Ctrl Z', description: 'Undo, and with Shift redo' },
  { keys: 'Ctrl V', description: 'Open a copied table of maps, a PNG, or the text of an .ifs file' },
];

export function showHelp(): void {
  const keyName = (key: string): string => (key === ' ' ? 'Space' : key.toUpperCase());
  const shortcuts = SHORTCUTS.map(({ key, description }) => ({ keys: keyName(key), description }));
  showHelpDialog([...shortcuts, ...OTHER_KEYS]);
}

export function listenForShortcuts(viewer: Viewer, undoStack: UndoStack): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = event.target instanceof Element ? event.target : document.body;
    if (event.defaultPrevented || event.altKey || target.closest('dialog[open], input[type=text], textarea')) return;

    if (event.ctrlKey || event.metaKey) undoOrRedoByKey(undoStack, event);
    else if (!isKeyUsedByControl(viewer, target, event)) runShortcut(viewer, event);
  };
  addEventListener('keydown', onKeyDown, { signal: viewer.signal });
}

function undoOrRedoByKey(undoStack: UndoStack, event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (key !== 'z' && key !== 'y') return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) undoStack.redo();
  else undoStack.undo();
}

/** Any focused control may use the arrow keys and the space bar. A <select> also uses letters, to find an option. */
function isKeyUsedByControl({ stage }: Viewer, focused: Element, { key }: KeyboardEvent): boolean {
  if (focused.matches('select')) return true;
  const isControl = focused !== document.body && focused !== stage;
  return isControl && (key === ' ' || key.startsWith('Arrow'));
}

function runShortcut(viewer: Viewer, event: KeyboardEvent): void {
  if (pickByKey(viewer, event)) return;
  navigateByKey(viewer.navigation, event);

  const shortcut = SHORTCUTS.find(({ key }) => key === event.key.toLowerCase());
  if (!shortcut) return;
  event.preventDefault();
  shortcut.run(viewer);
}

function toggleMarkers({ model }: Viewer): void {
  model.edit({ markers: model.settings.markers ? 'off' : 'on' });
}
