// The controls beside the figure, the everyday ones first.
import { catalog } from '#core';
import type { Control } from '../controls/all.ts';
import * as game from '../controls/game.ts';
import * as look from '../controls/look.ts';
import { html, setText } from '../dom/build.ts';
import type { Model } from '../viewer/model.ts';
import type { Viewer } from '../viewer/viewer.ts';

function about(model: Model): HTMLElement {
  const { presets } = catalog();
  const text = html('p', { class: 'about' });
  model.subscribe(() => {
    const preset = presets.find(({ name }) => name === model.settings.preset);
    setText(text, preset?.about ?? 'The address bar holds this game, so its link brings it back.');
  });
  return text;
}

export function panelSections(viewer: Viewer): HTMLElement[] {
  const make = (controls: Control[]): HTMLElement[] => controls.map((control) => control(viewer.model, viewer));
  const section = (title: string, open: boolean, ...controls: Control[]): HTMLElement =>
    html('details', { open }, html('summary', {}, title), ...make(controls));
  const more = section('More rules', false, game.weights, game.ban, game.when, game.points);
  viewer.model.subscribe(() => {
    more.hidden = [...more.querySelectorAll<HTMLElement>('.row')].every((row) => row.hidden);
  });
  return [
    html(
      'section',
      { 'aria-label': 'Game' },
      ...make([game.preset, about, game.n, game.r, game.turn, game.rule, game.extra, game.jump, game.julia]),
    ),
    more,
    section('Look', true, look.palette, look.color, look.exposure, look.bg, look.markers),
    section('Drawing', true, look.count, look.speed),
    section('Fine print', false, look.gamma, look.seed),
  ];
}
