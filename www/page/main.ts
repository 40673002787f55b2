// The playground.
import { playButtons, tally, togglePlay, zoomButtons } from '../controls/transport.ts';
import { html } from '../dom/build.ts';
import { messageOf } from '../dom/format.ts';
import { loadCore } from '../engine/core.ts';
import { steerByKey } from '../viewer/gestures.ts';
import { addMarkers } from '../viewer/markers.ts';
import { Model } from '../viewer/model.ts';
import { Viewer } from '../viewer/viewer.ts';
import { addressOf, followAddress, readAddress } from './address.ts';
import { copyButton } from './copy.ts';
import { notices } from './notices.ts';
import { panelSections } from './panel.ts';
import { themeButton } from './theme.ts';

function part(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}

function start(): void {
  const model = new Model(readAddress());
  const viewer = new Viewer(model);
  viewer.canvas.setAttribute('aria-label', 'The figure that this chaos game draws');
  addMarkers(viewer);
  followAddress(model);

  part('heading').append(themeButton(viewer));
  part('controls').append(...panelSections(viewer));
  part('actions').append(copyButton('Copy link', () => addressOf(model.settings.link)));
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
  .then(start)
  .catch((error: unknown) =>
    part('figure').replaceChildren(html('p', { class: 'apology', role: 'alert' }, messageOf(error))),
  );
