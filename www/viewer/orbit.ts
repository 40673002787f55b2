// The camera rotation that is shown but is not in the link yet.
//
// Every control updates when the link changes, which is too slow to do on each frame. So a rotation is first kept here
// as an offset. The user's is committed to the link a few times a second, and a spin's with the next edit of the view.
import { type Camera, cameraChanges, type Settings } from '#core';
import { findPivot, type Pivot, rotateCamera } from './camera.ts';
import type { Changes, Model } from './model.ts';

const COMMIT_INTERVAL_MS = 300;
/** In degrees. Past the poles, left and right would change places. */
const MAX_PITCH = 90;
const NO_OFFSET: Camera = { yaw: 0, pitch: 0 };

export class Orbit {
  readonly #model: Model;
  readonly #onRotate: () => void;
  /** The yaw and pitch to add to the link's camera. They hold only while `#cameraKey()` stays the same. */
  #offset: { angles: Camera; cameraKey: string } = { angles: NO_OFFSET, cameraKey: '' };
  /** One pivot is kept through a whole rotation, or the figure would drift. */
  #pivot: { point: Pivot; viewKey: string } | undefined;
  #lastCommitTime = Number.NEGATIVE_INFINITY;
  #commitTimer: ReturnType<typeof setTimeout> | undefined;

  /** `onRotate` is called when the offset changes without an edit of the model. */
  constructor(model: Model, onRotate: () => void) {
    this.#model = model;
    this.#onRotate = onRotate;
    model.signal.addEventListener('abort', () => clearTimeout(this.#commitTimer));
  }

  /** When `commit` was last called, on the clock of `performance.now()`. */
  get lastCommitTime(): number {
    return this.#lastCommitTime;
  }

  /** Adds the offset to settings that differ from the model's at most in their colors. */
  applyTo(settings: Settings): Settings {
    const offset = this.#currentOffset();
    return isZero(offset) ? settings : rotateCamera(settings, offset, this.#currentPivot());
  }

  /** The figure's front moves right and down on the screen by these angles, in degrees. */
  rotateByUser(right: number, down: number): void {
    const { space, rotate } = this.#model.settings;
    if (!space) return;

    // The link's `rotate` rolls the picture, so the screen's axes are not those of yaw and pitch.
    const roll = (rotate * Math.PI) / 180;
    const cos = Math.cos(roll);
    const sin = Math.sin(roll);
    const offset = this.#currentOffset();
    const linkPitch = space.camera.pitch;
    const pitchLimit = Math.max(Math.abs(linkPitch), MAX_PITCH);
    const pitch = Math.max(-pitchLimit, Math.min(linkPitch + offset.pitch + right * sin + down * cos, pitchLimit));
    this.#setOffset({ yaw: offset.yaw + right * cos - down * sin, pitch: pitch - linkPitch });

    const msUntilCommit = this.#lastCommitTime + COMMIT_INTERVAL_MS - performance.now();
    if (msUntilCommit <= 0) {
      this.commit();
    } else {
      this.#commitTimer ??= setTimeout(() => this.flush(), msUntilCommit);
      this.#onRotate();
    }
  }

  /** Adds to the yaw, and schedules no commit. */
  spinBy(degrees: number): void {
    const { yaw, pitch } = this.#currentOffset();
    this.#setOffset({ yaw: yaw + degrees, pitch });
    this.#onRotate();
  }

  /** Commits at once if a rotation by the user is waiting. */
  flush(): void {
    if (this.#commitTimer !== undefined) this.commit();
  }

  /** Writes the camera that is shown into the link, in one edit with `changes`. */
  commit(changes: Changes = {}): void {
    const offset = this.#currentOffset();
    const { link, space } = this.#model.settings;
    clearTimeout(this.#commitTimer);
    this.#commitTimer = undefined;
    this.#lastCommitTime = performance.now();

    if (!space || isZero(offset)) {
      if (Object.keys(changes).length > 0) this.#model.edit(changes);
      return;
    }

    const yaw = roundToTenth(space.camera.yaw + offset.yaw);
    const pitch = roundToTenth(space.camera.pitch + offset.pitch);
    const pivot = this.#currentPivot();
    this.#setOffset(NO_OFFSET);
    this.#model.edit({ ...cameraChanges(link, { yaw, pitch }, pivot), ...changes });
    if (!('view' in changes)) this.#pivot = { point: pivot, viewKey: this.#viewKey() };
  }

  #setOffset(angles: Camera): void {
    this.#offset = { angles, cameraKey: this.#cameraKey() };
  }

  /** The offset is dropped when the link gets a new camera, or its spin is turned on or off. */
  #currentOffset(): Camera {
    if (this.#offset.cameraKey !== this.#cameraKey()) this.#setOffset(NO_OFFSET);
    return this.#offset.angles;
  }

  #cameraKey(): string {
    const { space } = this.#model.settings;
    return `${space?.camera.yaw},${space?.camera.pitch} ${Boolean(space?.spin)}`;
  }

  #currentPivot(): Pivot {
    const viewKey = this.#viewKey();
    if (this.#pivot?.viewKey !== viewKey) this.#pivot = { point: findPivot(this.#model.settings.link), viewKey };
    return this.#pivot.point;
  }

  /** Everything that the pivot depends on. */
  #viewKey(): string {
    const { game, fields } = this.#model.settings;
    return [game, fields.camera, fields.rotate, fields.view].join(' ');
  }
}

function isZero({ yaw, pitch }: Camera): boolean {
  return !yaw && !pitch;
}

function roundToTenth(degrees: number): number {
  return Number(degrees.toFixed(1));
}
