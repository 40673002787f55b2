// For each circle, a numbered handle that moves it, and one on its rim that resizes it.
import type { Circle, Point } from '#core';
import { html, setChildCount } from '../../dom/build.ts';
import { roundToDigits } from '../../dom/format.ts';
import { circleOutlines, circlesOf, labelPoint, rimPoint } from '../../viewer/circles.ts';
import { makeDraggable } from '../../viewer/draggable.ts';
import { placeAt } from '../../viewer/overlay.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { addCircle, removeCircle, replaceCircle } from './edits.ts';
import { snapCenter, snapRadius } from './snap.ts';

const DRAG_SNAP_PX = 10;
/** Half the step of an arrow key, so that one press reaches a neighbor, and the next leaves it. */
const KEY_SNAP_PX = 3;
const RADIUS_DIGITS = 6;

export function addCircleHandles(viewer: Viewer, isShown: () => boolean): void {
  const { model, projection, selection, stage } = viewer;
  const outlines = circleOutlines(projection);
  const rimBox = html('div');
  const labelBox = html('div');
  const layer = html('div', { class: 'layer circle-handles' }, outlines.element, rimBox, labelBox);
  stage.append(layer);

  viewer.updates.subscribe(() => {
    const circles = circlesOf(model.settings);
    // Step mode has markers of its own.
    layer.hidden = circles.length === 0 || !isShown() || viewer.shown.settings.start !== undefined;
    if (layer.hidden) return;

    const hadFocus = layer.matches(':focus-within');
    const selected = Math.min(selection.index, circles.length - 1);
    const labels = setChildCount(labelBox, circles.length, (index) => moveHandle(viewer, index));
    const rims = setChildCount(rimBox, circles.length, (index) => resizeHandle(viewer, index));
    for (const [index, label] of labels.entries()) {
      const circle = circles[index];
      placeAt(projection, label, circle && labelPoint(circle, projection));
      label.classList.toggle('chosen', index === selected);
    }
    // Where circles touch, their rims' handles could hide each other. So only one shows.
    for (const [index, rim] of rims.entries()) {
      const circle = index === selected ? circles[index] : undefined;
      placeAt(projection, rim, circle && rimPoint(circle, projection));
    }
    outlines.draw(circles, selected);
    if (hadFocus && !layer.matches(':focus-within')) labels.at(-1)?.focus();
  });
}

function moveHandle(viewer: Viewer, index: number): HTMLElement {
  const { model, projection, selection } = viewer;
  const label = `Circle ${index}. Arrow keys move it, Insert adds one, and Delete removes it.`;
  const handle = html('button', { type: 'button', class: 'marker handle', 'aria-label': label }, `${index}`);
  for (const type of ['focus', 'pointerdown']) handle.addEventListener(type, () => selection.select(index));
  handle.addEventListener('keydown', ({ key }) => {
    if (key === 'Insert') selection.select(addCircle(model, projection));
    if (key === 'Delete' || key === 'Backspace') removeCircle(model, index);
  });

  // The center may be out of view. A drag keeps its offset from the pointer.
  makeDraggable(viewer, handle, {
    point: () => circlesOf(model.settings)[index]?.center,
    moveTo: (center) => editCircle(viewer, index, (circle) => ({ ...circle, center }), snapCenter),
  });
  return handle;
}

function resizeHandle(viewer: Viewer, index: number): HTMLElement {
  const label = `Rim of circle ${index}. Arrow keys move it.`;
  const handle = html('button', { type: 'button', class: 'handle corner', 'aria-label': label });
  makeDraggable(viewer, handle, {
    point: () => {
      const circle = circlesOf(viewer.model.settings)[index];
      return circle && rimPoint(circle, viewer.projection);
    },
    moveTo: (point) => editCircle(viewer, index, (circle) => resizedThrough(circle, point), snapRadius),
  });
  return handle;
}

function resizedThrough({ center, radius }: Circle, [x, y]: Point): Circle {
  const distance = roundToDigits(Math.hypot(x - center[0], y - center[1]), RADIUS_DIGITS);
  return { center, radius: Math.sign(radius) * distance || radius };
}

function editCircle(viewer: Viewer, index: number, change: (circle: Circle) => Circle, snap: typeof snapCenter): void {
  const { model, projection, stage } = viewer;
  const circles = circlesOf(model.settings);
  const circle = circles[index];
  if (!circle) return;

  const pixelSize = (2 * projection.halfSide) / Math.min(stage.clientWidth, stage.clientHeight);
  const reach = pixelSize * (model.isDragging ? DRAG_SNAP_PX : KEY_SNAP_PX);
  replaceCircle(model, index, snap(change(circle), circles.toSpliced(index, 1), reach));
}
