// The target or map that the user touched last. Its marker is highlighted, and its own controls are shown.
import type { Updates } from './updates.ts';

export class Selection {
  readonly #updates: Updates;
  #index = 0;

  constructor(updates: Updates) {
    this.#updates = updates;
  }

  /** It can be out of range, after an edit has removed targets or maps. */
  get index(): number {
    return this.#index;
  }

  select(index: number): void {
    this.#index = index;
    this.#updates.notify();
  }
}
