// Holes: a slider for the size of the last one touched, and handles on the figure.
import type { Point } from '#core';
import { button, html, setChildCount, svg } from '../dom/build.ts';
import { type DragContext, makeDraggable } from '../viewer/draggable.ts';
import type { Model } from '../viewer/model.ts';
import { pathLayer, pathThrough, placeAt } from '../viewer/overlay.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { slider } from './inputs.ts';
import { row, whileUnfolded } from './row.ts';

type Disc = [x: number, y: number, radius: number];

const MOST_HOLES = 16;

function onRim([x, y, radius]: Disc, turns: number): Point {
  return [x + radius * Math.cos(2 * Math.PI * turns), y + radius * Math.sin(2 * Math.PI * turns)];
}

function addHandles(
  viewer: DragContext & Pick<Viewer, 'updates'>,
  isShown: () => boolean,
  change: (hole: number, disc: Disc) => void,
): void {
  const holes = (): Disc[] => viewer.model.settings.holes;
  // Each hole has two: its middle, and then its rim.
  const pointOf = (at: number): Point | undefined => {
    const disc = holes()[at >> 1];
    return disc && (at % 2 ? onRim(disc, 0) : [disc[0], disc[1]]);
  };
  const handle = (at: number): HTMLElement => {
    const label = `${at % 2 ? 'Rim' : 'Middle'} of hole ${(at >> 1) + 1}. Arrow keys move it.`;
    const element = html('button', {
      type: 'button',
      class: `handle corner${at % 2 ? '' : ' middle'}`,
      'aria-label': label,
    });
    const moveTo = (to: Point): void => {
      const [x, y, radius] = holes()[at >> 1] ?? [0, 0, 1];
      change(
        at >> 1,
        at % 2 ? [x, y, Number(Math.hypot(to[0] - x, to[1] - y).toPrecision(3)) || radius] : [...to, radius],
      );
    };
    makeDraggable(viewer, element, { point: () => pointOf(at), moveTo });
    return element;
  };
  const [outline, handles] = [svg('path', { class: 'jump' }), html('div')];
  const layer = html('div', { class: 'layer' }, pathLayer(outline), handles);
  viewer.stage.append(layer);
  viewer.updates.subscribe(() => {
    layer.hidden = holes().length === 0 || !isShown();
    if (layer.hidden) return;
    setChildCount(handles, 2 * holes().length, handle).forEach(
      (element, at) => void placeAt(viewer.projection, element, pointOf(at)),
    );
    const circle = (disc: Disc): string =>
      pathThrough(
        viewer.projection,
        Array.from({ length: 65 }, (_, at) => onRim(disc, at / 64)),
      );
    outline.setAttribute('d', holes().map(circle).join(''));
  });
}

/** The slider's left end takes the hole away. */
export function hole(model: Model, viewer: Viewer): HTMLElement {
  let touched = MOST_HOLES;
  const holes = (): Disc[] => model.settings.holes;
  const current = (): number => Math.max(Math.min(touched, holes().length - 1), 0);
  const scale = (): number => viewer.projection.fittedHalfSide;
  const middle = (): Point =>
    model.settings.polygon && !model.settings.fields.points ? [0, 0] : viewer.projection.figureCenter;
  const write = (part: number) => {
    const [x, y] = holes()[current()] ?? middle();
    const disc: Disc = [x, y, Number((part * scale()).toPrecision(3))];
    // Once a hole is gone, the rest of that drag makes a new one, and leaves the others alone.
    const isNew = touched === holes().length && touched > 0;
    if (!isNew && !part) touched = holes().length - 1;
    return {
      hole: (isNew
        ? holes().concat(part ? [disc] : [])
        : holes().toSpliced(current(), 1, ...(part ? [disc] : []))
      ).join(';'),
    };
  };
  const range = slider(model, {
    label: 'Hole slider',
    range: [0, 0.8, 0.005],
    read: () => (holes()[current()]?.[2] ?? 0) / scale(),
    write,
  });
  const addHole = (): void => {
    // Each new one goes a golden angle further round.
    const [x, y] = holes().length ? onRim([...middle(), 0.5 * scale()], 0.382 * holes().length) : middle();
    touched = MOST_HOLES;
    model.edit({ hole: [...holes(), [x, y, 0.12 * scale()].map((number) => Number(number.toPrecision(3)))].join(';') });
  };
  const add = button({ class: 'chip', part: 'button', 'aria-label': 'Add a hole' }, addHole, 'Add');
  model.subscribe(() => {
    add.disabled = holes().length === MOST_HOLES;
  });
  const hint = 'A jump that would land in a hole is drawn again. Drag them on the figure.';
  const element = row(model, { keys: ['hole'], input: range, hint }, range, add);
  addHandles(viewer, whileUnfolded(model, element), (at, disc) => {
    touched = at;
    model.edit({ hole: holes().with(at, disc).join(';') });
  });
  return element;
}
