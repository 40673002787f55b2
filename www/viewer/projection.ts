// The current viewport, and the conversion between the game's coordinates and positions on the stage.
import { fittedView, type Point, toPixel, toWorld, type View, type Viewport } from '#core';
import type { Frame } from '../player/player.ts';
import type { Display } from './display.ts';
import type { Model } from './model.ts';
import type { ShownSettings } from './shown-settings.ts';
import type { StagePoint } from './stage.ts';

/** `toWorld` rounds to a fraction of a pixel, so this side sets the precision of a view's center. */
const CENTER_RESOLUTION_PX = 1000;

/** Before the first frame there is no viewport, and most members return undefined. */
export class Projection {
  readonly #model: Model;
  readonly #shown: ShownSettings;
  readonly #display: Display;
  #cachedViewport: Viewport | undefined;

  constructor(model: Model, shown: ShownSettings, display: Display) {
    this.#model = model;
    this.#shown = shown;
    this.#display = display;
  }

  /** The view that the user asked for, at the stage's current size. The canvas can lag behind both. */
  get viewport(): Viewport | undefined {
    return this.#cachedViewport ?? this.#computeViewport();
  }

  /** The view that would show the whole figure. */
  get fittedView(): View | undefined {
    const { viewport } = this;
    const { frame } = this.#display;
    if (!viewport || !frame) return undefined;
    return fittedView(frame.layout.framing, viewport.size);
  }

  /** The center of the whole figure, in the game's coordinates. */
  get figureCenter(): Point {
    const view = this.fittedView;
    if (!view) return [0, 0];
    const middle = CENTER_RESOLUTION_PX / 2;
    const size = { width: CENTER_RESOLUTION_PX, height: CENTER_RESOLUTION_PX };
    return toWorld({ view, size }, middle, middle, this.rotate);
  }

  /** Half the shorter side of the fitted view, in the game's coordinates. It is 1 before the first frame. */
  get fittedHalfSide(): number {
    return this.fittedView?.halfSide ?? 1;
  }

  /** Half the shorter side of the current view, in the game's coordinates. It is 1 before the first frame. */
  get halfSide(): number {
    return this.viewport?.view.halfSide ?? 1;
  }

  /** The rotation that goes with `viewport`, in degrees. It is the link's, unless a dive has turned the figure. */
  get rotate(): number {
    const drawn = this.#shown.dive.isUnderWay ? this.#display.frame?.settings : undefined;
    return (drawn ?? this.#model.settings).rotate;
  }

  get magnification(): number {
    return this.fittedHalfSide / this.halfSide;
  }

  gameToStage(point: Point): StagePoint | undefined {
    return this.#toStage(point, this.rotate);
  }

  /** For a point in the view's coordinates, to which the link's `rotate` has already been applied. */
  viewToStage(point: Point): StagePoint | undefined {
    return this.#toStage(point, 0);
  }

  stageToGame([x, y]: StagePoint): Point | undefined {
    const { viewport } = this;
    if (!viewport) return undefined;
    const { width, height } = viewport.size;
    return toWorld(viewport, x * width, y * height, this.rotate);
  }

  /** Measures the stage once, and uses that viewport throughout `action`. */
  withCachedViewport(action: () => void): void {
    this.#cachedViewport = this.#computeViewport();
    try {
      action();
    } finally {
      this.#cachedViewport = undefined;
    }
  }

  /** The CSS transform that moves the canvas to its place in a new view or size, until a new frame is drawn. */
  staleFrameTransform(): string {
    const { frame } = this.#display;
    const wanted = this.viewport;
    // At the end of its loop a dive jumps to a view that looks the same, which a transform would give away.
    if (!frame || !wanted || this.#shown.dive.isUnderWay) return '';
    // No flat transform can imitate a new camera.
    if (frame.settings.fields.camera !== this.#shown.base.fields.camera) return '';

    const drawn = viewportOf(frame);
    const center = this.viewToStage(drawn.view.center);
    if (!center || isSameViewport(drawn, wanted)) return '';

    const drawnExtent = halfExtentOf(drawn);
    const wantedExtent = halfExtentOf(wanted);
    const scale = `scale(${drawnExtent.x / wantedExtent.x},${drawnExtent.y / wantedExtent.y})`;
    return `translate(${center[0] * 100 - 50}%, ${center[1] * 100 - 50}%) ${scale}`;
  }

  #toStage(point: Point, rotate: number): StagePoint | undefined {
    const { viewport } = this;
    if (!viewport) return undefined;
    const { width, height } = viewport.size;
    const [x, y] = toPixel(viewport, ...point, rotate);
    return [x / width, y / height];
  }

  #computeViewport(): Viewport | undefined {
    const { frame } = this.#display;
    if (!frame) return undefined;
    const size = this.#display.measure() ?? frame.size;

    // The requested view applies to the frame only if it is valid, and is a view of the same figure.
    const wanted = this.#shown.base;
    const drawn = frame.settings;
    const isSameFigure = wanted.game === drawn.game && wanted.rotate === drawn.rotate;
    const isViewValid = this.#model.problems.every(({ key }) => key !== 'view');
    const { view } = isSameFigure && isViewValid ? wanted : drawn;

    return { view: view ?? fittedView(frame.layout.framing, size), size };
  }
}

/** The viewport in which a frame was drawn. */
export function viewportOf({ layout, size }: Frame): Viewport {
  return { view: layout.view, size };
}

function isSameViewport(a: Viewport, b: Viewport): boolean {
  const isSameCenter = a.view.center[0] === b.view.center[0] && a.view.center[1] === b.view.center[1];
  const isSameSize = a.size.width === b.size.width && a.size.height === b.size.height;
  return isSameCenter && isSameSize && a.view.halfSide === b.view.halfSide;
}

/** Half the width and half the height of a viewport, in the game's coordinates. */
function halfExtentOf({ view: { halfSide }, size: { width, height } }: Viewport): { x: number; y: number } {
  const shorterSide = Math.min(width, height);
  return { x: (halfSide * width) / shorterSide, y: (halfSide * height) / shorterSide };
}
