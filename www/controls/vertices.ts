// The selected vertex's own settings.
import { button, html, setText } from '../dom/build.ts';
import { capitalize } from '../dom/format.ts';
import type { Model } from '../viewer/model.ts';
import { addVertex, removeVertex, TARGET_LISTS, type TargetListKey, vertexOf } from '../viewer/polygon-edits.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { cell } from './inputs.ts';

const LABELS: Record<TargetListKey, string> = { r: 'ratio', turn: 'turn', weights: 'weight' };

export function vertices(model: Model, { selection, updates }: Pick<Viewer, 'selection' | 'updates'>): HTMLElement {
  const listOf = (key: TargetListKey): number[] => model.settings.polygon?.[TARGET_LISTS[key]] ?? [];
  const target = (): number => Math.min(selection.index, listOf('r').length - 1);
  const fields = (Object.keys(TARGET_LISTS) as TargetListKey[]).map((key) => {
    const write = (text: string): string => listOf(key).map(String).with(target(), text).join(';');
    const input = cell(model, {
      label: `Its ${LABELS[key]}`,
      key,
      digits: 4,
      read: () => listOf(key)[target()],
      write,
    });
    return { key, input, label: html('label', {}, LABELS[key], input) };
  });
  const [title, error] = [html('strong'), html('p', { class: 'error', part: 'error' })];
  const add = button(
    { class: 'chip', part: 'button', 'aria-label': 'Add a corner' },
    () => selection.select(addVertex(model, target())),
    'Add',
  );
  const remove = button(
    { class: 'chip', part: 'button', 'aria-label': 'Remove this corner' },
    () => removeVertex(model, target()),
    'Remove',
  );
  const element = html('div', { class: 'vertex-bar', part: 'control', role: 'group', 'aria-label': 'Selected corner' });
  element.append(title, ...fields.map(({ label }) => label), html('div', { class: 'inputs' }, add, remove), error);

  updates.subscribe(() => {
    const { polygon, markers, space } = model.settings;
    element.hidden = !polygon || !markers;
    if (!polygon || !markers) return;
    const isVertex = vertexOf(model, target()) !== undefined;
    setText(title, capitalize(model.settings.names[target()] ?? ''));
    add.disabled = !isVertex || polygon.vertices.length === 64;
    remove.disabled = !isVertex || polygon.vertices.length === 2;
    add.hidden = remove.hidden = space !== undefined;
    for (const { key, input, label } of fields) {
      label.hidden = space?.idleKeys.includes(key) === true;
      input.refresh();
      input.disabled = key !== 'weights' && polygon.moves.length > 0;
    }
    const atFault = fields.find(({ input }) => input.getAttribute('aria-invalid') === 'true');
    setText(error, model.problems.find(({ key }) => key === atFault?.key)?.labeled ?? '');
  });
  return element;
}
