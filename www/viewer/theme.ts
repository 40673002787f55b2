// Whether a viewer is on a light or a dark page. The default palette and background depend on it.
import { backdrop } from '#core';
import type { Player } from '../player/player.ts';
import type { Backdrop } from './display.ts';
import type { Updates } from './updates.ts';

export class Theme {
  readonly #player: Player;
  readonly #updates: Updates;

  constructor(player: Player, updates: Updates) {
    this.#player = player;
    this.#updates = updates;
  }

  get isDark(): boolean {
    return this.#player.wish.isDarkTheme;
  }

  setDark(isDark: boolean): void {
    this.#player.want({ isDarkTheme: isDark });
    this.#updates.notify();
  }

  /** The background and palette that a link has in this theme. */
  backdropOf(link: string): Backdrop {
    return backdrop(link, this.isDark);
  }
}
