// The entry point of playground.js. It loads the core, and then starts the playground or, for `bare`, only a figure.
import type { Settings } from '#core';
import { html } from '../dom/build.ts';
import { messageOf } from '../dom/format.ts';
import { defineElement } from '../element/element.ts';
import { loadCoreAndStartWorkers } from '../picture/worker-pool.ts';
import { readAddressBar } from './history/address-bar.ts';
import { playgroundUrl } from './history/urls.ts';
import { pageElement, startPlayground } from './playground.ts';

/** For an iframe: replaces the page with one <chaos-game> element. */
function startBareFigure({ fields }: Settings): void {
  // An iframe is transparent only if its color scheme is that of the page round it.
  if (fields.theme) document.documentElement.dataset.theme = fields.theme;
  document.body.replaceChildren(html('chaos-game', { link: location.href, playground: playgroundUrl('') }));
}

async function main(): Promise<void> {
  await loadCoreAndStartWorkers();
  const settings = readAddressBar();
  if (settings.fields.bare) startBareFigure(settings);
  else startPlayground(settings);
}

function showStartupError(error: unknown): void {
  pageElement('figure-footer').replaceChildren();
  pageElement('figure').replaceChildren(html('p', { class: 'startup-error', role: 'alert' }, messageOf(error)));
}

defineElement();
main().catch(showStartupError);
