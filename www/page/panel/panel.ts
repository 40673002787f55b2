// The controls beside the figure: the everyday ones first, and the rest folded away.
import { catalog, type Settings } from '#core';
import type { Control } from '../../controls/all.ts';
import { colors } from '../../controls/colors.ts';
import { cutout } from '../../controls/cutout.ts';
import { dimension } from '../../controls/dimension.ts';
import * as game from '../../controls/game.ts';
import { hole } from '../../controls/hole.ts';
import { julia } from '../../controls/julia.ts';
import * as look from '../../controls/look.ts';
import { rings } from '../../controls/rings.ts';
import { hasRule } from '../../controls/row.ts';
import { alphabet, dice, kmer } from '../../controls/sequence.ts';
import * as space from '../../controls/space.ts';
import { avoid, forbid, odds } from '../../controls/succession.ts';
import { watchItBuild } from '../../controls/transport.ts';
import { morph, moves, sweep } from '../../controls/twists.ts';
import { html, setText } from '../../dom/build.ts';
import { lessonOf } from '../../lesson/lesson.ts';
import type { Model } from '../../viewer/model.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { actionButton } from '../action/action.ts';
import { showAtlas, showGallery, surprise } from '../discover/discover.ts';
import { editAsMaps, mapTable } from '../maps/maps.ts';
import { lettersOrFile } from '../sequence/letters.ts';

function aboutDimension(model: Model): HTMLElement {
  const text = html('p', { class: 'aside' });
  const [inPlane, inSpace] = [
    'How thickly the figure fills the plane: a curve has 1, and a solid patch has 2.',
    'How thickly the figure fills space: a curve has 1, a surface 2, and a solid block 3.',
  ];
  model.subscribe(() => setText(text, model.settings.space ? inSpace : inPlane));
  return text;
}

function about(model: Model): HTMLElement {
  const { presets } = catalog();
  const text = html('p', { class: 'about' });
  model.subscribe(() => {
    setText(
      text,
      presets.find(({ name }) => name === model.settings.preset)?.about ??
        (model.settings.sequence?.file
          ? 'Your file stays on your machine, and the link holds only its name.'
          : 'A game of your own. Copy the link to keep it.'),
    );
  });
  return text;
}

function ways(model: Model, viewer: Viewer): HTMLElement {
  const steps = actionButton('steps', 'Step by step', () => lessonOf(viewer).toggle());
  const atlas = actionButton('atlas', 'Atlas', () => showAtlas(viewer));
  atlas.title = 'Every ban on this polygon, and a range of ratios, side by side';
  model.subscribe(() => steps.setAttribute('aria-pressed', String(model.settings.start !== undefined)));
  return html(
    'div',
    { class: 'ways' },
    actionButton('play', 'Watch it build', () => watchItBuild(viewer)),
    steps,
    actionButton('gallery', 'Gallery', () => showGallery(viewer)),
    atlas,
    actionButton('spark', 'Surprise me', () => void surprise(model)),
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
  // A plain cube is only a block, so on a solid the other targets are an everyday control.
  const [extra, onTop, foldedAway] = [game.extra(model), html('div'), html('div')];
  model.subscribe(() => {
    const home = model.settings.space?.solid ? onTop : foldedAway;
    if (extra.parentElement !== home) home.append(extra);
  });
  const everyday = [
    ways,
    game.preset,
    about,
    space.solid,
    () => onTop,
    game.n,
    game.r,
    game.turn,
    game.rule,
    space.camera,
    space.shade,
    space.spin,
    look.markers,
    julia,
    mapTable,
    game.ifs,
    space.ifs3,
  ];
  const twists = [() => foldedAway, game.jump, game.weights, game.points, moves, sweep, morph, editAsMaps];
  const sequences = section('Sequences', [lettersOrFile, alphabet, kmer, dice], { appliesTo: ({ space }) => !space });
  let hadSequence = false;
  model.subscribe(() => {
    if (model.settings.sequence && !hadSequence) sequences.toggleAttribute('open', true);
    hadSequence = model.settings.sequence !== undefined;
  });
  return [
    html('section', { 'aria-label': 'Game' }, ...make(everyday)),
    section('Rule editor', [game.when, game.ban, rings, odds, forbid, avoid], {
      appliesTo: (all) => hasRule(all) && !all.sequence,
    }),
    section('More ways to jump', twists),
    section('Holes and cutouts', [hole, cutout], { appliesTo: ({ sequence, space }) => !sequence && !space }),
    sequences,
    section('Dimension', [aboutDimension, dimension]),
    section('Look', [look.palette, colors, look.color, look.exposure, look.bg, look.rotate, look.whole], {
      open: true,
    }),
    section('Drawing', [look.count, look.speed, look.gamma, look.seed]),
  ];
}
