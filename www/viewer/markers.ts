// Numbered marks on the targets. Those on vertices can be dragged, where the figure is editable.
import { html } from '../dom/build.ts';
import { makeMovable, place, resize } from './handles.ts';
import { addVertex, moveVertex, removeVertex, vertexOf } from './polygon-edits.ts';
import { momentOf } from './trail.ts';
import type { Viewer } from './viewer.ts';

function handle(viewer: Viewer, target: number): HTMLElement {
  const { model } = viewer;
  const element = html('button', { type: 'button', class: 'marker handle', part: 'marker' }, `${target}`);
  element.setAttribute(
    'aria-label',
    `Target ${target}. Arrow keys move a vertex, Insert adds one, and Delete removes it.`,
  );
  for (const type of ['focus', 'pointerdown']) element.addEventListener(type, () => viewer.select(target));
  makeMovable(viewer, element, {
    point: () => model.settings.polygon?.vertices[vertexOf(model, target) ?? -1],
    moveTo: (point) => moveVertex(model, target, point),
  });
  element.addEventListener('keydown', ({ key }) => {
    if (key === 'Insert') addVertex(model, target);
    if (key === 'Delete' || key === 'Backspace') removeVertex(model, target);
  });
  return element;
}

export function addMarkers(viewer: Viewer, isEditable: boolean): void {
  const layer = html('div', { class: 'layer', 'aria-hidden': isEditable ? undefined : 'true' });
  const mark = (target: number): HTMLElement => html('span', { class: 'marker', part: 'marker' }, `${target}`);
  viewer.stage.append(layer);
  viewer.subscribe(() => {
    const { markers, start, polygon } = viewer.model.settings;
    const points = ((markers || start) && polygon?.markers) || [];
    const moment = momentOf(viewer);
    const hadFocus = layer.matches(':focus-within');
    layer.classList.toggle('crowded', points.length > 24);
    const elements = resize(layer, points.length, (target) => (isEditable ? handle(viewer, target) : mark(target)));
    elements.forEach((element, target) => {
      place(viewer, element, points[target]);
      element.classList.toggle('chosen', start ? moment?.chosen === target : isEditable && viewer.selected === target);
      element.classList.toggle('forbidden', moment?.open.includes(target) === false);
    });
    if (hadFocus && !layer.matches(':focus-within')) (elements.at(-1) ?? viewer.stage).focus();
  });
}
