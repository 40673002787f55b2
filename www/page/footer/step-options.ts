// The switches of step mode that both the footer and the projector view have.
import { button } from '../../dom/build.ts';
import { suitsDie } from '../../step-mode/die.ts';
import { stepModeOf } from '../../step-mode/step-mode.ts';
import type { Viewer } from '../../viewer/viewer.ts';

export function targetGameButton(viewer: Viewer): HTMLElement {
  const { model } = viewer;
  const element = button({ class: 'chip' }, () => stepModeOf(viewer).toggleTargetGame(), 'Target game');
  model.subscribe(() => {
    element.hidden = model.settings.space !== undefined;
    element.setAttribute('aria-pressed', String(model.settings.goal.length > 0));
  });
  return element;
}

export function dieButton(viewer: Viewer): HTMLElement {
  const { model, updates } = viewer;
  const stepMode = stepModeOf(viewer);
  const title = 'Numbers the corners 1 to 6. Roll a die, and press the number that it shows';
  const element = button({ class: 'chip die-button', title }, () => stepMode.toggleDie(), 'Real die');
  updates.subscribe(() => {
    element.hidden = !suitsDie(model.settings) || model.settings.goal.length > 0;
    element.setAttribute('aria-pressed', String(stepMode.usesDie));
  });
  return element;
}
