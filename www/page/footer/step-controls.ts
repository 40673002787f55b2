// The playground's controls for step mode: the step bar that embedded figures also have, and a few more options.
import { speedControl } from '../../controls/sampling.ts';
import { button, html } from '../../dom/build.ts';
import { iconButton } from '../../dom/icons.ts';
import { stepBar } from '../../step-mode/step-bar.ts';
import { stepModeOf } from '../../step-mode/step-mode.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { toggleProjector } from '../projector/projector.ts';
import { dieButton, targetGameButton } from './step-options.ts';

export function stepControls(viewer: Viewer): HTMLElement {
  const { model } = viewer;
  const element = html('div', { class: 'step-controls' }, stepBar(viewer), stepOptions(viewer));

  let wasInStepMode = model.settings.start !== undefined;
  model.subscribe((cause) => {
    const isInStepMode = model.settings.start !== undefined;
    element.hidden = !isInStepMode;
    document.body.classList.toggle('in-step-mode', isInStepMode);

    const hasUserJustEntered = isInStepMode && !wasInStepMode && cause;
    if (hasUserJustEntered) {
      // The space bar then makes a jump, and does not press the button that entered step mode again.
      element.querySelector<HTMLElement>('.primary:not([hidden])')?.focus({ preventScroll: true });
    }
    wasInStepMode = isInStepMode;
  });
  return element;
}

function stepOptions(viewer: Viewer): HTMLElement {
  const { model } = viewer;
  const stepMode = stepModeOf(viewer);
  const speed = speedControl(model);
  model.subscribe(() => {
    // The hidden control keeps its space, so that the buttons do not move.
    speed.style.visibility = model.settings.goal.length > 0 ? 'hidden' : '';
  });

  return html(
    'div',
    { class: 'inputs step-options' },
    speed,
    dieButton(viewer),
    targetGameButton(viewer),
    button({ class: 'chip' }, () => toggleProjector(viewer), 'Projector'),
    iconButton('close', 'Leave step mode', () => stepMode.leave()),
  );
}
