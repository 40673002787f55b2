// An editor for the `odds` key, a matrix of transition weights. A row is the last choice, and a column the next.
import type { Settings } from '#core';
import { button, html, setChildCount, setText } from '../dom/build.ts';
import { roundToDigits } from '../dom/format.ts';
import type { Model } from '../viewer/model.ts';
import { textInput } from './inputs.ts';
import { row } from './row.ts';

/** With more targets than this there are too many cells to click, and the matrix is typed instead. */
const MAX_GRID_TARGETS = 10;
const FORBIDDEN = 0;
const USUAL = 1;
const FAVORED = 3;
/** The index of the grid's header row, and of its header column. */
const HEADER = -1;

function weightMatrix({ rule, targetNames }: Settings): number[][] {
  if (rule.odds.length > 0) return rule.odds;
  return targetNames.map(() => targetNames.map(() => USUAL));
}

function weightAfterClick(weight: number): number {
  if (weight === FORBIDDEN) return FAVORED;
  if (weight === FAVORED) return USUAL;
  return FORBIDDEN;
}

function cycleWeight(model: Model, last: number, next: number): void {
  const matrix = weightMatrix(model.settings).map((weights, index) =>
    index === last ? weights.with(next, weightAfterClick(weights[next] ?? USUAL)) : weights,
  );
  model.edit({ odds: matrix.join(';') });
}

function cellAppearance(weight: number): { text: string; className: string; description: string } {
  if (weight === USUAL) return { text: '', className: '', description: 'as usual' };
  if (weight === FORBIDDEN) return { text: '✕', className: 'forbidden', description: 'never' };
  return { text: `${roundToDigits(weight, 2)}×`, className: 'weighted', description: `${weight} times as likely` };
}

function createCell(model: Model, last: number, next: number): HTMLElement {
  if (last === HEADER && next === HEADER) return html('span');
  if (last === HEADER) return html('span', {}, `${next}`);
  if (next === HEADER) return html('span', {}, `${last}`);
  return button({ part: 'button' }, () => cycleWeight(model, last, next));
}

function updateGrid(model: Model, grid: HTMLElement): void {
  const { targetNames } = model.settings;
  const side = targetNames.length + 1;
  const positionOf = (index: number) => ({ last: Math.floor(index / side) - 1, next: (index % side) - 1 });

  // In a grid of another size, each index is a different cell.
  if (grid.children.length !== side * side) grid.replaceChildren();
  grid.style.setProperty('--side', `${side}`);
  const cells = setChildCount(grid, side * side, (index) => {
    const { last, next } = positionOf(index);
    return createCell(model, last, next);
  });

  const matrix = weightMatrix(model.settings);
  for (const [index, cell] of cells.entries()) {
    const { last, next } = positionOf(index);
    const weight = matrix[last]?.[next];
    if (weight === undefined) continue;
    const { text, className, description } = cellAppearance(weight);
    setText(cell, text);
    cell.className = className;
    cell.setAttribute('aria-label', `After ${targetNames[last]}, ${targetNames[next]}: ${description}`);
  }
}

export function oddsGrid(model: Model): HTMLElement {
  const legendText = 'Down: the last choice. Across: the next. Click to forbid it, and again to favor it.';
  const legend = html('span', { class: 'aside' }, legendText);
  const grid = html('div', { class: 'odds' });
  const input = textInput(model, 'odds', { placeholder: 'a row for each last choice' });
  input.setAttribute('aria-label', 'The table of odds');

  model.subscribe(() => {
    const fitsGrid = model.settings.targetNames.length <= MAX_GRID_TARGETS;
    input.hidden = fitsGrid && !model.errorFor(['odds']);
    legend.hidden = !fitsGrid;
    grid.hidden = !fitsGrid;
    if (fitsGrid) updateGrid(model, grid);
  });
  return row(model, { keys: ['odds'], isWide: true }, legend, grid, input);
}
