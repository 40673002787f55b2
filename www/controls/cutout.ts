// The control for the cutout, a shape in which no jump may land. It is drawn on the figure, or made from typed letters.
import type { Point } from '#core';
import { button, html, svg } from '../dom/build.ts';
import type { Model } from '../viewer/model.ts';
import { pathLayer, pathThrough } from '../viewer/overlay.ts';
import type { Projection } from '../viewer/projection.ts';
import { pointerPosition } from '../viewer/stage.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { row } from './row.ts';
import { simplifyToFit } from './simplify.ts';
import { outlineOfText } from './text-outline.ts';

type CutoutContext = Pick<Viewer, 'stage' | 'projection' | 'updates'>;

const MIN_POLYGON_POINTS = 3;
/** The size of typed text, as a fraction of the fitted view's half side. */
const TEXT_SIZE = 0.7;
/** How far a drawn line may move when it is simplified, as a fraction of the current view's half side. */
const STROKE_TOLERANCE = 0.004;
/** The most that `toFixed` accepts. */
const MAX_DECIMALS = 100;

function setCutout(model: Model, points: Point[]): void {
  model.edit({ cutout: points.length < MIN_POLYGON_POINTS ? '' : points.join(';') });
}

/** The outline of `text` in the game's coordinates: at the figure's center, and upright on the screen. */
function placeText(text: string, model: Model, projection: Projection): Point[] {
  const [centerX, centerY] = projection.figureCenter;
  const size = TEXT_SIZE * projection.fittedHalfSide;
  const angle = (-model.settings.rotate * Math.PI) / 180;
  const cos = Math.cos(angle) * size;
  const sin = Math.sin(angle) * size;

  // Rounding to about a thousandth of the size keeps the link short.
  const decimals = Math.min(Math.max(3 - Math.floor(Math.log10(size)), 0), MAX_DECIMALS);
  const round = (coordinate: number): number => Number(coordinate.toFixed(decimals));
  return outlineOfText(text).map(([x, y]) => [round(centerX + x * cos - y * sin), round(centerY + x * sin + y * cos)]);
}

/** Returns a button that covers the stage with a layer to draw on. The first stroke there becomes the cutout. */
function addDrawingTool(model: Model, { stage, projection, updates }: CutoutContext): HTMLElement {
  const surface = html('div', { class: 'layer drawing-surface', hidden: true });
  const preview = svg('path', { class: 'jump' });
  /** Undefined while the pointer is up. */
  let stroke: Point[] | undefined;

  const setDrawing = (isDrawing: boolean): void => {
    stroke = undefined;
    surface.hidden = !isDrawing;
    drawButton.setAttribute('aria-pressed', String(isDrawing));
    updates.notify();
  };
  const drawButton = button(
    { class: 'chip', part: 'button', 'aria-pressed': 'false', 'aria-label': 'Draw a cutout' },
    () => setDrawing(surface.hidden === true),
    'Draw',
  );

  surface.addEventListener('pointerdown', (event) => {
    event.stopPropagation();
    stroke = [];
    // A synthetic event has no pointer to capture.
    if (event.isTrusted) surface.setPointerCapture(event.pointerId);
  });
  surface.addEventListener('pointermove', (event) => {
    const point = projection.stageToGame(pointerPosition(stage, event));
    if (!point || !stroke) return;
    stroke.push(point);
    updates.notify();
  });
  surface.addEventListener('pointerup', () => {
    const points = simplifyToFit([stroke ?? []], STROKE_TOLERANCE * projection.halfSide);
    if (points.length >= MIN_POLYGON_POINTS) setCutout(model, points);
    setDrawing(false);
  });

  stage.append(pathLayer(preview), surface);
  updates.subscribe(() => {
    const closedStroke = stroke?.concat(stroke.slice(0, 1)) ?? [];
    preview.setAttribute('d', pathThrough(projection, closedStroke));
  });
  return drawButton;
}

export function cutoutControl(model: Model, viewer: CutoutContext): HTMLElement {
  const drawButton = addDrawingTool(model, viewer);

  const textField = html('input', {
    type: 'text',
    class: 'short',
    part: 'input',
    placeholder: 'letter',
    maxlength: 4,
    'aria-label': 'A letter to cut out',
  });
  textField.addEventListener('input', () => setCutout(model, placeText(textField.value, model, viewer.projection)));

  const clearButton = button(
    { class: 'chip', part: 'button', 'aria-label': 'Remove the cutout' },
    () => setCutout(model, []),
    'None',
  );
  viewer.updates.subscribe(() => {
    const isEmpty = model.settings.cutout.length === 0;
    clearButton.disabled = isEmpty;
    if (isEmpty && !textField.matches(':focus')) textField.value = '';
  });

  const hint = 'A jump that would land inside this shape is drawn again';
  return row(model, { keys: ['cutout'], hint }, drawButton, textField, clearButton);
}
