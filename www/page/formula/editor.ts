// The contents of the section "Write your own jump".
import { allowControl, mapControl } from '../../controls/formula.ts';
import { knobControl } from '../../controls/knob.ts';
import { html } from '../../dom/build.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { type Condition, twoSlots } from '../panel/placement.ts';
import { formulaExamples } from './examples.ts';
import { Vocabulary } from './vocabulary.ts';

export const takesFormula: Condition = ({ family }) => family === 'corners' || family === 'formula';

/** Any flat game can have a condition. For one that takes no formula, its controls move to `conditionSlot`. */
export function formulaEditor(viewer: Viewer): { editor: HTMLElement; conditionSlot: HTMLElement } {
  const { model } = viewer;
  const map = mapControl(model, ';\n');
  const allow = allowControl(model);
  const knobs = (['a', 'b', 'c'] as const).map((key) => knobControl(key)(model, viewer));
  const vocabulary = new Vocabulary([map, allow]);
  const [slotInEditor, conditionSlot] = twoSlots(model, html('div', {}, allow, ...knobs), takesFormula);

  const parts = [map, vocabulary.signs(), slotInEditor, formulaExamples(model), vocabulary.lists()];
  return { editor: html('div', { class: 'formula-editor' }, ...parts), conditionSlot };
}
