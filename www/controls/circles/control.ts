// The control for a game's circles: their numbers as text, buttons that add and remove one, and handles on the figure.
import { button, html, setText } from '../../dom/build.ts';
import { circlesOf } from '../../viewer/circles.ts';
import type { Model } from '../../viewer/model.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { textInput } from '../inputs.ts';
import { followSection, row } from '../row.ts';
import { addCircle, MAX_CIRCLES, MIN_CIRCLES, removeCircle } from './edits.ts';
import { addCircleHandles } from './handles.ts';

export function circlesControl(model: Model, viewer: Viewer): HTMLElement {
  const { projection, selection } = viewer;
  const count = (): number => circlesOf(model.settings).length;
  const selected = (): number => Math.min(selection.index, count() - 1);

  const attributes = { class: 'chip', part: 'button' };
  const addButton = button(attributes, () => selection.select(addCircle(model, projection)), 'Add a circle');
  const removeButton = button(attributes, () => removeCircle(model, selected()));
  viewer.updates.subscribe(() => {
    addButton.disabled = count() >= MAX_CIRCLES;
    removeButton.disabled = count() <= MIN_CIRCLES;
    setText(removeButton, `Remove circle ${selected()}`);
  });

  const input = textInput(model, 'circles');
  const hint = 'x,y,radius for each circle, joined by ;. A negative radius makes the outside the inside';
  const footer = html('div', { class: 'inputs circle-buttons' }, addButton, removeButton);
  const element = row(model, { keys: ['circles'], input, hint, footer }, input);
  addCircleHandles(viewer, followSection(model, element));
  return element;
}
