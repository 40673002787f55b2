// Every control, by the name that an element's `controls` attribute uses. The names are public, and stay.
import { html } from '../dom/build.ts';
import { stepBar } from '../lesson/step-bar.ts';
import type { Model } from '../viewer/model.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { colors } from './colors.ts';
import { cutout } from './cutout.ts';
import { dimension } from './dimension.ts';
import { ban, extra, ifs, jump, n, points, preset, r, rule, turn, weights, when } from './game.ts';
import { hole } from './hole.ts';
import { julia } from './julia.ts';
import { bg, color, count, exposure, gamma, markers, palette, rotate, seed, speed, whole } from './look.ts';
import { rings } from './rings.ts';
import { alphabet, dice, kmer, sequence } from './sequence.ts';
import { camera, ifs3, shade, solid, spin } from './space.ts';
import { avoid, forbid, odds } from './succession.ts';
import { playButtons, tally, zoomButtons } from './transport.ts';
import { morph, moves, sweep } from './twists.ts';
import { vertices } from './vertices.ts';

export type Control = (model: Model, viewer: Viewer) => HTMLElement;

export const CONTROLS: Record<string, Control> = {
  play: (_, viewer) => html('div', { class: 'cluster', part: 'control' }, playButtons(viewer), tally(viewer)),
  zoom: (_, viewer) => zoomButtons(viewer),
  ...{ preset, n, r, turn, rule },
  step: (_, viewer) => stepBar(viewer),
  ...{ vertices, extra, jump, weights, rings, ban, when, odds, forbid, avoid, points },
  ...{ moves, hole, cutout, sweep, morph, julia, ifs, dimension },
  ...{ solid, camera, shade, spin, ifs3 },
  ...{ dice, sequence, alphabet, kmer },
  ...{ palette, colors, color, exposure, gamma, bg, rotate, whole, markers, count, speed, seed },
};
