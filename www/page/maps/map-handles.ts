// Shows each affine map on the stage as its image of the figure's bounding box, which is a parallelogram.
// A handle in the center moves a map. The selected map also has two corner handles, which reshape it.
import { type MapHandle, type MapOutline, mapAfterDrag, outlineOfMap, type Point, type Rect } from '#core';
import { html, setChildCount, svg } from '../../dom/build.ts';
import { makeDraggable } from '../../viewer/draggable.ts';
import { pathLayer, pathThrough, placeAt } from '../../viewer/overlay.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { mapsOf, probabilityOf, setMaps } from './map-list.ts';

interface HandleOptions {
  handle: MapHandle;
  label: string;
  /** The index of the map that the handle now belongs to. */
  mapIndex(): number;
}

export function addMapHandles(viewer: Viewer): void {
  const handles = new MapHandles(viewer);
  viewer.stage.append(handles.layer);
  viewer.updates.subscribe(() => handles.update());
}

class MapHandles {
  readonly layer: HTMLElement;
  readonly #viewer: Viewer;
  readonly #outlines = pathLayer();
  readonly #centerHandles = html('div');
  readonly #xCorner: HTMLElement;
  readonly #yCorner: HTMLElement;
  #boundingBox: Rect = { min: [0, 0], max: [1, 1] };

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    this.#xCorner = this.#createCornerHandle('xCorner', 'First corner of the map');
    this.#yCorner = this.#createCornerHandle('yCorner', 'Second corner of the map');
    const children = [this.#outlines, this.#centerHandles, this.#xCorner, this.#yCorner];
    this.layer = html('div', { class: 'layer' }, ...children);
  }

  update(): void {
    const { model, shown, display, projection } = this.#viewer;
    const { ifs, markers } = model.settings;
    this.layer.hidden = !ifs || !markers || shown.settings.start !== undefined;
    if (this.layer.hidden) return;

    // A drag changes the figure and so its box, which would move the handle. So the box is fixed during a drag.
    if (!model.isDragging && display.frame) this.#boundingBox = display.frame.layout.extent;

    const mapCount = mapsOf(model).length;
    const paths = setChildCount(this.#outlines, mapCount, () => svg('path'));
    const centerHandles = setChildCount(this.#centerHandles, mapCount, (index) => this.#createCenterHandle(index));
    for (const [index, centerHandle] of centerHandles.entries()) {
      const outline = this.#outlineOf(index);
      if (!outline) continue;
      const isSelected = index === this.#selectedIndex;
      placeAt(projection, centerHandle, outline.center);
      centerHandle.classList.toggle('chosen', isSelected);
      paths[index]?.setAttribute('class', isSelected ? 'jump' : 'guide');
      paths[index]?.setAttribute('d', pathThrough(projection, [...outline.corners, outline.corners[0]]));
    }

    const selectedOutline = this.#outlineOf(this.#selectedIndex);
    placeAt(projection, this.#xCorner, selectedOutline?.xCorner);
    placeAt(projection, this.#yCorner, selectedOutline?.yCorner);
  }

  get #selectedIndex(): number {
    const { model, selection } = this.#viewer;
    return Math.min(selection.index, mapsOf(model).length - 1);
  }

  #outlineOf(index: number): MapOutline | undefined {
    const map = mapsOf(this.#viewer.model)[index];
    return map && outlineOfMap(map, this.#boundingBox);
  }

  #createCenterHandle(index: number): HTMLElement {
    const element = html('button', { type: 'button', class: 'marker handle' }, `${index}`);
    this.#makeHandle(element, { handle: 'center', label: `Map ${index}`, mapIndex: () => index });
    return element;
  }

  #createCornerHandle(handle: MapHandle, label: string): HTMLElement {
    const element = html('button', { type: 'button', class: 'handle corner' });
    this.#makeHandle(element, { handle, label, mapIndex: () => this.#selectedIndex });
    return element;
  }

  #makeHandle(element: HTMLElement, { handle, label, mapIndex }: HandleOptions): void {
    const { selection } = this.#viewer;
    element.setAttribute('aria-label', `${label}. Arrow keys move it.`);
    for (const type of ['focus', 'pointerdown']) element.addEventListener(type, () => selection.select(mapIndex()));
    makeDraggable(this.#viewer, element, {
      point: () => this.#outlineOf(mapIndex())?.[handle],
      moveTo: (point) => this.#moveHandle(mapIndex(), handle, point),
    });
  }

  #moveHandle(index: number, handle: MapHandle, point: Point): void {
    const { model } = this.#viewer;
    const maps = mapsOf(model);
    const map = maps[index];
    if (!map) return;
    const coefficients = mapAfterDrag(map, this.#boundingBox, handle, ...point);
    setMaps(model, maps.with(index, [...coefficients, probabilityOf(map)]));
  }
}
