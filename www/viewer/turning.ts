// Turns a figure in space. Every control follows the link, which is too slow for every frame: so a turn is only
// shown at first. A hand's is written to the link a few times a second, and a spin's with the next edit of the view.
import { afterTurn, type Camera, type Point3, pivotOf, readSettings, type Settings } from '#core';
import { FrameClock } from '../player/clock.ts';
import { spinOf } from '../player/motion.ts';
import { isLinkError } from '../worker/messages.ts';
import type { Changes, Model } from './model.ts';

/** How long a spin gives way to a hand. */
const YIELD_MS = 1200;
const WRITE_MS = 300;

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

/** The settings, with the camera moved on by this many degrees. */
export function turned(settings: Settings, [yaw, pitch]: Camera, pivot: Point3 | []): Settings {
  const { link, space } = settings;
  if (!space || (yaw === 0 && pitch === 0)) return settings;
  return readSettings(link, afterTurn(link, space.camera[0] + yaw, space.camera[1] + pitch, pivot));
}

export interface Screen {
  /** Whether a spin is to go on, and whether its last step has been drawn. */
  isSpinning(): boolean;
  isUpToDate(): boolean;
  show(): void;
}

export class Turning {
  readonly #model: Model;
  readonly #screen: Screen;
  /** What is not in the link yet, and what the link had when that began. */
  #unwritten: { by: Camera; from: string } = { by: [0, 0], from: '' };
  /** It is kept through a whole turn, or the figure would creep. */
  #pivot: { point: Point3 | []; place: string } | undefined;
  #writtenAt = Number.NEGATIVE_INFINITY;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isSpinning = false;

  constructor(model: Model, screen: Screen) {
    this.#model = model;
    this.#screen = screen;
  }

  /** Settings that differ from the model's only in their look, as they are to be shown. */
  applyTo(settings: Settings): Settings {
    const by = this.#turnedBy();
    return by.some(Boolean) ? turned(settings, by, this.#pivotPoint()) : settings;
  }

  /** `right` and `down` are the degrees that the figure's front moves on the screen. */
  turn(right: number, down: number): void {
    const { space, rotate } = this.#model.settings;
    if (!space) return;
    const [cos, sin] = [Math.cos((rotate * Math.PI) / 180), Math.sin((rotate * Math.PI) / 180)];
    const [[yaw, pitch], written] = [this.#turnedBy(), space.camera[1]];
    // Past the poles, left and right would change places.
    const most = Math.max(Math.abs(written), 90);
    const tilted = Math.max(-most, Math.min(written + pitch + right * sin + down * cos, most));
    this.#turnBy([yaw + right * cos - down * sin, tilted - written]);
    const wait = this.#writtenAt + WRITE_MS - performance.now();
    if (wait <= 0) {
      this.editAsShown({});
    } else {
      this.#timer ??= setTimeout(() => this.finish(), wait);
      this.#screen.show();
    }
  }

  /** Writes what a hand has turned, if there is any. */
  finish(): void {
    if (this.#timer !== undefined) this.editAsShown({});
  }

  /** Makes some changes to the link, and with them writes in the camera that is shown. */
  editAsShown(changes: Changes): void {
    const [model, by] = [this.#model, this.#turnedBy()];
    const { link, space } = model.settings;
    clearTimeout(this.#timer);
    [this.#timer, this.#writtenAt] = [undefined, performance.now()];
    if (!space || !by.some(Boolean)) {
      if (Object.keys(changes).length > 0) model.edit(changes);
      return;
    }
    const tidy = (axis: 0 | 1): number => Number((space.camera[axis] + by[axis]).toFixed(1));
    const point = this.#pivotPoint();
    const [, camera = '', , view] = afterTurn(link, tidy(0), tidy(1), point);
    this.#turnBy([0, 0]);
    model.edit({ camera, ...(view && { view }), ...changes });
    if (!('view' in changes)) this.#pivot = { point, place: this.#place() };
  }

  /** Starts the spin, if it is wanted and is not going. */
  async keepSpinning(): Promise<void> {
    if (this.#isSpinning) return;
    this.#isSpinning = true;
    const [clock, { isSpinning, isUpToDate, show }] = [new FrameClock(), this.#screen];
    for (let owedMs = 0; isSpinning(); ) {
      owedMs += await clock.tick();
      if (performance.now() < this.#writtenAt + YIELD_MS) owedMs = 0;
      if (owedMs === 0 || !isSpinning() || !isUpToDate()) continue;
      const [yaw, pitch] = this.#turnedBy();
      this.#turnBy([yaw + (spinOf(this.#model.settings) * owedMs) / 1000, pitch]);
      owedMs = 0;
      show();
    }
    this.#isSpinning = false;
  }

  #turnBy(by: Camera): void {
    this.#unwritten = { by, from: this.#origin() };
  }

  #origin(): string {
    const { space } = this.#model.settings;
    return `${space?.camera} ${Boolean(space?.spin)}`;
  }

  /** A new camera in the link outranks a turn, as does the end of a spin. */
  #turnedBy(): Camera {
    if (this.#unwritten.from !== this.#origin()) this.#turnBy([0, 0]);
    return this.#unwritten.by;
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
