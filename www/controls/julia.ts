// The Julia constant: typed, slid, or picked on a map of the Mandelbrot set.
import { mandelbrotImage, type Settings, toPixel, toWorld, type Viewport } from '#core';
import { html } from '../dom/build.ts';
import { scrollGuard } from '../dom/scroll-guard.ts';
import type { Model } from '../viewer/model.ts';
import { pointerPosition } from '../viewer/stage.ts';
import { slider, textInput } from './inputs.ts';
import { row } from './row.ts';

const [WIDTH, HEIGHT] = [420, 300];
const MAP: Viewport = [-0.65, 0, 1.15, WIDTH, HEIGHT];

function mandelbrotMap(model: Model): HTMLElement {
  const canvas = html('canvas', {
    width: WIDTH,
    height: HEIGHT,
    role: 'img',
    'aria-label': 'The Mandelbrot set. Click it to pick the constant.',
  });
  const dot = html('span', { class: 'walker' });
  const whenMeant = scrollGuard(canvas, () => {});
  const pick = (event: PointerEvent): void => {
    if (event.buttons !== 1) return;
    if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
    const [x, y] = pointerPosition(canvas, event);
    whenMeant(() => model.edit({ julia: toWorld(MAP, x * WIDTH, y * HEIGHT).join() }));
  };
  canvas.addEventListener('pointerdown', pick);
  canvas.addEventListener('pointermove', pick);

  let isPainted = false;
  model.subscribe(() => {
    if (!model.settings.julia) return;
    const [x, y] = toPixel(MAP, ...model.settings.julia);
    Object.assign(dot.style, { left: `${(x / WIDTH) * 100}%`, top: `${(y / HEIGHT) * 100}%` });
    if (isPainted) return;
    isPainted = true;
    canvas.getContext('2d')?.putImageData(mandelbrotImage(MAP), 0, 0);
  });
  return html('div', { class: 'mandelbrot' }, canvas, dot);
}

export function julia(model: Model): HTMLElement {
  const input = textInput(model, 'julia', { placeholder: 're,im' });
  const part = (index: 0 | 1, label: string): HTMLElement => {
    const write = (value: number) => ({ julia: (model.settings.julia ?? [0, 0]).with(index, value).join() });
    const range = slider(model, {
      label,
      range: [-2, 2, 0.001],
      read: (settings) => settings.julia?.[index] ?? 0,
      write,
    });
    return html('div', { class: 'under' }, html('span', { class: 'aside part' }, index ? 'im' : 're'), range);
  };
  const appliesTo = (settings: Settings): boolean => settings.julia !== undefined;
  const hint = html('span', { class: 'aside' }, 'Or pick it on the Mandelbrot set:');
  const parts = [part(0, 'Real part'), part(1, 'Imaginary part'), hint, mandelbrotMap(model)];
  return row(model, { keys: ['julia'], input, appliesTo }, input, ...parts);
}
