// The playground.
import { isBlank, type Settings } from '#core';
import { playButtons } from '../controls/playback.ts';
import { pointCounter } from '../controls/point-counter.ts';
import { zoomButtons } from '../controls/zoom.ts';
import { html } from '../dom/build.ts';
import { messageOf } from '../dom/format.ts';
import { iconButton } from '../dom/icons.ts';
import { defineElement } from '../element/element.ts';
import { addMarkers } from '../lesson/markers.ts';
import { addTrail } from '../lesson/trail.ts';
import { loadCore } from '../picture/core.ts';
import { Model } from '../viewer/model.ts';
import type { PlaybackControl } from '../viewer/playback-control.ts';
import { viewWarning } from '../viewer/view-warning.ts';
import { createViewer } from '../viewer/viewer.ts';
import { actionButton } from './action/action.ts';
import { copyButton } from './action/copy.ts';
import { showExport } from './files/export.ts';
import { acceptFiles, pickFile } from './files/open-file.ts';
import { listenForShortcuts, showHelp, toggleFullScreen } from './help/shortcuts.ts';
import { addressOf, addressToShare, followAddress, readAddress } from './history/address.ts';
import { UndoStack, undoButtons } from './history/undo.ts';
import { notices } from './layout/notices.ts';
import { themeButton } from './layout/theme.ts';
import { addMapHandles } from './maps/maps.ts';
import { panelSections } from './panel/panel.ts';
import { projectorBar } from './projector/projector.ts';
import { addPointing } from './sequence/pointing.ts';
import { showShare } from './share/share.ts';
import { shelf } from './shelf/shelf.ts';

function part(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}

/** For an iframe: the figure alone, as good a guest as the element is. */
function startBare({ fields: { controls } }: Settings): void {
  document.body.replaceChildren(
    html('chaos-game', { link: location.href, playground: addressOf(''), controls: controls?.replaceAll(';', ' ') }),
  );
}

function start(settings: Settings): void {
  // The playground lasts as long as its window, so this signal never aborts.
  const model = new Model(settings, new AbortController().signal);
  document.documentElement.classList.remove('bare');
  const viewer = createViewer(model);
  const undoStack = new UndoStack(model);
  viewer.display.canvas.setAttribute('aria-label', 'The figure that this chaos game draws');
  addMarkers(viewer, { isEditable: true });
  addTrail(viewer);
  addMapHandles(viewer);
  addPointing(viewer);
  followAddress(model);
  acceptFiles(viewer);
  listenForShortcuts(viewer, undoStack);

  part('heading').append(
    ...undoButtons(model, undoStack),
    iconButton('help', 'Help and shortcuts', showHelp),
    themeButton(viewer),
  );
  part('controls').prepend(...panelSections(viewer));
  part('actions').append(
    copyButton('Copy link', () => addressToShare(model.settings.link)),
    actionButton('share', 'Share', () => showShare(viewer)),
    actionButton('download', 'Export', () => showExport(viewer)),
    iconButton('open', 'Open a table, a PNG or an .ifs file', () => pickFile(viewer)),
  );
  const messages = html('div', { class: 'messages' }, notices(viewer, part('controls')), viewWarning(viewer));
  part('figure').replaceChildren(viewer.stage, messages);
  part('shelf').append(...shelf(viewer));
  part('toolbar').append(playButtons(viewer), pointCounter(viewer), zoomButtons(viewer));
  if (document.fullscreenEnabled) part('toolbar').append(iconButton('expand', 'Full screen', toggleFullScreen));
  part('toolbar').after(projectorBar(viewer));
  if (isBlank(location.search + location.hash) && !matchMedia('(prefers-reduced-motion: reduce)').matches)
    openOnTheGame(viewer.playback);
}

/** A first visit shows the game being played, until the visitor reaches for a control. */
function openOnTheGame(playback: PlaybackControl): void {
  const skip = playback.startBuildUp();
  part('panel').addEventListener(
    'click',
    ({ target }) => (target as Element).closest('button, input, select, summary, label') && skip(),
  );
}

defineElement();
loadCore()
  .then(readAddress)
  .then((settings) => (settings.fields.bare ? startBare(settings) : start(settings)))
  .catch((error: unknown) =>
    part('figure').replaceChildren(html('p', { class: 'apology', role: 'alert' }, messageOf(error))),
  );
