// Turns a figure in space. A hand moves the link's camera. A spin moves only what is shown, until the next edit of that.
import { afterTurn, type Point3, pivotOf, readSettings, type Settings } from '#core';
import { FrameClock } from '../player/clock.ts';
import { spinOf } from '../player/motion.ts';
import { isLinkError } from '../worker/messages.ts';
import type { Changes, Model } from './model.ts';

/** How long a spin gives way to a hand. */
const YIELD_MS = 1200;
const STEPS_TO_A_DEGREE = 10;

/** The point that stays in the middle of a link's view as it turns. A fitted view holds still by itself. */
export function pivotFor(link: string): Point3 | [] {
  try {
    return pivotOf(link) ?? [];
  } catch (error) {
    // A game that cannot be played says so elsewhere.
    if (isLinkError(error)) return [];
    throw error;
  }
}

/** The settings with this many more degrees of yaw. */
export function spun(settings: Settings, degrees: number, pivot: Point3 | []): Settings {
  const { link, space } = settings;
  if (!space || degrees === 0) return settings;
  return readSettings(link, afterTurn(link, space.camera[0] + degrees, space.camera[1], pivot));
}

export interface Spinner {
  /** Whether the spin is to go on, and whether its last step has been shown. */
  isWanted(): boolean;
  isShown(): boolean;
  show(): void;
}

export class Turning {
  readonly #model: Model;
  /** How far the spin has gone, and from which camera of the link's. */
  #spin = { degrees: 0, from: '' };
  /** It is kept through a whole turn, or the figure would creep. */
  #pivot: { point: Point3 | []; place: string } | undefined;
  #yieldsUntil = 0;
  #isSpinning = false;

  constructor(model: Model) {
    this.#model = model;
  }

  /** Settings that differ from the model's only in their look, as the spin now has them. */
  applyTo(settings: Settings): Settings {
    const degrees = this.#spunDegrees();
    return degrees ? spun(settings, degrees, this.#pivotPoint()) : settings;
  }

  /** `right` and `down` are the degrees that the figure's front moves on the screen. */
  turn(right: number, down: number): void {
    const { space, rotate } = this.#model.settings;
    if (!space) return;
    const [cos, sin] = [Math.cos((rotate * Math.PI) / 180), Math.sin((rotate * Math.PI) / 180)];
    const [yaw, pitch] = space.camera;
    // Past the poles, left and right would change places.
    const most = Math.max(Math.abs(pitch), 90);
    const tilted = Math.max(-most, Math.min(pitch + right * sin + down * cos, most));
    this.#edit(yaw + this.#spunDegrees() + right * cos - down * sin, tilted, {});
  }

  /** Makes some changes to the link, and with them writes in the camera that a spin has reached. */
  editAsShown(changes: Changes): void {
    const [{ space }, degrees] = [this.#model.settings, this.#spunDegrees()];
    if (space && spinOf(this.#model.settings)) this.#edit(space.camera[0] + degrees, space.camera[1], changes);
    else if (Object.keys(changes).length > 0) this.#model.edit(changes);
  }

  /** Starts the spin, if it is wanted and is not going. */
  async keepSpinning({ isWanted, isShown, show }: Spinner): Promise<void> {
    if (this.#isSpinning) return;
    this.#isSpinning = true;
    const clock = new FrameClock();
    for (let owedMs = 0; isWanted(); ) {
      owedMs += await clock.tick();
      if (performance.now() < this.#yieldsUntil) owedMs = 0;
      if (owedMs === 0 || !isWanted() || !isShown()) continue;
      const { settings } = this.#model;
      const degrees = this.#spunDegrees() + (spinOf(settings) * owedMs) / 1000;
      [this.#spin, owedMs] = [{ degrees, from: settings.fields.camera ?? '' }, 0];
      show();
    }
    this.#isSpinning = false;
  }

  #edit(yaw: number, pitch: number, more: Changes): void {
    const [model, point] = [this.#model, this.#pivotPoint()];
    const tidy = (degrees: number): number => Math.round(degrees * STEPS_TO_A_DEGREE) / STEPS_TO_A_DEGREE;
    const [, camera = '', , view] = afterTurn(model.settings.link, tidy(yaw), tidy(pitch), point);
    this.#spin = { degrees: 0, from: '' };
    this.#yieldsUntil = performance.now() + YIELD_MS;
    model.edit({ camera, ...(view && { view }), ...more });
    if (!('view' in more)) this.#pivot = { point, place: this.#place() };
  }

  #spunDegrees(): number {
    const { space, fields } = this.#model.settings;
    if (!space?.spin || this.#spin.from !== (fields.camera ?? '')) this.#spin.degrees = 0;
    return this.#spin.degrees;
  }

  #place(): string {
    const { game, fields } = this.#model.settings;
    return [game, fields.camera, fields.rotate, fields.view].join(' ');
  }

  #pivotPoint(): Point3 | [] {
    const place = this.#place();
    if (this.#pivot?.place !== place) this.#pivot = { point: pivotFor(this.#model.settings.link), place };
    return this.#pivot.point;
  }
}
