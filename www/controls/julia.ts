// The control for the constant of a Julia set: a text field, two sliders, and a map of the Mandelbrot set to click on.
import { mandelbrotImage, toPixel, toWorld, type Viewport } from '#core';
import { html } from '../dom/build.ts';
import { scrollGuard } from '../dom/scroll-guard.ts';
import type { Model } from '../viewer/model.ts';
import { pointerPosition } from '../viewer/stage.ts';
import { slider, textInput } from './inputs.ts';
import { row } from './row.ts';

const MAP_WIDTH = 420;
const MAP_HEIGHT = 300;
const MAP_VIEWPORT: Viewport = {
  view: { center: [-0.65, 0], halfSide: 1.15 },
  size: { width: MAP_WIDTH, height: MAP_HEIGHT },
};
/** The value of `PointerEvent.buttons` while only the primary button is down. */
const PRIMARY_BUTTON = 1;

const COMPONENTS = [
  { caption: 're', label: 'Real part' },
  { caption: 'im', label: 'Imaginary part' },
];

function mandelbrotMap(model: Model): HTMLElement {
  const canvas = html('canvas', {
    width: MAP_WIDTH,
    height: MAP_HEIGHT,
    role: 'img',
    'aria-label': 'The Mandelbrot set. Click it to pick the constant.',
  });
  const marker = html('span', { class: 'walker' });

  const unlessScrolling = scrollGuard(canvas, () => {});
  const pickConstant = (event: PointerEvent): void => {
    if (event.buttons !== PRIMARY_BUTTON) return;
    // A synthetic event has no pointer to capture.
    if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
    const [x, y] = pointerPosition(canvas, event);
    const constant = toWorld(MAP_VIEWPORT, x * MAP_WIDTH, y * MAP_HEIGHT);
    unlessScrolling(() => model.edit({ julia: constant.join() }));
  };
  canvas.addEventListener('pointerdown', pickConstant);
  canvas.addEventListener('pointermove', pickConstant);

  let isPainted = false;
  model.subscribe(() => {
    if (!model.settings.julia) return;
    const [x, y] = toPixel(MAP_VIEWPORT, ...model.settings.julia);
    marker.style.left = `${(x / MAP_WIDTH) * 100}%`;
    marker.style.top = `${(y / MAP_HEIGHT) * 100}%`;

    // The map is computed only once a Julia set needs it.
    if (isPainted) return;
    isPainted = true;
    canvas.getContext('2d')?.putImageData(mandelbrotImage(MAP_VIEWPORT), 0, 0);
  });
  return html('div', { class: 'mandelbrot' }, canvas, marker);
}

export function juliaControl(model: Model): HTMLElement {
  const input = textInput(model, 'julia', { placeholder: 're,im' });
  const sliders = COMPONENTS.map(({ caption, label }, index) => {
    const sliderInput = slider(model, {
      label,
      range: { min: -2, max: 2, step: 0.001 },
      read: ({ julia }) => julia?.[index] ?? 0,
      write: (value) => ({ julia: (model.settings.julia ?? [0, 0]).with(index, value).join() }),
    });
    return html('div', { class: 'under' }, html('span', { class: 'aside complex-part' }, caption), sliderInput);
  });
  const mapCaption = html('span', { class: 'aside' }, 'Or pick it on the Mandelbrot set:');
  return row(model, { keys: ['julia'], input }, input, ...sliders, mapCaption, mandelbrotMap(model));
}
