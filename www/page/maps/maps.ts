// A system's maps: a table in the panel, and a handle for each on the figure.
import { asIfs, type MapHandle, type MapOutline, mapAfterDrag, outlineOfMap, type Point, type Rect } from '#core';
import { markersCheckbox } from '../../controls/appearance.ts';
import { numberCell, tableWithEntry } from '../../controls/number-list.ts';
import { button, html, setChildCount, svg } from '../../dom/build.ts';
import { iconButton } from '../../dom/icons.ts';
import { makeDraggable } from '../../viewer/draggable.ts';
import type { Changes, Model } from '../../viewer/model.ts';
import { pathLayer, pathThrough, placeAt } from '../../viewer/overlay.ts';
import type { Viewer } from '../../viewer/viewer.ts';

const COLUMNS = ['a', 'b', 'c', 'd', 'e', 'f', 'p'];

const mapsOf = (model: Model): number[][] => model.settings.ifs ?? [];
const asChanges = (maps: number[][]): Changes => ({ ifs: maps.join(';') });

export function mapTable(model: Model, { selection }: Pick<Viewer, 'selection'>): HTMLElement {
  const makeRow = (map: number) => {
    const cells = COLUMNS.map((name, column) => {
      const read = (): number | undefined => mapsOf(model)[map]?.[column];
      const write = (text: string): string => tableWithEntry(mapsOf(model), map, column, text);
      return numberCell(model, { label: `${name} of map ${map}`, key: 'ifs', digits: 3, read, write });
    });
    const remove = iconButton('close', `Remove map ${map}`, () =>
      model.edit(asChanges(mapsOf(model).toSpliced(map, 1))),
    );
    const row = html(
      'tr',
      {},
      html('th', { scope: 'row' }, `${map}`),
      ...[...cells, remove].map((child) => html('td', {}, child)),
    );
    row.addEventListener('focusin', () => selection.select(map));
    return Object.assign(row, { inputs: cells, removeButton: remove });
  };
  const body = html('tbody');
  const head = html('tr', {}, html('td'), ...COLUMNS.map((name) => html('th', { scope: 'col' }, name)), html('td'));
  const addMap = (): void => {
    const odds = Math.max(...mapsOf(model).map((row) => row[6] ?? 0)) / 4;
    model.edit(asChanges([...mapsOf(model), [0.3, 0, 0, 0.3, 0, 0, odds]]));
  };
  const actions = [button({ class: 'chip' }, addMap, 'Add a map'), markersCheckbox(model, 'Drag them on the figure')];
  const formula = html('p', { class: 'aside' }, '(x, y) → (ax + by + e, cx + dy + f), with odds p');
  const element = html(
    'div',
    { class: 'maps' },
    html('div', { class: 'inputs' }, ...actions),
    formula,
    html('table', {}, html('thead', {}, head), body),
  );
  model.subscribe(() => {
    element.hidden = !model.settings.ifs;
    for (const { inputs, removeButton } of setChildCount(body, mapsOf(model).length, makeRow)) {
      for (const input of inputs) input.refresh();
      removeButton.disabled = mapsOf(model).length === 1;
    }
  });
  return element;
}

export function editAsMaps(model: Model): HTMLElement {
  const convert = (): void => model.swapGame(`${asIfs(model.settings.link)}&markers=on`, 'choice');
  const element = button({ class: 'chip' }, convert, 'Edit as affine maps');
  model.subscribe(() => {
    const { polygon, link } = model.settings;
    element.hidden = !polygon || polygon.targets.length * polygon.moves.length > 256 || asIfs(link) === undefined;
  });
  return element;
}

/** Each map is shown as what it makes of the box around the figure. The selected one can also be reshaped. */
export function addMapHandles(viewer: Viewer): void {
  const { model } = viewer;
  let box: Rect = { min: [0, 0], max: [1, 1] };
  const outlineOf = (map: number): MapOutline | undefined => {
    const row = mapsOf(model)[map];
    return row && outlineOfMap(row, box);
  };
  const handle = (label: string, text: string, place: MapHandle, mapOf: () => number): HTMLElement => {
    const element = html(
      'button',
      {
        type: 'button',
        class: place !== 'center' ? 'handle corner' : 'marker handle',
        'aria-label': `${label}. Arrow keys move it.`,
      },
      text,
    );
    for (const type of ['focus', 'pointerdown']) element.addEventListener(type, () => viewer.selection.select(mapOf()));
    const moveTo = (point: Point): void =>
      model.edit(
        asChanges(
          mapsOf(model).map((row, map) =>
            map === mapOf() ? [...mapAfterDrag(row, box, place, ...point), row[6] ?? 0] : row,
          ),
        ),
      );
    makeDraggable(viewer, element, { point: () => outlineOf(mapOf())?.[place], moveTo });
    return element;
  };
  const selected = (): number => Math.min(viewer.selection.index, mapsOf(model).length - 1);
  const outlines = pathLayer();
  const [middles, corners] = [
    html('div'),
    [
      handle('First corner of the map', '', 'xCorner', selected),
      handle('Second corner of the map', '', 'yCorner', selected),
    ],
  ];
  const layer = html('div', { class: 'layer' }, outlines, middles, ...corners);
  viewer.stage.append(layer);

  viewer.updates.subscribe(() => {
    layer.hidden = !model.settings.ifs || !model.settings.markers || viewer.shown.settings.start !== undefined;
    if (layer.hidden) return;
    // The box follows the figure, which follows the drag: so during one, it stands still.
    if (!model.isDragging && viewer.display.frame) box = viewer.display.frame.layout.extent;
    const count = mapsOf(model).length;
    const paths = setChildCount(outlines, count, () => svg('path'));
    setChildCount(middles, count, (map) => handle(`Map ${map}`, `${map}`, 'center', () => map)).forEach(
      (middle, map) => {
        const outline = outlineOf(map);
        if (!outline) return;
        placeAt(viewer.projection, middle, outline.center);
        middle.classList.toggle('chosen', map === selected());
        paths[map]?.setAttribute('class', map === selected() ? 'jump' : 'guide');
        paths[map]?.setAttribute('d', pathThrough(viewer.projection, [...outline.corners, outline.corners[0]]));
      },
    );
    corners.forEach((corner, index) => {
      placeAt(viewer.projection, corner, outlineOf(selected())?.[index === 0 ? 'xCorner' : 'yCorner']);
    });
  });
}
