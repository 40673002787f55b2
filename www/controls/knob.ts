// The control for a knob of the formulas: a slider, and for a complex value a second one and a handle on the figure.
import type { Key, Point, Settings } from '#core';
import { html } from '../dom/build.ts';
import { type Draggable, makeDraggable } from '../viewer/draggable.ts';
import type { Changes, Model } from '../viewer/model.ts';
import { placeAt } from '../viewer/overlay.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { type SliderRange, slider, textInput } from './inputs.ts';
import { followSection, row } from './row.ts';

/** A slider reaches this far either side of zero, or a power of two times as far. */
const MIN_REACH = 2;
const SLIDER_STEP = 0.001;

function knobValue(key: Key, { knobs }: Settings): Point | undefined {
  return knobs.find((knob) => knob.key === key)?.value;
}

export function knobControl(key: Key): (model: Model, viewer: Viewer) => HTMLElement {
  return (model, viewer) => {
    const value = (): Point => knobValue(key, model.settings) ?? [0, 0];
    const set = ([re, im]: Point): Changes => ({ [key]: `(${re},${im})` });

    let range = rangeFor(0);
    let isComplex = false;
    const input = textInput(model, key, { defaultText: '1' });
    input.classList.add('knob-value');
    model.subscribe((cause) => {
      // A slider must not rescale or vanish while it is dragged.
      const mayBeDragged = model.isDragging || cause === undefined || (cause === key && !input.matches(':focus'));
      const [re, im] = value();
      const size = Math.max(Math.abs(re), Math.abs(im));
      if (size > range.max || !mayBeDragged) range = rangeFor(size);
      isComplex = im !== 0 || (isComplex && mayBeDragged);
    });

    const partSlider = (part: number, label: string): HTMLElement =>
      slider(model, {
        label,
        range: () => range,
        read: () => value()[part] ?? 0,
        write: (number) => set(value().with(part, number) as Point),
      });
    const realSlider = partSlider(0, `${key} slider`);
    const caption = html('span', { class: 'aside knob-value' }, 'imaginary part');
    const imaginaryLine = html('div', { class: 'under' }, partSlider(1, `Multiple of i in ${key}`), caption);
    model.subscribe(() => {
      imaginaryLine.hidden = !isComplex;
    });

    const appliesTo = (settings: Settings): boolean => knobValue(key, settings) !== undefined;
    const hint = 'A number for the formulas. Type a complex one, such as 0.5+0.2i, to drag it on the figure';
    const element = row(model, { keys: [key], input, hint, appliesTo }, realSlider, input, imaginaryLine);
    element.classList.add('knob');
    addHandle(viewer, element, key, {
      point: () => (isComplex ? knobValue(key, model.settings) : undefined),
      moveTo: (point) => model.edit(set(point)),
    });
    return element;
  };
}

function rangeFor(size: number): SliderRange {
  const reach = Math.max(MIN_REACH, 2 ** Math.ceil(Math.log2(size)));
  return { min: -reach, max: reach, step: SLIDER_STEP };
}

/** The handle shows only while the section that holds the knob's `control` is open. */
function addHandle(viewer: Viewer, control: HTMLElement, key: Key, draggable: Draggable): void {
  const attributes = {
    type: 'button',
    class: 'handle knob-handle',
    'aria-label': `${key}. Arrow keys move it.`,
  };
  const handle = html('button', attributes, key);
  makeDraggable(viewer, handle, draggable);
  viewer.stage.append(html('div', { class: 'layer' }, handle));

  const isShown = followSection(viewer.model, control);
  viewer.updates.subscribe(() => placeAt(viewer.projection, handle, isShown() ? draggable.point() : undefined));
}
