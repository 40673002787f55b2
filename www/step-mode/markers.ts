// The numbered markers on the targets. What a marker does depends on the mode: see `MarkerKind`.
import type { Point } from '#core';
import { button, html, setChildCount, setText } from '../dom/build.ts';
import { capitalize } from '../dom/format.ts';
import { circleOutlines, circlesOf, labelPoint } from '../viewer/circles.ts';
import { makeDraggable } from '../viewer/draggable.ts';
import { isPlainKeyPress } from '../viewer/gestures.ts';
import { placeAt } from '../viewer/overlay.ts';
import { addVertex, moveVertex, removeVertex, vertexOf } from '../viewer/polygon-edits.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { addEdges } from './edges.ts';
import { stepModeOf } from './step-mode.ts';

/** If there are more markers than this, they are drawn smaller. */
const MAX_FULL_SIZE_MARKERS = 24;
/** A target is on the far side if its depth is negative by more than rounding error. */
const FAR_DEPTH = -1e-9;

interface MarkerKind {
  create(viewer: Viewer, target: number): HTMLElement;
  /** The accessible name, given the target's name. A marker that does nothing has none. */
  label?(targetName: string): string;
}

/** Only shows where the target is. */
const STATIC: MarkerKind = {
  create: () => html('span', { class: 'marker', part: 'marker', 'aria-hidden': 'true' }),
};

/** In step mode: a button that makes the next jump go to its target. */
const PICKER: MarkerKind = {
  label: (name) => `Jump toward ${name}`,
  create(viewer, target) {
    const marker = button({ class: 'marker handle picker', part: 'marker' }, () => stepModeOf(viewer).pick(target));
    // Otherwise the stage would take these events for a pan, a new start or a zoom.
    marker.addEventListener('pointerdown', (event) => event.stopPropagation());
    for (const type of ['click', 'dblclick']) marker.addEventListener(type, (event) => event.preventDefault());
    return marker;
  },
};

/** In an editable game in space: a button that selects its target. A drag could not give the depth. */
const SELECTOR: MarkerKind = {
  label: (name) => `Select ${name}`,
  create({ selection }, target) {
    const marker = button({ class: 'marker handle', part: 'marker' }, () => selection.select(target));
    marker.addEventListener('pointerdown', (event) => event.stopPropagation());
    return marker;
  },
};

/** In an editable game in the plane: a handle that moves, adds and removes vertices. */
const VERTEX_HANDLE: MarkerKind = {
  label: (name) => `${capitalize(name)}. Arrow keys move a corner, Insert adds one, and Delete removes it.`,
  create(viewer, target) {
    const { model, selection } = viewer;
    const marker = html('button', { type: 'button', class: 'marker handle', part: 'marker' });
    for (const type of ['focus', 'pointerdown']) marker.addEventListener(type, () => selection.select(target));
    makeDraggable(viewer, marker, {
      point: () => {
        const vertex = vertexOf(model, target);
        return vertex === undefined ? undefined : model.settings.polygon?.vertices[vertex];
      },
      moveTo: (point) => moveVertex(model, target, point),
    });
    marker.addEventListener('keydown', ({ key }) => {
      if (key === 'Insert') addVertex(model, target);
      if (key === 'Delete' || key === 'Backspace') removeVertex(model, target);
    });
    return marker;
  },
};

export interface MarkerOptions {
  /** Whether markers can be selected and dragged outside step mode. */
  isEditable: boolean;
}

export function addMarkers(viewer: Viewer, options: MarkerOptions): void {
  const { stage, shown, updates } = viewer;
  const layer = html('div', { class: 'layer' });
  addEdges(viewer);
  addCircles(viewer);
  stage.append(layer);
  // It captures, so that in step mode the key 0 picks a target and does not fit the view.
  stage.addEventListener('keydown', (event) => pickByKey(viewer, event), { capture: true });

  let previousKind = STATIC;
  updates.subscribe(() => {
    const { space } = shown.settings;
    const count = markerPlaces(viewer).length;
    const kind = currentKind(viewer, options);
    const hadFocus = layer.matches(':focus-within');

    if (kind !== previousKind) layer.replaceChildren();
    previousKind = kind;
    layer.classList.toggle('in-space', space !== undefined);
    layer.classList.toggle('crowded', count > MAX_FULL_SIZE_MARKERS);
    const elements = setChildCount(layer, count, (target) => kind.create(viewer, target));
    updateMarkers(viewer, elements, kind);

    const hasLostFocus = hadFocus && !layer.matches(':focus-within');
    if (hasLostFocus) (elements.at(-1) ?? stage).focus();
  });
}

/** Empty if no markers are shown. */
function markerPlaces({ shown, projection }: Viewer): Point[] {
  const { markers, start, polygon, sequence } = shown.settings;
  if (!markers && !start && !sequence) return [];
  return polygon?.targets ?? circlesOf(shown.settings).map((circle) => labelPoint(circle, projection));
}

/** Outlines the circles that have markers, and highlights that of the latest jump. */
function addCircles(viewer: Viewer): void {
  let outlines: ReturnType<typeof circleOutlines> | undefined;
  viewer.updates.subscribe(() => {
    const { settings } = viewer.shown;
    const circles = settings.markers || settings.start ? circlesOf(settings) : [];
    // Most figures have none, and a post may have hundreds. So the outlines are made on first use.
    if (!outlines && circles.length > 0) {
      outlines = circleOutlines(viewer.projection);
      viewer.display.canvas.after(outlines.element);
    }
    outlines?.draw(circles, stepModeOf(viewer).state?.chosen);
  });
}

function currentKind({ shown, playback }: Viewer, { isEditable }: MarkerOptions): MarkerKind {
  const { start, markers, polygon, space } = shown.settings;
  if (playback.isBuildingUp) return STATIC;
  if (start) return PICKER;
  if (!isEditable || !markers || !polygon) return STATIC;
  return space ? SELECTOR : VERTEX_HANDLE;
}

function updateMarkers(viewer: Viewer, elements: HTMLElement[], kind: MarkerKind): void {
  const { shown, projection, selection } = viewer;
  const stepMode = stepModeOf(viewer);
  const { start, targetNames, targetLabels, space } = stepMode.withTargetNames(shown.settings);
  const places = markerPlaces(viewer);
  const { state, hintedTarget } = stepMode;
  const selectedTarget = kind === STATIC ? undefined : selection.index;
  const highlightedTarget = start ? state?.chosen : selectedTarget;

  for (const [target, marker] of elements.entries()) {
    if (kind.label) marker.setAttribute('aria-label', kind.label(targetNames[target] ?? ''));
    setText(marker, targetLabels[target] ?? '');
    placeAt(projection, marker, places[target]);
    marker.classList.toggle('die', stepMode.usesDie);
    marker.classList.toggle('far', (space?.depths[target] ?? 0) < FAR_DEPTH);
    marker.classList.toggle('chosen', target === highlightedTarget);
    marker.classList.toggle('forbidden', state !== undefined && !state.unblocked.includes(target));
    marker.classList.toggle('hinted', target === hintedTarget);
  }
}

/** In step mode, a digit key picks the target of that number. Returns whether the key was handled. */
export function pickByKey(viewer: Viewer, event: KeyboardEvent): boolean {
  const isDigit = /^\d$/.test(event.key);
  if (!isPlainKeyPress(event) || !viewer.model.settings.start || !isDigit) return false;
  event.preventDefault();
  stepModeOf(viewer).pickByNumber(Number(event.key));
  return true;
}
