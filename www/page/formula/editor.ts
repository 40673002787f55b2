// The contents of the section "Write your own jump".
import { allowControl, mapControl } from '../../controls/formula.ts';
import { knobControl } from '../../controls/knob.ts';
import { html } from '../../dom/build.ts';
import type { Model } from '../../viewer/model.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { formulaExamples } from './examples.ts';
import { Vocabulary } from './vocabulary.ts';

export function formulaEditor(model: Model, viewer: Viewer): HTMLElement {
  const map = mapControl(model, ';\n');
  const allow = allowControl(model);
  const knobs = (['a', 'b', 'c'] as const).map((key) => knobControl(key)(model, viewer));
  const vocabulary = new Vocabulary([map, allow]);
  const parts = [map, vocabulary.signs(), allow, ...knobs, formulaExamples(model), vocabulary.lists()];
  return html('div', { class: 'formula-editor' }, ...parts);
}
