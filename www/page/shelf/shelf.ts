// Under the figure: step mode's controls, or else those of the selected vertex.
import { speed } from '../../controls/look.ts';
import { step, toggleStepMode } from '../../controls/step.ts';
import { vertices } from '../../controls/vertices.ts';
import { html } from '../../dom/build.ts';
import { iconButton } from '../../dom/icons.ts';
import type { Viewer } from '../../viewer/viewer.ts';

export function shelf(viewer: Viewer): HTMLElement[] {
  const { model } = viewer;
  const leave = iconButton('close', 'Leave step mode', () => toggleStepMode(viewer));
  const [stepping, editing] = [
    html('div', { class: 'stepping' }, step(model, viewer), speed(model), leave),
    html('div', {}, vertices(model, viewer)),
  ];
  model.subscribe(() => {
    stepping.hidden = !model.settings.start;
    editing.hidden = !stepping.hidden;
  });
  return [stepping, editing];
}
