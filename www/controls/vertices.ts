// The selected vertex's own settings.
import { button, html, setText } from '../dom/build.ts';
import { capitalized } from '../dom/format.ts';
import type { Model } from '../viewer/model.ts';
import { addVertex, LISTS, type ListKey, removeVertex, vertexOf } from '../viewer/polygon-edits.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { cell } from './inputs.ts';

const LABELS: Record<ListKey, string> = { r: 'ratio', turn: 'turn', weights: 'weight' };

export function vertices(model: Model, viewer: Viewer): HTMLElement {
  const listOf = (key: ListKey): number[] => model.settings.polygon?.[LISTS[key]] ?? [];
  const target = (): number => Math.min(viewer.selected, listOf('r').length - 1);
  const fields = (Object.keys(LISTS) as ListKey[]).map((key) => {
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
    () => viewer.select(addVertex(model, target())),
    'Add',
  );
  const remove = button(
    { class: 'chip', part: 'button', 'aria-label': 'Remove this corner' },
    () => removeVertex(model, target()),
    'Remove',
  );
  const element = html('div', { class: 'vertex-bar', part: 'control', role: 'group', 'aria-label': 'Selected corner' });
  element.append(title, ...fields.map(({ label }) => label), html('div', { class: 'inputs' }, add, remove), error);

  viewer.subscribe(() => {
    const { polygon, markers, space } = model.settings;
    element.hidden = !polygon || !markers;
    if (!polygon || !markers) return;
    const isVertex = vertexOf(model, target()) !== undefined;
    setText(title, capitalized(model.settings.names[target()] ?? ''));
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
