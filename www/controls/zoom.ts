// The buttons that zoom and fit the view, and the control of the endless zoom.
import { html, setText } from '../dom/build.ts';
import { formatMagnification } from '../dom/format.ts';
import { iconButton } from '../dom/icons.ts';
import type { Model } from '../viewer/model.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { slider, textInput } from './inputs.ts';
import { row } from './row.ts';

export function zoomButtons(viewer: Pick<Viewer, 'projection' | 'navigation' | 'shown' | 'updates'>): HTMLElement {
  const { projection, navigation, shown, updates } = viewer;
  const magnification = html('span', { class: 'magnification', title: 'Magnification' });
  updates.subscribe(() => {
    setText(magnification, shown.dive.isUnderWay ? '∞' : formatMagnification(projection.magnification));
  });
  return html(
    'div',
    { class: 'cluster' },
    iconButton('minus', 'Zoom out', () => navigation.zoomOut()),
    magnification,
    iconButton('plus', 'Zoom in', () => navigation.zoomIn()),
    iconButton('fit', 'Fit the figure', () => navigation.fit()),
  );
}

/** The slider's left end turns the dive off. */
export function diveControl(model: Model): HTMLElement {
  const format = (text: string): string => (text === 'on' ? `${model.settings.dive}` : text);
  const input = textInput(model, 'dive', { defaultText: 'off', isShort: true, format });
  const sliderInput = slider(model, {
    label: 'Dive slider',
    range: { min: 0, max: 2, step: 0.1 },
    read: ({ dive }) => dive,
    write: (value) => ({ dive: `${value}` }),
  });
  const hint = 'Zooms in forever, where the figure repeats itself. In doublings a second';
  return row(model, { keys: ['dive'], input, hint }, sliderInput, input);
}
