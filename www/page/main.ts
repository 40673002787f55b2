// The playground.
import { speed } from '../controls/look.ts';
import { step, toggleStepMode } from '../controls/step.ts';
import { playButtons, tally, zoomButtons } from '../controls/transport.ts';
import { vertices } from '../controls/vertices.ts';
import { html } from '../dom/build.ts';
import { messageOf } from '../dom/format.ts';
import { iconButton } from '../dom/icons.ts';
import { defineElement } from '../element/element.ts';
import { loadCore } from '../engine/core.ts';
import { addMarkers } from '../viewer/markers.ts';
import { Model } from '../viewer/model.ts';
import { addTrail } from '../viewer/trail.ts';
import { Viewer } from '../viewer/viewer.ts';
import { addressOf, followAddress, readAddress } from './address.ts';
import { copyButton } from './copy.ts';
import { actionButton } from './dialog.ts';
import { showExport } from './export.ts';
import { History } from './history.ts';
import { addMapHandles } from './maps.ts';
import { notices } from './notices.ts';
import { acceptFiles, pickFile } from './open-file.ts';
import { panelSections } from './panel.ts';
import { showShare } from './share.ts';
import { listenForShortcuts, showHelp, toggleFullScreen } from './shortcuts.ts';
import { themeButton } from './theme.ts';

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

function historyButtons(model: Model, history: History): HTMLElement[] {
  const [undo, redo] = [
    iconButton('undo', 'Undo', () => history.undo()),
    iconButton('redo', 'Redo', () => history.redo()),
  ];
  model.subscribe(() => {
    [undo.disabled, redo.disabled] = [!history.canUndo, !history.canRedo];
  });
  return [undo, redo];
}

/** Under the figure: step mode's controls, or else those of the selected vertex. */
function shelf(viewer: Viewer): HTMLElement[] {
  const { model } = viewer;
  const leave = iconButton('close', 'Leave step mode', () => toggleStepMode(viewer));
  const [stepping, editing] = [
    html('div', { class: 'stepping' }, step(model, viewer), speed(model), leave),
    html('div', {}, vertices(model, viewer)),
  ];
  model.subscribe(() => {
    stepping.hidden = !model.settings.start;
    editing.hidden = !stepping.hidden;
  });
  return [stepping, editing];
}

function start(model: Model): void {
  const viewer = new Viewer(model);
  const history = new History(model);
  viewer.canvas.setAttribute('aria-label', 'The figure that this chaos game draws');
  addMarkers(viewer, true);
  addTrail(viewer);
  addMapHandles(viewer);
  followAddress(model);
  acceptFiles(viewer);
  listenForShortcuts(viewer, history);

  part('heading').append(
    ...historyButtons(model, history),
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
