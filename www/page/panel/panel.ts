// The controls beside the figure: the everyday ones first, and the rest folded away.
import { catalog, type Settings } from '#core';
import type { Control } from '../../controls/all.ts';
import { dimension } from '../../controls/dimension.ts';
import * as game from '../../controls/game.ts';
import { julia } from '../../controls/julia.ts';
import * as look from '../../controls/look.ts';
import { rings } from '../../controls/rings.ts';
import { isPolygon } from '../../controls/row.ts';
import { toggleStepMode } from '../../controls/step.ts';
import { hole, morph, moves, sweep } from '../../controls/twists.ts';
import { button, html, setText } from '../../dom/build.ts';
import type { Model } from '../../viewer/model.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { actionButton } from '../action/action.ts';
import { showAtlas, showGallery, surprise } from '../discover/discover.ts';
import { editAsMaps, mapTable } from '../maps/maps.ts';

function aboutOwn({ polygon }: Settings): string {
  if (polygon?.moves.length) return 'This game mixes several ratios and turns. They are under “More ways to jump”.';
  return polygon?.banned.length && polygon.sentence.length < 110
    ? polygon.sentence
    : 'Copy the link to keep this game.';
}

function aboutDimension(): HTMLElement {
  return html(
    'p',
    { class: 'aside' },
    'How thickly the figure fills the plane: a curve has 1, and a solid patch has 2.',
  );
}

function about(model: Model): HTMLElement {
  const { presets } = catalog();
  const text = html('p', { class: 'about' });
  model.subscribe(() => {
    setText(text, presets.find(({ name }) => name === model.settings.preset)?.about ?? aboutOwn(model.settings));
  });
  return text;
}

function ways(model: Model, viewer: Viewer): HTMLElement {
  const steps = actionButton('steps', 'Step by step', () => toggleStepMode(viewer));
  model.subscribe(() => steps.setAttribute('aria-pressed', String(model.settings.start !== undefined)));
  const others = [
    actionButton('gallery', 'Gallery', () => showGallery(viewer)),
    actionButton('spark', 'Surprise me', () => void surprise(viewer)),
  ];
  return html('div', { class: 'ways' }, steps, ...others);
}

function atlas(_: Model, viewer: Viewer): HTMLElement {
  return html(
    'div',
    { class: 'inputs' },
    button({ class: 'chip' }, () => showAtlas(viewer), 'Atlas: see every ban, or many ratios'),
  );
}

export function panelSections(viewer: Viewer): HTMLElement[] {
  const { model } = viewer;
  const make = (controls: Control[]): HTMLElement[] => controls.map((control) => control(model, viewer));
  const section = (
    title: string,
    controls: Control[],
    { open = false, appliesTo = (_: Settings): boolean => true } = {},
  ): HTMLElement => {
    const element = html('details', { open }, html('summary', {}, title), ...make(controls));
    model.subscribe(() => {
      element.hidden = !appliesTo(model.settings) && !element.querySelector('.error:not(:empty)');
    });
    return element;
  };
  const everyday = [
    ways,
    game.preset,
    about,
    game.n,
    game.r,
    game.turn,
    game.rule,
    look.markers,
    julia,
    mapTable,
    game.ifs,
  ];
  const twists = [game.extra, game.jump, game.weights, game.points, moves, hole, sweep, morph, editAsMaps];
  return [
    html('section', { 'aria-label': 'Game' }, ...make(everyday)),
    section('Rule editor', [rings, game.when, game.ban, atlas], { appliesTo: isPolygon }),
    section('More ways to jump', twists),
    section('Dimension', [aboutDimension, dimension]),
    section('Look', [look.palette, look.color, look.exposure, look.bg], { open: true }),
    section('Drawing', [look.count, look.speed, look.gamma, look.seed]),
  ];
}
