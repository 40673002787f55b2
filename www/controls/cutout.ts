// The cutout: drawn on the figure with a finger, or made from a typed letter.
import type { Point } from '#core';
import { button, html, svg } from '../dom/build.ts';
import type { Model } from '../viewer/model.ts';
import { pathLayer, pathThrough } from '../viewer/overlay.ts';
import { pointerPosition } from '../viewer/stage.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { outlineOfText, thinned } from './outline.ts';
import { row } from './row.ts';

/** A letter's height, and the least detail of a drawn line, in halves of the view. */
const LETTER_SIZE = 0.7;
const DETAIL = 0.004;

export function cutout(
  model: Model,
  { stage, projection, updates }: Pick<Viewer, 'stage' | 'projection' | 'updates'>,
): HTMLElement {
  const scale = (): number => projection.fittedHalfSide;
  const set = (points: Point[]): void => model.edit({ cutout: points.length < 3 ? '' : points.join(';') });

  let stroke: Point[] | undefined;
  const pad = html('div', { class: 'layer pad', hidden: true });
  const setDrawing = (isDrawing: boolean): void => {
    [pad.hidden, stroke] = [!isDrawing, undefined];
    draw.setAttribute('aria-pressed', String(isDrawing));
    updates.notify();
  };
  const draw = button(
    { class: 'chip', part: 'button', 'aria-pressed': 'false', 'aria-label': 'Draw a cutout' },
    () => setDrawing(pad.hidden === true),
    'Draw',
  );
  pad.addEventListener('pointerdown', (event) => {
    event.stopPropagation();
    stroke = [];
    if (event.isTrusted) pad.setPointerCapture(event.pointerId);
  });
  pad.addEventListener('pointermove', (event) => {
    const point = projection.stageToGame(pointerPosition(stage, event));
    if (point && stroke?.push(point)) updates.notify();
  });
  pad.addEventListener('pointerup', () => {
    const points = thinned(stroke ?? [], DETAIL * projection.halfSide);
    if (points.length >= 3) set(points);
    setDrawing(false);
  });

  const letter = html('input', {
    type: 'text',
    class: 'short',
    part: 'input',
    placeholder: 'letter',
    maxlength: 4,
    'aria-label': 'A letter to cut out',
  });
  letter.addEventListener('input', () => {
    const [[x, y], size] = [projection.figureCenter, LETTER_SIZE * scale()];
    const digits = Math.min(Math.max(3 - Math.floor(Math.log10(size)), 0), 100);
    // It stands upright, however the figure is turned.
    const angle = (-model.settings.rotate * Math.PI) / 180;
    const [cos, sin] = [Math.cos(angle) * size, Math.sin(angle) * size];
    set(
      outlineOfText(letter.value).map(
        ([u, v]) => [x + u * cos - v * sin, y + u * sin + v * cos].map((at) => Number(at.toFixed(digits))) as Point,
      ),
    );
  });
  const clear = button({ class: 'chip', part: 'button', 'aria-label': 'Remove the cutout' }, () => set([]), 'None');
  const element = row(
    model,
    { keys: ['cutout'], hint: 'A jump that would land inside this shape is drawn again' },
    draw,
    letter,
    clear,
  );

  const outline = svg('path', { class: 'jump' });
  stage.append(pathLayer(outline), pad);
  updates.subscribe(() => {
    const points = stroke ?? [];
    outline.setAttribute('d', pathThrough(projection, points.concat(points.slice(0, 1))));
    clear.disabled = model.settings.cutout.length === 0;
    if (clear.disabled && !letter.matches(':focus')) letter.value = '';
  });
  return element;
}
