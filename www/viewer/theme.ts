// Whether a viewer is on a light or a dark page. The default palette and background depend on it.
import { type Backdrop, backdrop } from '#core';
import type { Player } from '../player/player.ts';
import type { Updates } from './updates.ts';

export class Theme {
  readonly #player: Player;
  readonly #updates: Updates;

  constructor(player: Player, updates: Updates) {
    this.#player = player;
    this.#updates = updates;
  }

  get isDark(): boolean {
    return this.#player.request.colorScheme === 'dark';
  }

  setDark(isDark: boolean): void {
    this.#player.update({ colorScheme: isDark ? 'dark' : 'light' });
    this.#updates.notify();
  }

  /** The background and palette that a link has in this theme. */
  backdropOf(link: string): Backdrop {
    return backdrop(link, this.#player.request.colorScheme);
  }
}
