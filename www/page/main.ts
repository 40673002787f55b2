// The playground.
import { playButtons, tally, zoomButtons } from '../controls/transport.ts';
import { html } from '../dom/build.ts';
import { messageOf } from '../dom/format.ts';
import { iconButton } from '../dom/icons.ts';
import { defineElement } from '../element/element.ts';
import { loadCore } from '../picture/core.ts';
import { addMarkers } from '../viewer/markers.ts';
import { Model } from '../viewer/model.ts';
import { addTrail } from '../viewer/trail.ts';
import { Viewer } from '../viewer/viewer.ts';
import { actionButton } from './action/action.ts';
import { copyButton } from './action/copy.ts';
import { showExport } from './files/export.ts';
import { acceptFiles, pickFile } from './files/open-file.ts';
import { listenForShortcuts, showHelp, toggleFullScreen } from './help/shortcuts.ts';
import { addressOf, followAddress, readAddress } from './history/address.ts';
import { UndoStack, undoButtons } from './history/undo.ts';
import { notices } from './layout/notices.ts';
import { themeButton } from './layout/theme.ts';
import { addMapHandles } from './maps/maps.ts';
import { panelSections } from './panel/panel.ts';
import { showShare } from './share/share.ts';
import { shelf } from './shelf/shelf.ts';

function part(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}

/** For an iframe: the figure alone, as good a guest as the element is. */
function startBare(): void {
  defineElement();
  document.body.replaceChildren(html('chaos-game', { link: location.href, playground: addressOf('') }));
}

function start(model: Model): void {
  const viewer = new Viewer(model);
  const undoStack = new UndoStack(model);
  viewer.canvas.setAttribute('aria-label', 'The figure that this chaos game draws');
  addMarkers(viewer, true);
  addTrail(viewer);
  addMapHandles(viewer);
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
    copyButton('Copy link', () => addressOf(model.settings.link)),
    actionButton('share', 'Share', () => showShare(viewer)),
    actionButton('download', 'Export', () => showExport(viewer)),
    iconButton('open', 'Open a PNG or .ifs file', () => pickFile(viewer)),
  );
  const messages = html('div', { class: 'messages' }, notices(viewer, part('controls')), viewer.note);
  part('figure').replaceChildren(viewer.stage, messages);
  part('shelf').append(...shelf(viewer));
  part('toolbar').append(playButtons(viewer), tally(viewer), zoomButtons(viewer));
  if (document.fullscreenEnabled) part('toolbar').append(iconButton('expand', 'Full screen', toggleFullScreen));
}

loadCore()
  .then(readAddress)
  .then((settings) => (settings.fields.bare ? startBare() : start(new Model(settings))))
  .catch((error: unknown) =>
    part('figure').replaceChildren(html('p', { class: 'apology', role: 'alert' }, messageOf(error))),
  );
