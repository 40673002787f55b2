// Controls for moves, sweep and morph.
import { button, html } from '../dom/build.ts';
import { capitalize } from '../dom/format.ts';
import { iconButton } from '../dom/icons.ts';
import type { Model } from '../viewer/model.ts';
import { dial, forEachItem, withNumber } from './dial.ts';
import { type SliderOptions, slider, textInput } from './inputs.ts';
import { hasOneMove, isPolygon, row, withList } from './row.ts';

const MOST_MOVES = 16;
const PARTS_OF_A_MOVE: [string, SliderOptions['range']][] = [
  ['ratio', [0.01, 1.99, 0.01]],
  ['turn', [-90, 90, 0.5]],
  ['weight', [0.05, 5, 0.05]],
];

export function moves(model: Model): HTMLElement {
  const list = (): number[][] => model.settings.polygon?.moves ?? [];
  const addMove = (): void => {
    const { polygon } = model.settings;
    const moves = list().length ? list() : [[Number(polygon?.ratios[0]?.toFixed(3)), polygon?.turns[0], 1]];
    model.edit({ moves: [...moves, [0.75, (15 * moves.length) % 60, 0.3]].join(';') });
  };
  // A last move is just a ratio and a turn.
  const remove = (move: number): void => {
    const rest = list().toSpliced(move, 1);
    model.edit(
      rest.length === 1 ? { moves: '', r: `${rest[0]?.[0]}`, turn: `${rest[0]?.[1]}` } : { moves: rest.join(';') },
    );
  };
  const cards = forEachItem(
    model,
    () => list().length,
    (move, signal) => {
      const dials = PARTS_OF_A_MOVE.map(([name, range], place) =>
        dial(model, {
          name,
          range,
          label: `${capitalize(name)} of move ${move + 1}`,
          key: 'moves',
          signal,
          read: () => list()[move]?.[place],
          write: (text) => withNumber(list(), move, place, text),
        }),
      );
      return html(
        'div',
        { class: 'item' },
        html('div', {}, ...dials),
        iconButton('close', `Remove move ${move + 1}`, () => remove(move)),
      );
    },
  );
  const add = button({ class: 'chip', part: 'button' }, addMove, 'Add a move');
  model.subscribe(() => {
    add.disabled = list().length === MOST_MOVES;
  });
  const hint = 'Each jump draws one of these ratios and turns';
  return withList(row(model, { keys: ['moves'], hint, appliesTo: isPolygon }, add), cards);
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
