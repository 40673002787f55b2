// Draws the targets and the latest jump into an exported frame. On the screen these are DOM elements over the canvas.
import { backdrop, type Point, type StepState, stepStateAt, toPixel } from '#core';
import { html } from '../../../dom/build.ts';
import type { Drawing } from '../../../picture/drawing.ts';
import { takePendingRead } from '../../../worker/chunked-blob.ts';

/** The values of --mark and --highlight in viewer.css. */
const COLORS_ON_LIGHT = { mark: '#1c1b22', highlight: '#c9300c' };
const COLORS_ON_DARK = { mark: '#f4f1ea', highlight: '#5fdcff' };
/** Two hex digits, which are appended to a color. */
const EDGE_ALPHA = '55';

/** In pixels, for a picture whose shorter side is at most `REFERENCE_SIDE`. In a larger one they grow in proportion. */
const WIDTHS = { edge: 0.5, guide: 0.3, jump: 1.2, target: 8, walker: 6 };
const REFERENCE_SIDE = 300;
/** A canvas draws nothing for a line of no length, so every line is made this many pixels longer. */
const EXTRA_LENGTH_PX = 0.01;

export async function withJumpOverlay(image: ImageData, drawing: Drawing): Promise<ImageData> {
  const { width, height } = image;
  const { link, polygon, space } = drawing.settings;
  const context = html('canvas', { width, height }).getContext('2d');
  const step = await loadStepState(link, drawing.played);
  if (!context || !step) return image;

  const { mark, highlight } = backdrop(link, 'light').isDark ? COLORS_ON_DARK : COLORS_ON_LIGHT;
  const { line, dot } = drawingFunctions(context, drawing);
  const vertexAt = (index: number): Point => polygon?.vertices[index] ?? [0, 0];

  context.putImageData(image, 0, 0);
  for (const { from, to } of space?.edges ?? []) line(vertexAt(from), vertexAt(to), mark + EDGE_ALPHA, WIDTHS.edge);
  if (step.aim) line(step.from, step.aim, mark, WIDTHS.guide);
  for (const [target, position] of (polygon?.targets ?? []).entries()) {
    dot(position, target === step.chosen ? highlight : mark, WIDTHS.target);
  }
  line(step.from, step.to, highlight, WIDTHS.jump);
  dot(step.to, highlight, WIDTHS.walker);
  return context.getImageData(0, 0, width, height);
}

/** Waits for one chunk of a sequence file, but not for more: those before the first letter may not fit in the cache. */
async function loadStepState(link: string, jumps: number): Promise<StepState | undefined> {
  const state = stepStateAt(link, 0n, jumps, 1);
  if (state) return state;
  await takePendingRead();
  return stepStateAt(link, 0n, jumps, 1);
}

/** Returns functions that draw in the game's coordinates. */
function drawingFunctions(context: CanvasRenderingContext2D, { settings, layout, size }: Drawing) {
  const widthScale = Math.max(Math.min(size.width, size.height) / REFERENCE_SIDE, 1);
  const pixelOf = (point: Point): Point => toPixel({ view: layout.view, size }, ...point, settings.rotate);

  const line = (from: Point, to: Point, color: string, width: number): void => {
    const [endX, endY] = pixelOf(to);
    context.strokeStyle = color;
    context.lineWidth = width * widthScale;
    context.lineCap = 'round';
    context.beginPath();
    // On an empty path, `lineTo` starts the line.
    context.lineTo(...pixelOf(from));
    context.lineTo(endX + EXTRA_LENGTH_PX, endY);
    context.stroke();
  };
  const dot = (center: Point, color: string, diameter: number): void => line(center, center, color, diameter);
  return { line, dot };
}
