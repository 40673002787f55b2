// Undo and redo. The stack holds links, and one step is a whole gesture, such as a drag.
import { readSettings } from '#core';
import { iconButton } from '../../dom/icons.ts';
import type { Model } from '../../viewer/model.ts';

const MAX_UNDO_STEPS = 500;

export class UndoStack {
  readonly #model: Model;
  readonly #undoLinks: string[] = [];
  #redoLinks: string[] = [];
  #currentLink: string;
  /** Whether the link from before the current gesture is already on the stack. */
  #isGestureRecorded = false;

  constructor(model: Model) {
    this.#model = model;
    this.#currentLink = model.settings.link;
    model.subscribe(() => this.#recordChange());
  }

  get canUndo(): boolean {
    return this.#undoLinks.length > 0;
  }

  get canRedo(): boolean {
    return this.#redoLinks.length > 0;
  }

  undo(): void {
    this.#restore({ from: this.#undoLinks, saveTo: this.#redoLinks });
  }

  redo(): void {
    this.#restore({ from: this.#redoLinks, saveTo: this.#undoLinks });
  }

  #recordChange(): void {
    const { settings, isNewGesture } = this.#model;
    if (isNewGesture) this.#isGestureRecorded = false;
    if (settings.link === this.#currentLink) return;

    if (!this.#isGestureRecorded) {
      this.#undoLinks.push(this.#currentLink);
      if (this.#undoLinks.length > MAX_UNDO_STEPS) this.#undoLinks.shift();
      this.#isGestureRecorded = true;
    }
    this.#currentLink = settings.link;
    this.#redoLinks = [];
  }

  #restore({ from, saveTo }: { from: string[]; saveTo: string[] }): void {
    const link = from.pop();
    if (link === undefined) return;
    saveTo.push(this.#currentLink);
    // This is set first, so that `#recordChange` does not take the load for an edit.
    this.#currentLink = link;
    this.#model.load(readSettings(link), 'history');
  }
}

export function undoButtons(model: Model, stack: UndoStack): HTMLElement[] {
  const undo = iconButton('undo', 'Undo', () => stack.undo());
  const redo = iconButton('redo', 'Redo', () => stack.redo());
  model.subscribe(() => {
    undo.disabled = !stack.canUndo;
    redo.disabled = !stack.canRedo;
  });
  return [undo, redo];
}
