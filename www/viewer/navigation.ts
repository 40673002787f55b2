// Pans, zooms and rotates the view, by editing the link.
import { applyGesture } from '#core';
import type { Frame } from '../player/player.ts';
import type { Display } from './display.ts';
import type { Changes, Model } from './model.ts';
import type { Orbit } from './orbit.ts';
import { type Projection, viewportOf } from './projection.ts';
import type { ShownSettings } from './shown-settings.ts';
import { STAGE_CENTER, type StagePoint } from './stage.ts';
import type { Theme } from './theme.ts';
import type { Updates } from './updates.ts';
import { findFigure } from './zoom-target.ts';

/** The magnification of one press of a zoom button or key. */
const ZOOM_STEP = 2;
/** How far the figure is looked for, as fractions of the stage's shorter side. */
const CENTER_REACH = 1 / 16;
const ZOOM_BUTTON_REACH = 1 / 2;
const AWAY_FROM_EDGES_REACH = 1 / 3;
const STEERING_REACH = 1 / 2;
/** A frame that is magnified more than this is too coarse to steer by. The rest of the zoom waits for a new one. */
const MAX_STEERED_MAGNIFICATION = 16;

interface Dependencies {
  model: Model;
  display: Display;
  shown: ShownSettings;
  projection: Projection;
  orbit: Orbit;
  theme: Theme;
  updates: Updates;
}

export class Navigation {
  /** Whether the wheel and touch move the figure. If not, they scroll the page around it. */
  capturesScroll = true;
  readonly #parts: Dependencies;
  #isAtPrecisionLimit = false;
  /** The part of a zoom that waits until `frame` is replaced. */
  #waitingZoom: { at: StagePoint; factor: number; frame: Frame | undefined } | undefined;

  constructor(parts: Dependencies) {
    this.#parts = parts;
    parts.model.subscribe((cause) => {
      if (cause !== 'view') this.#isAtPrecisionLimit = false;
      // `zoomTowardFigure` sets it again after its own edit.
      if (cause !== undefined || parts.model.isNewGesture) this.#waitingZoom = undefined;
    });
    // The delay keeps the edit out of the round of listeners.
    parts.updates.subscribe(() => {
      if (this.#waitingZoom) queueMicrotask(() => this.#continueWaitingZoom());
    });
  }

  /** Whether the last zoom was cut short by the precision of 64-bit floats. */
  get isAtPrecisionLimit(): boolean {
    return this.#isAtPrecisionLimit;
  }

  /** Whether the game is in space. A drag or an arrow key then rotates it, and pans only with Shift. */
  get canRotate(): boolean {
    return this.#parts.model.settings.space !== undefined;
  }

  /** Moves the point at `from` to `to`, and magnifies the view about it by `factor`. */
  panAndZoom(from: StagePoint, to: StagePoint, factor: number): void {
    const { model, display, projection, orbit } = this.#parts;
    const { frame } = display;
    const { viewport } = projection;
    if (!viewport || !frame) return;

    const { width, height } = viewport.size;
    const { view, isAtPrecisionLimit } = applyGesture(viewport, {
      from: [from[0] * width, from[1] * height],
      to: [to[0] * width, to[1] * height],
      factor,
      minHalfSide: frame.layout.minHalfSide,
      fittedHalfSide: projection.fittedHalfSide,
    });
    this.#isAtPrecisionLimit = isAtPrecisionLimit;
    const changes: Changes = { view };
    if (projection.rotate !== model.settings.rotate) changes.rotate = `${projection.rotate}`;
    orbit.commit(changes);
  }

  /** Like `panAndZoom`, but a zoom in a gap draws the nearest part of the figure toward `to`, to keep it in view. */
  zoomTowardFigure(from: StagePoint, to: StagePoint, factor: number): void {
    if (factor <= 1) {
      this.panAndZoom(from, to, factor);
      return;
    }

    const wantedFactor = factor * (this.#waitingZoom?.factor ?? 1);
    const allowedFactor = Math.min(wantedFactor, this.#maxSteeredFactor());
    const target = this.#findFigure(from, STEERING_REACH);
    if (target) {
      // The target's distance from the pointer shrinks by the same factor by which the figure grows.
      const approach = (axis: 0 | 1): number => to[axis] + (target[axis] - from[axis]) / allowedFactor;
      this.panAndZoom(target, [approach(0), approach(1)], allowedFactor);
    } else {
      this.panAndZoom(from, to, allowedFactor);
    }

    const isComplete = allowedFactor === wantedFactor || this.#isAtPrecisionLimit;
    const { frame } = this.#parts.display;
    this.#waitingZoom = isComplete ? undefined : { at: to, factor: wantedFactor / allowedFactor, frame };
  }

  /** Zooms in on the center, or on the nearest part of the figure if the center is empty. */
  zoomIn(): void {
    const isCenterLit = this.#findFigure(STAGE_CENTER, CENTER_REACH) !== undefined;
    const target = isCenterLit ? undefined : this.#findFigure(STAGE_CENTER, ZOOM_BUTTON_REACH);
    this.panAndZoom(target ?? STAGE_CENTER, STAGE_CENTER, ZOOM_STEP);
  }

  zoomOut(): void {
    this.panAndZoom(STAGE_CENTER, STAGE_CENTER, 1 / ZOOM_STEP);
  }

  /** Shows the whole figure. */
  fit(): void {
    this.#isAtPrecisionLimit = false;
    const { model, shown } = this.#parts;
    if (shown.dive.isUnderWay) shown.restartDive();
    model.edit({ view: '' });
  }

  /** Rotates a figure in space. Its front moves right and down on the screen by these angles, in degrees. */
  rotate(right: number, down: number): void {
    this.#parts.orbit.rotateByUser(right, down);
  }

  /** To be called when a pointer or a key is released. */
  endGesture(): void {
    this.#parts.orbit.flush();
  }

  /** Writes the camera that is shown into the link. During a spin, the link lags behind it. */
  commitCamera(): void {
    this.#parts.orbit.commit();
  }

  /** Whether the frame on the canvas has some of the figure away from its edges. */
  showsFigureNearCenter(): boolean {
    const { display, theme } = this.#parts;
    if (!display.frame) return false;
    const search = { viewport: viewportOf(display.frame), near: STAGE_CENTER, reach: AWAY_FROM_EDGES_REACH };
    return findFigure(display, theme, search) !== undefined;
  }

  /** The point of the figure on the canvas that is nearest to a position. `reach` is a fraction of the shorter side. */
  #findFigure(near: StagePoint, reach: number): StagePoint | undefined {
    const { display, projection, theme } = this.#parts;
    const { viewport } = projection;
    return viewport && findFigure(display, theme, { viewport, near, reach });
  }

  /** How much further a zoom can be steered by the frame that is on the canvas. */
  #maxSteeredFactor(): number {
    const { display, projection } = this.#parts;
    const drawnHalfSide = display.frame?.layout.view.halfSide ?? projection.halfSide;
    return Math.max((MAX_STEERED_MAGNIFICATION * projection.halfSide) / drawnHalfSide, 1);
  }

  #continueWaitingZoom(): void {
    const waiting = this.#waitingZoom;
    if (!waiting || waiting.frame === this.#parts.display.frame) return;
    this.#waitingZoom = undefined;
    this.zoomTowardFigure(waiting.at, waiting.at, waiting.factor);
  }
}
