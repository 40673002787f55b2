// Controls for a polygon game: its targets, and how the point jumps toward them.
import type { Settings } from '#core';
import { button, html, setText } from '../dom/build.ts';
import { roundToDigits } from '../dom/format.ts';
import type { Changes, Model } from '../viewer/model.ts';
import { checkbox, type Option, segmentedControl, slider, textInput } from './inputs.ts';
import { itemList, listWithEntry, numberSlider } from './number-list.ts';
import { row } from './row.ts';

/** With more targets than this, typing the weights is quicker than using sliders. */
const MAX_WEIGHT_SLIDERS = 9;

export function vertexCountControl(model: Model): HTMLElement {
  const vertexCount = ({ polygon }: Settings): number => polygon?.vertices.length ?? 3;
  const input = textInput(model, 'n', { defaultText: '3', isShort: true });
  model.subscribe(() => {
    // A link with `points` has no `n`, so the field shows how many points there are.
    if (!model.fieldText('n') && model.settings.fields.points) input.value = String(vertexCount(model.settings));
  });
  const sliderInput = slider(model, {
    label: 'Corners slider',
    range: { min: 2, max: 16, step: 1 },
    read: vertexCount,
    write: (value) => ({ n: `${value}` }),
  });
  const hint = 'A regular polygon with 2 to 64 corners';
  return row(model, { keys: ['n'], input, hint }, sliderInput, input);
}

/** The text of a list in which every target on the perimeter has `value`. A center with a value of its own keeps it. */
function withPerimeterValue({ polygon }: Settings, list: 'ratios' | 'turns', value: number): string {
  const values = polygon?.[list] ?? [];
  const perimeterCount = polygon?.ringSize ?? 0;
  const centerValue = values[perimeterCount];
  if (centerValue === undefined || centerValue === values[0]) return `${value}`;
  return values.map((oldValue, target) => (target < perimeterCount ? value : oldValue)).join(';');
}

/** Gives both the part of the way that is traveled and the part that remains, since books differ on which is r. */
function describeRatio(ratio: number): string {
  const percent = (fraction: number): string => `${roundToDigits(fraction * 100, 4)}%`;
  const rest = ratio > 1 ? `${percent(ratio - 1)} beyond` : `${percent(1 - ratio)} remains`;
  return `${percent(ratio)} traveled\n${rest}`;
}

export function ratioControl(model: Model): HTMLElement {
  const input = textInput(model, 'r', { defaultText: '1/2', isShort: true });
  const sliderInput = slider(model, {
    label: 'Ratio slider',
    range: { min: 0.01, max: 1.99, step: 0.001 },
    read: ({ polygon }) => polygon?.ratios[0] ?? 0.5,
    write: (value) => ({ r: withPerimeterValue(model.settings, 'ratios', value) }),
  });

  // `r=opt` is the ratio at which the copies just touch.
  const isOptimal = (): boolean => model.settings.fields.r === 'opt';
  const toggleOptimal = (): void => model.edit({ r: isOptimal() ? '' : 'opt' });
  const optimalButton = button({ class: 'chip', part: 'button' }, toggleOptimal, 'Just touching');
  const description = html('span', { class: 'aside lines' });
  model.subscribe(() => {
    const { polygon, fields } = model.settings;
    // That ratio considers only the corners, and copies at the midpoints would overlap theirs.
    const hasMidpoints = fields.extra?.includes('midpoints') === true;
    optimalButton.hidden = hasMidpoints && !isOptimal();
    optimalButton.setAttribute('aria-pressed', String(isOptimal()));

    const ratios = polygon?.ratios ?? [];
    const areAllEqual = new Set(ratios).size === 1;
    setText(description, areAllEqual ? describeRatio(ratios[0] ?? 0) : 'One for each corner');
  });

  const secondLine = html('div', { class: 'under' }, description, optimalButton);
  const hint =
    'The part of the way that each jump travels. Some books give the part that remains, which is 1 minus this';
  return row(model, { keys: ['r'], input, hint }, sliderInput, input, secondLine);
}

export function turnControl(model: Model): HTMLElement {
  const input = textInput(model, 'turn', { defaultText: '0', isShort: true });
  const sliderInput = slider(model, {
    label: 'Turn slider',
    range: { min: -90, max: 90, step: 0.5 },
    read: ({ polygon }) => polygon?.turns[0] ?? 0,
    write: (value) => ({ turn: withPerimeterValue(model.settings, 'turns', value) }),
  });
  const hint = 'Rotates each jump, in degrees anticlockwise';
  return row(model, { keys: ['turn'], input, hint }, sliderInput, input);
}

export function extraTargetsControl(model: Model): HTMLElement {
  const extras = ({ fields }: Settings): string[] => fields.extra?.split(',') ?? [];
  const extraCheckbox = (name: string, label: string): HTMLElement => {
    const read = (settings: Settings): boolean => extras(settings).includes(name);
    const write = (isChecked: boolean): Changes => {
      const others = extras(model.settings).filter((other) => other !== name);
      return { extra: [...others, isChecked ? name : ''].join() };
    };
    return checkbox(model, { read, write }, label);
  };
  const checkboxes = [extraCheckbox('center', 'Center'), extraCheckbox('midpoints', 'Midpoints')];
  return row(model, { keys: ['extra'] }, ...checkboxes);
}

export function jumpControl(model: Model): HTMLElement {
  const options: Option[] = [
    ['vertex', 'A corner'],
    ['side', 'A side'],
  ];
  return row(model, { keys: ['jump'] }, segmentedControl(model, 'jump', options));
}

export function weightsControl(model: Model): HTMLElement {
  const input = textInput(model, 'weights');
  model.subscribe(() => {
    const example = model.settings.weights.map((_, target) => (target === 0 ? 3 : 1));
    input.placeholder = `equal, or such as ${example.join(';')}`;
  });

  const weights = (): number[] => model.settings.weights;
  const sliderCount = (): number => (weights().length > MAX_WEIGHT_SLIDERS ? 0 : weights().length);
  const sliders = itemList(model, sliderCount, (target, signal) =>
    numberSlider(model, {
      caption: () => model.settings.targetNames[target] ?? '',
      label: `Weight ${target}`,
      key: 'weights',
      range: { min: 0, max: 10, step: 0.1 },
      signal,
      read: () => weights()[target],
      write: (text) => listWithEntry(weights(), target, text),
    }),
  );

  const hint = 'How often each corner is picked';
  return row(model, { keys: ['weights'], input, hint, footer: sliders }, input);
}

export function pointsControl(model: Model): HTMLElement {
  const input = textInput(model, 'points');
  model.subscribe(() => {
    const example = model.settings.space ? '0,0,0;1,0,0;0,1,0;0,0,1' : '0,0;1,0;0.5,1';
    input.placeholder = `such as ${example}`;
  });
  const hint = 'Any corners, in place of a regular polygon. With three numbers each, they are in space';
  return row(model, { keys: ['points'], input, hint }, input);
}
