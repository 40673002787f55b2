// Undo and redo, by whole gestures.
import { readSettings } from '#core';
import { iconButton } from '../../dom/icons.ts';
import type { Model } from '../../viewer/model.ts';

const MOST_KEPT = 500;

export class UndoStack {
  readonly #model: Model;
  readonly #past: string[] = [];
  #future: string[] = [];
  #present: string;
  /** Whether the present has been changed by the gesture that is going on. */
  #isAmending = false;

  constructor(model: Model) {
    this.#model = model;
    this.#present = model.settings.link;
    model.subscribe(() => {
      if (model.isNewGesture) this.#isAmending = false;
      if (model.settings.link === this.#present) return;
      if (!this.#isAmending && this.#past.push(this.#present) > MOST_KEPT) this.#past.shift();
      this.#isAmending = true;
      this.#present = model.settings.link;
      this.#future = [];
    });
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  #travel(from: string[], to: string[]): void {
    const link = from.pop();
    if (link === undefined) return;
    to.push(this.#present);
    this.#present = link;
    this.#model.load(readSettings(link), 'history');
  }
}

export function undoButtons(model: Model, stack: UndoStack): HTMLElement[] {
  const [undo, redo] = [iconButton('undo', 'Undo', () => stack.undo()), iconButton('redo', 'Redo', () => stack.redo())];
  model.subscribe(() => {
    [undo.disabled, redo.disabled] = [!stack.canUndo, !stack.canRedo];
  });
  return [undo, redo];
}
