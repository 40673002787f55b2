// “Make it move”: a menu of the motions that a figure can have, and the control of the one that is on.
import { morphControl } from '../../controls/moves.ts';
import { row } from '../../controls/row.ts';
import { spinControl } from '../../controls/space.ts';
import { diveControl } from '../../controls/zoom.ts';
import { html } from '../../dom/build.ts';
import type { Model } from '../../viewer/model.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { changesToStart, isOn, isPossible, MOTIONS, type Motion, NO_MOTION } from './motions.ts';

const DETAIL_CONTROLS = { dive: diveControl, spin: spinControl, morph: morphControl };

export function motionControl(model: Model, viewer: Viewer): HTMLElement {
  const element = html('div', {}, motionMenu(viewer), ...MOTIONS.map((motion) => detailControl(model, motion)));
  model.subscribe(() => {
    element.hidden = !MOTIONS.some((motion) => isPossible(motion, model.settings) || model.errorFor([motion.key]));
  });
  return element;
}

function motionMenu({ model, playback }: Viewer): HTMLElement {
  const options = MOTIONS.map(({ key, label }) => html('option', { value: key }, label));
  const input = html('select', {}, html('option', { value: '' }, 'No, keep it still'), ...options);

  input.addEventListener('change', () => {
    const motion = MOTIONS.find(({ key }) => key === input.value);
    model.edit(motion ? changesToStart(motion, model.settings) : NO_MOTION);
    // Asking for a motion overrides a pause, and a preference for reduced motion.
    if (motion && !model.settings.start) playback.play();
  });
  model.subscribe(() => {
    const { settings } = model;
    // Safari shows hidden options, so those that do not apply are removed.
    const possible = options.filter((_, index) => isPossible(MOTIONS[index] as Motion, settings));
    if (options.some((option) => possible.includes(option) !== (option.parentNode === input))) {
      for (const option of options) option.remove();
      input.append(...possible);
    }
    input.value = MOTIONS.find((motion) => isOn(motion, settings))?.key ?? '';
  });
  return row(model, { label: 'Make it move', keys: [], input }, input);
}

/** It is shown while its motion is on, and stays while the user drags it to off. */
function detailControl(model: Model, motion: Motion): HTMLElement {
  const element = html('div', {}, DETAIL_CONTROLS[motion.key](model));
  model.subscribe((cause) => {
    const isNeeded = isOn(motion, model.settings) || model.errorFor([motion.key]) !== undefined;
    const isInUse = cause === motion.key || element.matches(':focus-within');
    element.hidden = !isNeeded && !isInUse;
  });
  return element;
}
