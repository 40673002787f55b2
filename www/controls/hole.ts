// The hole: a slider for its size, and handles on the figure.
import type { Point } from '#core';
import { html, svg } from '../dom/build.ts';
import { makeMovable, pathLayer, pathThrough, place } from '../viewer/handles.ts';
import type { Model } from '../viewer/model.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { slider } from './inputs.ts';
import { row } from './row.ts';

function addHandles(model: Model, viewer: Viewer, isShown: () => boolean): void {
  const disc = (): [number, number, number] => model.settings.hole ?? [0, 0, 0];
  const onRim = (turns: number): Point => {
    const [x, y, radius] = disc();
    return [x + radius * Math.cos(2 * Math.PI * turns), y + radius * Math.sin(2 * Math.PI * turns)];
  };
  const handle = (label: string): HTMLElement =>
    html('button', { type: 'button', class: 'handle corner', 'aria-label': `${label}. Arrow keys move it.` });
  const [middle, rim, outline] = [
    handle('Middle of the hole'),
    handle('Rim of the hole'),
    svg('path', { class: 'jump' }),
  ];
  const center = (): Point => [disc()[0], disc()[1]];
  makeMovable(viewer, middle, { point: center, moveTo: (to) => model.edit({ hole: `${to},${disc()[2]}` }) });
  const resizeTo = ([x, y]: Point): void => {
    const radius = Math.hypot(x - disc()[0], y - disc()[1]);
    if (radius > 0) model.edit({ hole: `${center()},${radius.toPrecision(3)}` });
  };
  makeMovable(viewer, rim, { point: () => onRim(0), moveTo: resizeTo });
  const layer = html('div', { class: 'layer' }, pathLayer(outline), middle, rim);
  viewer.stage.append(layer);
  viewer.subscribe(() => {
    layer.hidden = !model.settings.hole || !isShown();
    if (layer.hidden) return;
    place(viewer, middle, center());
    place(viewer, rim, onRim(0));
    outline.setAttribute(
      'd',
      pathThrough(
        viewer,
        Array.from({ length: 65 }, (_, at) => onRim(at / 64)),
      ),
    );
  });
}

/** The slider's left end is no hole. */
export function hole(model: Model, viewer: Viewer): HTMLElement {
  const scale = (): number => viewer.fitted?.[2] ?? 1;
  const write = (part: number) => {
    const { hole, fields, ifs } = model.settings;
    const [x, y] = hole ?? (fields.points || ifs ? viewer.fitted : undefined) ?? [0, 0];
    return { hole: part ? `${x},${y},${(part * scale()).toPrecision(3)}` : '' };
  };
  const range = slider(model, {
    label: 'Hole slider',
    range: [0, 0.8, 0.005],
    read: ({ hole }) => (hole?.[2] ?? 0) / scale(),
    write,
  });
  const hint = 'A jump that would land in this disc is drawn again. Drag it on the figure.';
  const element = row(model, { keys: ['hole'], input: range, hint }, range);
  // The handles are there while this control is.
  addHandles(model, viewer, () => !element.closest('details:not([open])'));
  queueMicrotask(() => element.closest('details')?.addEventListener('toggle', () => model.refresh()));
  return element;
}
