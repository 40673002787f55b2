// Every control, by the name that an element's `controls` attribute uses. These names are public and must not change.
import { html } from '../dom/build.ts';
import { stepBar } from '../step-mode/step-bar.ts';
import type { Model } from '../viewer/model.ts';
import type { Viewer } from '../viewer/viewer.ts';
import * as appearance from './appearance.ts';
import { banEditor } from './ban-editor.ts';
import { circlesControl } from './circles/control.ts';
import { customColorsControl } from './custom-colors.ts';
import { cutoutControl } from './cutout.ts';
import { dimensionControl } from './dimension.ts';
import { forbiddenRunsEditor } from './forbidden-runs.ts';
import { allowControl, mapControl } from './formula.ts';
import { ifsControl, presetControl } from './game.ts';
import { groupControl, tracesControl } from './group.ts';
import { holeControl } from './hole.ts';
import { juliaControl } from './julia.ts';
import { knobControl } from './knob.ts';
import { morphControl, movesControl, sweepControl } from './moves.ts';
import { oddsGrid } from './odds-grid.ts';
import { playButtons } from './playback.ts';
import { pointCounter } from './point-counter.ts';
import * as polygon from './polygon.ts';
import { avoidControl, banControl, ruleControl, whenControl } from './rule.ts';
import { countControl, seedControl, speedControl } from './sampling.ts';
import { selectedVertexControl } from './selected-vertex.ts';
import { alphabetControl, diceControl, kmerControl, sequenceControl } from './sequence.ts';
import * as space from './space.ts';
import { diveControl, zoomButtons } from './zoom.ts';

/** Creates a control's element, which follows the model until that is discarded. */
export type Control = (model: Model, viewer: Viewer) => HTMLElement;

export const CONTROLS: Record<string, Control> = {
  play: (_, viewer) => html('div', { class: 'cluster', part: 'control' }, playButtons(viewer), pointCounter(viewer)),
  zoom: (_, viewer) => zoomButtons(viewer),
  preset: presetControl,
  n: polygon.vertexCountControl,
  r: polygon.ratioControl,
  turn: polygon.turnControl,
  rule: ruleControl,
  step: (_, viewer) => stepBar(viewer),

  vertices: selectedVertexControl,
  extra: polygon.extraTargetsControl,
  jump: polygon.jumpControl,
  weights: polygon.weightsControl,
  rings: banEditor,
  ban: banControl,
  when: whenControl,
  odds: oddsGrid,
  forbid: forbiddenRunsEditor,
  avoid: avoidControl,
  points: polygon.pointsControl,

  map: (model) => mapControl(model, '; '),
  allow: allowControl,
  a: knobControl('a'),
  b: knobControl('b'),
  c: knobControl('c'),

  moves: movesControl,
  hole: holeControl,
  cutout: cutoutControl,
  sweep: sweepControl,
  morph: morphControl,
  julia: juliaControl,
  circles: circlesControl,
  group: groupControl,
  traces: tracesControl,
  ifs: ifsControl,
  dimension: dimensionControl,
  dive: diveControl,

  solid: space.solidControl,
  camera: space.cameraControl,
  shade: space.shadeControl,
  spin: space.spinControl,
  ifs3: space.ifs3Control,

  dice: diceControl,
  sequence: sequenceControl,
  alphabet: alphabetControl,
  kmer: kmerControl,

  palette: appearance.paletteControl,
  colors: customColorsControl,
  color: appearance.colorModeControl,
  exposure: appearance.exposureControl,
  gamma: appearance.gammaControl,
  bg: appearance.backgroundControl,
  rotate: appearance.rotateControl,
  whole: appearance.wholeControl,
  markers: appearance.markersControl,

  count: countControl,
  speed: speedControl,
  seed: seedControl,
};
