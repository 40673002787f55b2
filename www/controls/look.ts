// Controls for how the picture is shown.
import { backdrop, catalog, type Settings } from '#core';
import { html, svg, uniqueId } from '../dom/build.ts';
import type { Model } from '../viewer/model.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { amountSlider, type Option, segments, slider, textInput, toggle } from './inputs.ts';
import { isPolygon, row } from './row.ts';

/** A small triangle of triangles, in a palette's colors. */
function swatch([ground, , , ...inks]: string[]): SVGElement {
  const corners = ['M5 22h9l-4.5-8z', 'M14 22h9l-4.5-8z', 'M9.5 14h9L14 6z'];
  const triangles = corners.map((d, index) => svg('path', { d, fill: inks[index] }));
  return svg(
    'svg',
    { viewBox: '0 0 28 28', 'aria-hidden': 'true' },
    svg('rect', { width: 28, height: 28, fill: ground }),
    ...triangles,
  );
}

export function palette(model: Model, { theme }: Pick<Viewer, 'theme'>): HTMLElement {
  const group = uniqueId();
  const options = catalog().palettes.map(({ name, colors }) => {
    const read = ({ link, fields }: Settings): boolean => !fields.colors && theme.backdropOf(link).palette === name;
    const label = html('span', { class: 'unseen' }, name);
    const option = toggle(
      model,
      { type: 'radio', name: group, value: name, read, write: () => ({ palette: name }) },
      swatch(colors),
      label,
    );
    option.title = name;
    return option;
  });
  return row(model, { keys: ['palette'], isWide: true }, html('div', { class: 'swatches' }, ...options));
}

export function color(model: Model): HTMLElement {
  const choices: Option[] = [
    ['density', 'Density'],
    ['vertex', 'Corner'],
  ];
  return row(model, { keys: ['color'] }, segments(model, 'color', choices));
}

export function exposure(model: Model): HTMLElement {
  const input = textInput(model, 'exposure', { fallback: '0', isShort: true });
  const write = (value: number) => ({ exposure: `${value}` });
  const range = slider(model, {
    label: 'Exposure slider',
    range: [-4, 4, 0.1],
    read: (settings) => settings.exposure,
    write,
  });
  return row(model, { keys: ['exposure'], input, hint: 'In stops, on top of the automatic exposure' }, range, input);
}

export function gamma(model: Model): HTMLElement {
  const input = textInput(model, 'gamma', { fallback: '1', isShort: true });
  const write = (value: number) => ({ gamma: `${value}` });
  const range = slider(model, {
    label: 'Gamma slider',
    range: [0.2, 3, 0.05],
    read: (settings) => settings.gamma,
    write,
  });
  return row(model, { keys: ['gamma'], input, hint: 'Above 1 strengthens the faint parts' }, range, input);
}

export function bg(model: Model, { theme }: Pick<Viewer, 'theme'>): HTMLElement {
  const input = textInput(model, 'bg', { placeholder: 'auto' });
  const picker = html('input', { type: 'color', 'aria-label': 'Pick a background color' });
  picker.addEventListener('input', () => model.edit({ bg: picker.value }));
  model.subscribe(() => {
    picker.value = theme.backdropOf(model.settings.link).color;
  });
  const write = (isOn: boolean) => ({ bg: isOn ? 'transparent' : '' });
  const clear = toggle(
    model,
    { type: 'checkbox', read: ({ link }) => backdrop(link, false).isTransparent, write },
    'None',
  );
  return row(model, { keys: ['bg'], input }, picker, input, clear);
}

export function markers(model: Model): HTMLElement {
  const write = (isOn: boolean) => ({ markers: isOn ? 'on' : 'off' });
  const option = toggle(model, { type: 'checkbox', read: (settings) => settings.markers, write }, 'Show the corners');
  return row(model, { keys: ['markers'], appliesTo: isPolygon }, option);
}

export function rotate(model: Model): HTMLElement {
  const input = textInput(model, 'rotate', { fallback: '0', isShort: true });
  const write = (value: number) => ({ rotate: `${value}` });
  const range = slider(model, {
    label: 'Rotate slider',
    range: [-180, 180, 1],
    read: (settings) => settings.rotate,
    write,
  });
  return row(
    model,
    { keys: ['rotate'], input, hint: 'Turns the finished figure, in degrees anticlockwise' },
    range,
    input,
  );
}

export function whole(model: Model): HTMLElement {
  const write = (isOn: boolean) => ({ whole: isOn ? 'on' : 'off' });
  const option = toggle(model, { type: 'checkbox', read: ({ isWhole }) => isWhole, write }, 'Show the whole figure');
  const hint = 'Also paints, faintly, the parts that the point can reach but almost never does';
  return row(model, { keys: ['whole'], hint, appliesTo: ({ canBeWhole }) => canBeWhole }, option);
}

export function count(model: Model): HTMLElement {
  const input = textInput(model, 'count', { placeholder: 'auto', isShort: true });
  const range = amountSlider(model, 'count', 'Count slider', [1, 10.2]);
  return row(
    model,
    {
      keys: ['count'],
      input,
      hint: 'Stop after this many points, or when the picture no longer changes',
    },
    range,
    input,
  );
}

export function speed(model: Model): HTMLElement {
  const input = textInput(model, 'speed', { placeholder: 'max', isShort: true });
  const range = amountSlider(model, 'speed', 'Speed slider', [0, 8.5]);
  return row(model, { keys: ['speed'], input, hint: 'Points a second' }, range, input);
}

export function seed(model: Model): HTMLElement {
  const input = textInput(model, 'seed', { placeholder: 'random' });
  return row(
    model,
    { keys: ['seed'], input, hint: 'With a seed and a count, a link always gives the same points' },
    input,
  );
}
