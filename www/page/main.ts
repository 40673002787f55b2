// The playground.
import { playButtons, tally, togglePlay, zoomButtons } from '../controls/transport.ts';
import { html } from '../dom/build.ts';
import { messageOf } from '../dom/format.ts';
import { iconButton } from '../dom/icons.ts';
import { defineElement } from '../element/element.ts';
import { loadCore } from '../engine/core.ts';
import { steerByKey } from '../viewer/gestures.ts';
import { addMarkers } from '../viewer/markers.ts';
import { Model } from '../viewer/model.ts';
import { Viewer } from '../viewer/viewer.ts';
import { addressOf, followAddress, readAddress } from './address.ts';
import { copyButton } from './copy.ts';
import { actionButton } from './dialog.ts';
import { showExport } from './export.ts';
import { notices } from './notices.ts';
import { acceptFiles, pickFile } from './open-file.ts';
import { panelSections } from './panel.ts';
import { showShare } from './share.ts';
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

function start(model: Model): void {
  const viewer = new Viewer(model);
  viewer.canvas.setAttribute('aria-label', 'The figure that this chaos game draws');
  addMarkers(viewer);
  followAddress(model);

  part('heading').append(themeButton(viewer));
  part('controls').append(...panelSections(viewer));
  part('actions').append(
    copyButton('Copy link', () => addressOf(model.settings.link)),
    actionButton('share', 'Share', () => showShare(viewer)),
    actionButton('download', 'Export', () => showExport(viewer)),
    iconButton('open', 'Open a file', () => pickFile(viewer)),
  );
  acceptFiles(viewer);
  const messages = html('div', { class: 'messages' }, notices(viewer, part('controls')), viewer.note);
  part('figure').replaceChildren(viewer.stage, messages);
  part('toolbar').append(playButtons(viewer), tally(viewer), zoomButtons(viewer));

  addEventListener('keydown', (event) => {
    if (event.target !== document.body && event.target !== viewer.stage) return;
    steerByKey(viewer, event);
    if (event.key === ' ') {
      event.preventDefault();
      togglePlay(viewer);
    }
  });
}

loadCore()
  .then(readAddress)
  .then((settings) => (settings.fields.bare ? startBare() : start(new Model(settings))))
  .catch((error: unknown) =>
    part('figure').replaceChildren(html('p', { class: 'apology', role: 'alert' }, messageOf(error))),
  );
