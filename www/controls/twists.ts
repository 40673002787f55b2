// Controls for moves, hole, sweep and morph.
import { button } from '../dom/build.ts';
import type { Model } from '../viewer/model.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { slider, textInput } from './inputs.ts';
import { hasOneMove, isPolygon, row } from './row.ts';

export function moves(model: Model): HTMLElement {
  const input = textInput(model, 'moves', { placeholder: 'r,turn,weight;…' });
  const addMove = (): void => {
    const { polygon } = model.settings;
    const list = polygon?.moves.length
      ? polygon.moves
      : [[Number(polygon?.ratios[0]?.toFixed(3)), polygon?.turns[0], 1]];
    model.edit({ moves: [...list, [0.75, 15 * list.length, 0.3]].join(';') });
  };
  const add = button({ class: 'chip', part: 'button', 'aria-label': 'Add a move' }, addMove, 'Add');
  const hint = 'Each jump draws one of these ratios and turns';
  return row(model, { label: 'Moves', keys: ['moves'], input, hint, appliesTo: isPolygon }, input, add);
}

/** The slider's left end is no hole. */
export function hole(model: Model, viewer: Viewer): HTMLElement {
  const input = textInput(model, 'hole', { placeholder: 'x,y,radius' });
  const scale = (): number => viewer.fitted?.[2] ?? 1;
  const write = (part: number) => {
    const [x, y] = model.settings.hole ??
      (model.settings.fields.points || model.settings.ifs ? viewer.fitted : undefined) ?? [0, 0];
    return { hole: part ? `${x},${y},${(part * scale()).toPrecision(3)}` : '' };
  };
  const range = slider(model, {
    label: 'Hole slider',
    range: [0, 0.8, 0.005],
    read: ({ hole }) => (hole?.[2] ?? 0) / scale(),
    write,
  });
  return row(
    model,
    { label: 'Hole', keys: ['hole'], input, hint: 'A jump that would land in this disc is drawn again' },
    range,
    input,
  );
}

/** The slider's left end is off. */
function farRatio(key: 'sweep' | 'morph', label: string, hint: string): (model: Model) => HTMLElement {
  return (model) => {
    const input = textInput(model, key, { placeholder: 'off', isShort: true });
    const write = (value: number) => ({ [key]: value ? `${value}` : '' });
    const range = slider(model, {
      label: `${label} slider`,
      range: [0, 1.95, 0.01],
      read: ({ polygon }) => polygon?.[key] ?? 0,
      write,
    });
    return row(model, { label, keys: [key], input, hint, appliesTo: hasOneMove }, range, input);
  };
}

export const sweep = farRatio('sweep', 'Sweep to', 'A long exposure of every ratio from the main one to this');
export const morph = farRatio('morph', 'Morph to', 'Moves the ratio to this one and back');
