// A bar that edits the selected target's own ratio, turn and weight, and adds or removes a vertex there.
import { button, html, setText } from '../dom/build.ts';
import { capitalize } from '../dom/format.ts';
import type { Model } from '../viewer/model.ts';
import { addVertex, removeVertex, TARGET_LISTS, type TargetListKey, vertexOf } from '../viewer/polygon-edits.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { listWithEntry, type NumberCell, numberCell } from './number-list.ts';

const MIN_VERTICES = 2;
const MAX_VERTICES = 64;
const LABELS: Record<TargetListKey, string> = { r: 'ratio', turn: 'turn', weights: 'weight' };

interface Field {
  key: TargetListKey;
  input: NumberCell;
  label: HTMLElement;
}

/** The key's value for each target. */
function valuesOf(model: Model, key: TargetListKey): number[] {
  return model.settings.polygon?.[TARGET_LISTS[key]] ?? [];
}

function createField(model: Model, key: TargetListKey, target: () => number): Field {
  const input = numberCell(model, {
    label: `Its ${LABELS[key]}`,
    key,
    digits: 4,
    read: () => valuesOf(model, key)[target()],
    write: (text) => listWithEntry(valuesOf(model, key), target(), text),
  });
  return { key, input, label: html('label', {}, LABELS[key], input) };
}

export function selectedVertexControl(model: Model, viewer: Pick<Viewer, 'selection' | 'updates'>): HTMLElement {
  const { selection, updates } = viewer;
  const target = (): number => Math.min(selection.index, valuesOf(model, 'r').length - 1);

  const title = html('strong');
  const fields = (Object.keys(TARGET_LISTS) as TargetListKey[]).map((key) => createField(model, key, target));
  const addButton = button(
    { class: 'chip', part: 'button', 'aria-label': 'Add a corner' },
    () => selection.select(addVertex(model, target())),
    'Add',
  );
  const removeButton = button(
    { class: 'chip', part: 'button', 'aria-label': 'Remove this corner' },
    () => removeVertex(model, target()),
    'Remove',
  );
  const error = html('p', { class: 'error', part: 'error' });
  const element = html(
    'div',
    { class: 'vertex-bar', part: 'control', role: 'group', 'aria-label': 'Selected corner' },
    title,
    ...fields.map(({ label }) => label),
    html('div', { class: 'inputs' }, addButton, removeButton),
    error,
  );

  updates.subscribe(() => {
    const { polygon, markers, space, targetNames, unusedKeys } = model.settings;
    element.hidden = !polygon || !markers;
    if (!polygon || !markers) return;
    setText(title, capitalize(targetNames[target()] ?? ''));

    // The selected target may also be a midpoint or the center.
    const isVertex = vertexOf(model, target()) !== undefined;
    addButton.disabled = !isVertex || polygon.vertices.length === MAX_VERTICES;
    removeButton.disabled = !isVertex || polygon.vertices.length === MIN_VERTICES;
    addButton.hidden = space !== undefined;
    removeButton.hidden = space !== undefined;

    for (const { key, input, label } of fields) {
      label.hidden = space !== undefined && unusedKeys.includes(key);
      input.refresh();
      // Moves have their own ratios and turns.
      input.disabled = key !== 'weights' && polygon.moves.length > 0;
    }

    const invalidField = fields.find(({ input }) => input.getAttribute('aria-invalid') === 'true');
    const problem = model.problems.find(({ key }) => key === invalidField?.key);
    setText(error, problem?.labeledMessage ?? '');
  });
  return element;
}
