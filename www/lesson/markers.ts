// Numbered marks on the targets. In step mode they are buttons to jump by, and else, where the figure is editable,
// those on the corners of a flat game can be dragged.
import { button, html, setText } from '../dom/build.ts';
import { capitalized } from '../dom/format.ts';
import { makeMovable, place, resize } from '../viewer/handles.ts';
import { addVertex, moveVertex, removeVertex, vertexOf } from '../viewer/polygon-edits.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { addEdges } from './edges.ts';
import { lessonOf } from './lesson.ts';

const MOST_AT_FULL_SIZE = 24;

function mark(_: Viewer, target: number): HTMLElement {
  return html('span', { class: 'marker', part: 'marker', 'aria-hidden': 'true' }, `${target}`);
}

function picker(viewer: Viewer, target: number): HTMLElement {
  const element = button(
    { class: 'marker handle picker', part: 'marker' },
    () => lessonOf(viewer).pick(target),
    `${target}`,
  );
  // These are not the stage's, which would take them for a pan, a new start or a zoom.
  element.addEventListener('pointerdown', (event) => event.stopPropagation());
  for (const type of ['click', 'dblclick']) element.addEventListener(type, (event) => event.preventDefault());
  return element;
}

/** In space a drag would not say how deep, so a target can only be selected. */
function selector(viewer: Viewer, target: number): HTMLElement {
  const element = button({ class: 'marker handle', part: 'marker' }, () => viewer.select(target), `${target}`);
  element.addEventListener('pointerdown', (event) => event.stopPropagation());
  return element;
}

function handle(viewer: Viewer, target: number): HTMLElement {
  const { model } = viewer;
  const element = html('button', { type: 'button', class: 'marker handle', part: 'marker' }, `${target}`);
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

/** In step mode a digit picks that target. Returns whether this key did. */
export function pickByKey(viewer: Viewer, event: KeyboardEvent): boolean {
  const isPlain = !event.defaultPrevented && !event.ctrlKey && !event.metaKey && !event.altKey;
  if (!isPlain || !viewer.model.settings.start || !/^\d$/.test(event.key)) return false;
  event.preventDefault();
  lessonOf(viewer).pick(Number(event.key));
  return true;
}

export function addMarkers(viewer: Viewer, isEditable: boolean): void {
  const [layer, lesson] = [html('div', { class: 'layer' }), lessonOf(viewer)];
  addEdges(viewer);
  viewer.stage.append(layer);
  viewer.stage.addEventListener('keydown', (event) => pickByKey(viewer, event), { capture: true });
  let made = mark;
  viewer.subscribe(() => {
    const { markers, start, polygon, names, marks, sequence, space } = viewer.settings;
    const points = ((markers || start || sequence) && polygon?.markers) || [];
    const make = viewer.isBuilding ? mark : start ? picker : isEditable && markers ? (space ? selector : handle) : mark;
    const [{ moment }, hadFocus] = [lesson, layer.matches(':focus-within')];
    if (make !== made) layer.replaceChildren();
    made = make;
    layer.classList.toggle('in-space', space !== undefined);
    layer.classList.toggle('crowded', points.length > MOST_AT_FULL_SIZE);
    const elements = resize(layer, points.length, (target) => make(viewer, target));
    elements.forEach((element, target) => {
      const name = names[target] ?? '';
      const editing = `${capitalized(name)}. Arrow keys move a corner, Insert adds one, and Delete removes it.`;
      const label = make === picker ? `Jump toward ${name}` : make === handle ? editing : `Select ${name}`;
      if (make !== mark) element.setAttribute('aria-label', label);
      element.classList.toggle('far', (space?.depths[target] ?? 0) < -1e-9);
      setText(element, marks[target] ?? '');
      place(viewer, element, points[target]);
      element.classList.toggle(
        'chosen',
        start ? moment?.chosen === target : make !== mark && viewer.selected === target,
      );
      element.classList.toggle('forbidden', moment?.open.includes(target) === false);
      element.classList.toggle('hinted', lesson.hinted === target);
    });
    if (hadFocus && !layer.matches(':focus-within')) (elements.at(-1) ?? viewer.stage).focus();
  });
}
