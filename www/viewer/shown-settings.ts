// The settings that a viewer sends to its player. They are the model's, with changes that are not part of the link:
// the host page's colors, a rotation or a dive in progress, and the build-up animation.
import { readSettings, type Settings } from '#core';
import type { Player } from '../player/player.ts';
import type { BuildUp } from './build-up.ts';
import { Dive } from './dive.ts';
import type { Model } from './model.ts';
import type { Orbit } from './orbit.ts';

export class ShownSettings {
  readonly dive = new Dive();
  readonly #model: Model;
  readonly #orbit: Orbit;
  readonly #player: Player;
  #hostColors = '';
  #base: Settings;
  #buildUp: BuildUp | undefined;

  constructor(model: Model, orbit: Orbit, player: Player) {
    this.#model = model;
    this.#orbit = orbit;
    this.#player = player;
    this.#base = this.dive.applyTo(model.settings);

    let previous = model.settings;
    model.subscribe(() => {
      if (model.settings !== previous) this.#recompute();
      previous = model.settings;
      this.#restartIfSlowed();
      this.#send();
    });
    model.signal.addEventListener('abort', () => {
      this.#buildUp = undefined;
    });
  }

  /** What is being played: `base`, or the current step of the build-up. */
  get settings(): Settings {
    return this.#buildUp?.settings ?? this.#base;
  }

  /** The model's settings, with the host page's colors, and the rotation or dive in progress. */
  get base(): Settings {
    return this.#base;
  }

  /** The build-up that is running. Any change to `base` ends it. */
  get buildUp(): BuildUp | undefined {
    return this.#buildUp;
  }

  setBuildUp(buildUp: BuildUp | undefined): void {
    this.#buildUp = buildUp;
  }

  /** Sets the value of `colors` for links that have neither colors nor a palette. */
  setHostColors(colors: string): void {
    if (colors === this.#hostColors) return;
    this.#hostColors = colors;
    this.update();
  }

  /** Takes a dive back to the link's own view. */
  restartDive(): void {
    this.dive.restart();
    this.update();
  }

  /** Computes the settings again, and sends them to the player. */
  update(): void {
    this.#recompute();
    this.#send();
  }

  #recompute(): void {
    let { settings } = this.#model;
    const hasOwnColors = settings.fields.colors || settings.fields.palette;
    if (this.#hostColors && !hasOwnColors) settings = readSettings(settings.link, { colors: this.#hostColors });
    this.#base = this.dive.applyTo(this.#orbit.applyTo(settings));
    this.#buildUp = undefined;
  }

  /** A user who slows down from full speed wants to watch the picture grow, so it starts again. */
  #restartIfSlowed(): void {
    const { speed, start } = this.settings;
    const wasAtFullSpeed = this.#player.request.settings.speed === undefined;
    if (wasAtFullSpeed && speed !== undefined && !start) this.#player.restart();
  }

  #send(): void {
    this.#player.update({ settings: this.settings });
  }
}
