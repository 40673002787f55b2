// Controls that vary the jump: `moves`, a list of jumps to draw from, and `sweep` and `morph`, which vary its ratio.
import { button, html } from '../dom/build.ts';
import { capitalize } from '../dom/format.ts';
import { iconButton } from '../dom/icons.ts';
import type { Model } from '../viewer/model.ts';
import { slider, textInput } from './inputs.ts';
import { itemList, numberSlider, tableWithEntry } from './number-list.ts';
import { row } from './row.ts';

const MAX_MOVES = 16;
/** The numbers of a move, in their order in a link. */
const MOVE_COLUMNS = [
  { name: 'ratio', range: { min: 0.01, max: 1.99, step: 0.01 } },
  { name: 'turn', range: { min: -90, max: 90, step: 0.5 } },
  { name: 'weight', range: { min: 0.05, max: 5, step: 0.05 } },
];
const NEW_MOVE_RATIO = 0.75;
const NEW_MOVE_WEIGHT = 0.3;
/** In degrees. Successive new moves take these, so that they differ. */
const NEW_MOVE_TURNS = [0, 15, 30, 45];

/** The moves as a table, with the columns of `MOVE_COLUMNS`. */
function movesOf(model: Model): number[][] {
  const moves = model.settings.polygon?.moves ?? [];
  return moves.map(({ ratio, turn, weight }) => [ratio, turn, weight]);
}

function addMove(model: Model): void {
  // A game with no list of moves has one all the same: its ratio and its turn.
  const { polygon } = model.settings;
  const implicitMove = [Number(polygon?.ratios[0]?.toFixed(3)), polygon?.turns[0], 1];
  const moves = movesOf(model).length > 0 ? movesOf(model) : [implicitMove];

  const turn = NEW_MOVE_TURNS[moves.length % NEW_MOVE_TURNS.length];
  model.edit({ moves: [...moves, [NEW_MOVE_RATIO, turn, NEW_MOVE_WEIGHT]].join(';') });
}

function removeMove(model: Model, index: number): void {
  const remaining = movesOf(model).toSpliced(index, 1);
  if (remaining.length === 1) {
    // A single move is written as a plain ratio and turn.
    const [ratio, turn] = remaining[0] ?? [];
    model.edit({ moves: '', r: `${ratio}`, turn: `${turn}` });
  } else {
    model.edit({ moves: remaining.join(';') });
  }
}

function moveEditor(model: Model, index: number, signal: AbortSignal): HTMLElement {
  const sliders = MOVE_COLUMNS.map(({ name, range }, column) =>
    numberSlider(model, {
      caption: () => name,
      label: `${capitalize(name)} of move ${index + 1}`,
      key: 'moves',
      range,
      signal,
      read: () => movesOf(model)[index]?.[column],
      write: (text) => tableWithEntry(movesOf(model), index, column, text),
    }),
  );
  const removeButton = iconButton('close', `Remove move ${index + 1}`, () => removeMove(model, index));
  return html('div', { class: 'item' }, html('div', {}, ...sliders), removeButton);
}

export function movesControl(model: Model): HTMLElement {
  const moveCount = (): number => movesOf(model).length;
  const editors = itemList(model, moveCount, (index, signal) => moveEditor(model, index, signal));
  const addButton = button({ class: 'chip', part: 'button' }, () => addMove(model), 'Add a move');
  model.subscribe(() => {
    addButton.disabled = moveCount() === MAX_MOVES;
  });
  const hint = 'Each jump draws one of these ratios and turns';
  return row(model, { keys: ['moves'], hint, footer: editors }, addButton);
}

/** A control for the ratio at which a sweep or a morph ends. The slider's left end turns it off. */
function endRatioControl(model: Model, key: 'sweep' | 'morph', hint: string): HTMLElement {
  const input = textInput(model, key, { placeholder: 'off', isShort: true });
  const sliderInput = slider(model, {
    label: `${capitalize(key)} slider`,
    range: { min: 0, max: 1.95, step: 0.01 },
    read: ({ polygon }) => polygon?.[key] ?? 0,
    write: (value) => ({ [key]: value === 0 ? '' : `${value}` }),
  });
  return row(model, { keys: [key], input, hint }, sliderInput, input);
}

export function sweepControl(model: Model): HTMLElement {
  return endRatioControl(model, 'sweep', 'A long exposure: one picture of every ratio from the main one to this');
}

export function morphControl(model: Model): HTMLElement {
  return endRatioControl(model, 'morph', 'The figure moves: its ratio slides to this one and back, every 10 seconds');
}
