// Controls for how the picture is shown: its colors, tone, rotation and markers.
import { backdrop, catalog, type Settings } from '#core';
import { html, svg, uniqueId } from '../dom/build.ts';
import type { Changes, Model } from '../viewer/model.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { checkbox, type Option, radio, type SliderRange, segmentedControl, slider, textInput } from './inputs.ts';
import { row } from './row.ts';

const SWATCH_TRIANGLES = ['M5 22h9l-4.5-8z', 'M14 22h9l-4.5-8z', 'M9.5 14h9L14 6z'];
/** The colors before this one in a palette are too close to its background to show in a swatch. */
const FIRST_SWATCH_COLOR = 3;

/** A small Sierpinski triangle in a palette's colors, the first of which is its background. */
function swatch(colors: string[]): SVGElement {
  const background = svg('rect', { width: 28, height: 28, fill: colors[0] });
  const triangles = SWATCH_TRIANGLES.map((d, index) => svg('path', { d, fill: colors[FIRST_SWATCH_COLOR + index] }));
  return svg('svg', { viewBox: '0 0 28 28', 'aria-hidden': 'true' }, background, ...triangles);
}

export function paletteControl(model: Model, { theme }: Pick<Viewer, 'theme'>): HTMLElement {
  const group = uniqueId();
  const options = catalog().palettes.map(({ name, colors }) => {
    const isChecked = ({ link, fields }: Settings): boolean =>
      !fields.colors && theme.backdropOf(link).palette === name;
    const label = html('span', { class: 'visually-hidden' }, name);
    const option = radio(model, { group, key: 'palette', value: name, isChecked }, swatch(colors), label);
    option.title = name;
    return option;
  });
  return row(model, { keys: ['palette'], isWide: true }, html('div', { class: 'swatches' }, ...options));
}

export function colorModeControl(model: Model): HTMLElement {
  const options: Option[] = [
    ['density', 'Density'],
    ['vertex', 'Corner'],
  ];
  return row(model, { keys: ['color'] }, segmentedControl(model, 'color', options));
}

interface NumberRowOptions {
  key: 'exposure' | 'gamma' | 'rotate';
  defaultText: string;
  sliderLabel: string;
  range: SliderRange;
  hint: string;
}

/** A slider and a text field for the same number. */
function numberRow(model: Model, { key, defaultText, sliderLabel, range, hint }: NumberRowOptions): HTMLElement {
  const input = textInput(model, key, { defaultText, isShort: true });
  const sliderInput = slider(model, {
    label: sliderLabel,
    range,
    read: (settings) => settings[key],
    write: (value) => ({ [key]: `${value}` }),
  });
  return row(model, { keys: [key], input, hint }, sliderInput, input);
}

export function exposureControl(model: Model): HTMLElement {
  return numberRow(model, {
    key: 'exposure',
    defaultText: '0',
    sliderLabel: 'Exposure slider',
    range: { min: -4, max: 4, step: 0.1 },
    hint: 'In stops, on top of the automatic exposure',
  });
}

export function gammaControl(model: Model): HTMLElement {
  return numberRow(model, {
    key: 'gamma',
    defaultText: '1',
    sliderLabel: 'Gamma slider',
    range: { min: 0.2, max: 3, step: 0.05 },
    hint: 'Above 1 strengthens the faint parts',
  });
}

export function rotateControl(model: Model): HTMLElement {
  return numberRow(model, {
    key: 'rotate',
    defaultText: '0',
    sliderLabel: 'Rotate slider',
    range: { min: -180, max: 180, step: 1 },
    hint: 'Turns the finished figure, in degrees anticlockwise',
  });
}

export function backgroundControl(model: Model, { theme }: Pick<Viewer, 'theme'>): HTMLElement {
  const input = textInput(model, 'bg', { placeholder: 'auto' });

  const picker = html('input', { type: 'color', 'aria-label': 'Pick a background color' });
  picker.addEventListener('input', () => model.edit({ bg: picker.value }));
  model.subscribe(() => {
    picker.value = theme.backdropOf(model.settings.link).color;
  });

  const read = ({ link }: Settings): boolean => backdrop(link, 'light').isTransparent;
  const write = (isChecked: boolean): Changes => ({ bg: isChecked ? 'transparent' : '' });
  return row(model, { keys: ['bg'], input }, picker, input, checkbox(model, { read, write }, 'None'));
}

/** Shows or hides the handles of the targets, or of the maps. */
export function markersCheckbox(model: Model, label: string): HTMLElement {
  const read = ({ markers }: Settings): boolean => markers;
  const write = (isChecked: boolean): Changes => ({ markers: isChecked ? 'on' : 'off' });
  return checkbox(model, { read, write }, label);
}

export function markersControl(model: Model): HTMLElement {
  // The markers of an IFS are switched on beside its table of maps.
  const appliesTo = ({ polygon }: Settings): boolean => polygon !== undefined;
  return row(model, { keys: ['markers'], appliesTo }, markersCheckbox(model, 'Show the corners'));
}

export function wholeControl(model: Model): HTMLElement {
  const read = ({ isWhole }: Settings): boolean => isWhole;
  const write = (isChecked: boolean): Changes => ({ whole: isChecked ? 'on' : 'off' });
  const option = checkbox(model, { read, write }, 'Show the whole figure');
  const hint = 'Also paints, faintly, the parts that the point can reach but almost never does';
  return row(model, { keys: ['whole'], hint, appliesTo: ({ canBeWhole }) => canBeWhole }, option);
}
