// Pans, zooms and rotates the view, by editing the link.
import { applyGesture } from '#core';
import type { Display } from './display.ts';
import type { Model } from './model.ts';
import type { Orbit } from './orbit.ts';
import { type Projection, viewportOf } from './projection.ts';
import { STAGE_CENTER, type StagePoint } from './stage.ts';
import type { Theme } from './theme.ts';
import { findZoomTarget } from './zoom-target.ts';

/** The magnification of one press of a zoom button or key. */
const ZOOM_STEP = 2;

interface Dependencies {
  model: Model;
  display: Display;
  projection: Projection;
  orbit: Orbit;
  theme: Theme;
}

export class Navigation {
  /** Whether the wheel and touch move the figure. If not, they scroll the page around it. */
  capturesScroll = true;
  readonly #parts: Dependencies;
  #isAtPrecisionLimit = false;

  constructor(parts: Dependencies) {
    this.#parts = parts;
    parts.model.subscribe((cause) => {
      if (cause !== 'view') this.#isAtPrecisionLimit = false;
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
    const { display, projection, orbit } = this.#parts;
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
    orbit.commit({ view });
  }

  /** Zooms in on the center, or on the nearest part of the figure if the center is empty. */
  zoomIn(): void {
    const { display, projection, theme } = this.#parts;
    const { frame } = display;
    const { viewport } = projection;
    if (!frame || !viewport) return;

    const background = theme.backdropOf(frame.settings.link).color;
    const target = findZoomTarget(display.canvas, background, viewportOf(frame), viewport);
    const from = target && projection.viewToStage(target);
    this.panAndZoom(from ?? STAGE_CENTER, STAGE_CENTER, ZOOM_STEP);
  }

  zoomOut(): void {
    this.panAndZoom(STAGE_CENTER, STAGE_CENTER, 1 / ZOOM_STEP);
  }

  /** Shows the whole figure. */
  fit(): void {
    this.#isAtPrecisionLimit = false;
    this.#parts.model.edit({ view: '' });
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
}
