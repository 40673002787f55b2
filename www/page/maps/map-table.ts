// The panel's editable table of affine maps, and the button that converts a polygon game to such maps.
import { asIfs, type Settings } from '#core';
import { markersCheckbox } from '../../controls/appearance.ts';
import { numberCell, tableWithEntry } from '../../controls/number-list.ts';
import { button, html, setChildCount } from '../../dom/build.ts';
import { iconButton } from '../../dom/icons.ts';
import type { Model } from '../../viewer/model.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { MAP_COLUMNS, mapsOf, probabilityOf, setMaps } from './map-list.ts';

/** The most maps that the `ifs` key can hold. */
const MAX_MAPS = 256;
const NEW_MAP_SCALE = 0.3;
/** As a fraction of the largest probability among the other maps. */
const NEW_MAP_PROBABILITY = 1 / 4;

type MapRow = HTMLTableRowElement & { refresh(): void };

export function mapTable(model: Model, viewer: Viewer): HTMLElement {
  const addButton = button({ class: 'chip' }, () => addMap(model), 'Add a map');
  const columnHeaders = MAP_COLUMNS.map((name) => html('th', { scope: 'col' }, name));
  const head = html('thead', {}, html('tr', {}, html('td'), ...columnHeaders, html('td')));
  const body = html('tbody');
  const element = html(
    'div',
    { class: 'maps' },
    html('div', { class: 'inputs' }, addButton, markersCheckbox(model, 'Drag them on the figure')),
    html('p', { class: 'aside' }, '(x, y) → (ax + by + e, cx + dy + f), with odds p'),
    html('table', {}, head, body),
  );

  model.subscribe(() => {
    element.hidden = !model.settings.ifs;
    const rows = setChildCount(body, mapsOf(model).length, (index) => mapRow(viewer, index));
    for (const row of rows) row.refresh();
  });
  return element;
}

function mapRow({ model, selection }: Viewer, index: number): MapRow {
  const inputs = MAP_COLUMNS.map((name, column) =>
    numberCell(model, {
      label: `${name} of map ${index}`,
      key: 'ifs',
      digits: 3,
      read: () => mapsOf(model)[index]?.[column],
      write: (text) => tableWithEntry(mapsOf(model), index, column, text),
    }),
  );
  const removeMap = (): void => setMaps(model, mapsOf(model).toSpliced(index, 1));
  const removeButton = iconButton('close', `Remove map ${index}`, removeMap);

  const cells = [...inputs, removeButton].map((control) => html('td', {}, control));
  const row = html('tr', {}, html('th', { scope: 'row' }, `${index}`), ...cells);
  row.addEventListener('focusin', () => selection.select(index));

  const refresh = (): void => {
    for (const input of inputs) input.refresh();
    removeButton.disabled = mapsOf(model).length === 1;
  };
  return Object.assign(row, { refresh });
}

function addMap(model: Model): void {
  const maps = mapsOf(model);
  const probability = Math.max(...maps.map(probabilityOf)) * NEW_MAP_PROBABILITY;
  setMaps(model, [...maps, [NEW_MAP_SCALE, 0, 0, NEW_MAP_SCALE, 0, 0, probability]]);
}

export function convertToMapsButton(model: Model): HTMLElement {
  const convert = (): void => model.swapGame(`${asIfs(model.settings.link)}&markers=on`, 'choice');
  const element = button({ class: 'chip' }, convert, 'Edit as affine maps');
  model.subscribe(() => {
    element.hidden = !canConvertToMaps(model.settings);
  });
  return element;
}

function canConvertToMaps({ polygon, link }: Settings): boolean {
  if (!polygon) return false;
  // The cheap test comes first, because this runs on every edit.
  if (polygon.targets.length * polygon.moves.length > MAX_MAPS) return false;
  return asIfs(link) !== undefined;
}
