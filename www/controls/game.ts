// Controls for what is played.
import { catalog, type Settings } from '#core';
import { button, html, setText } from '../dom/build.ts';
import type { Model } from '../viewer/model.ts';
import { dial, forEachItem } from './dial.ts';
import { type Option, segments, select, slider, textInput, toggle } from './inputs.ts';
import { hasOneMove, hasRule, isPolygon, row, withList } from './row.ts';

/** More sliders than this are slower to use than the list. */
const MOST_WEIGHT_SLIDERS = 9;

export function preset(model: Model): HTMLElement {
  const { presets } = catalog();
  const choices = presets.map(({ name, title }): Option => [name, title]);
  const input = select(model, 'preset', choices, 'Your own game', (settings) => settings.preset);
  return row(model, { keys: ['preset'], input }, input);
}

export function n(model: Model): HTMLElement {
  const input = textInput(model, 'n', { fallback: '3', isShort: true });
  const read = ({ polygon }: Settings): number => polygon?.vertices.length ?? 3;
  model.subscribe(() => {
    if (!model.fieldText('n') && model.settings.fields.points) input.value = String(read(model.settings));
  });
  const range = slider(model, {
    label: 'Corners slider',
    range: [2, 16, 1],
    read,
    write: (value) => ({ n: `${value}` }),
  });
  return row(
    model,
    { keys: ['n'], input, hint: 'A regular polygon with 2 to 64 corners', appliesTo: isPolygon },
    range,
    input,
  );
}

/** One value for all the corners. A center with a value of its own keeps it. */
function roundTheRing({ settings: { polygon } }: Model, list: 'ratios' | 'turns', value: number): string {
  const [values = [], ring = 0] = [polygon?.[list], polygon?.ring];
  const center = values[ring];
  return center === undefined || center === values[0]
    ? `${value}`
    : values.map((own, at) => (at < ring ? value : own)).join(';');
}

/** Books differ on whether r is the part of the way that is traveled or the part that remains. */
function bothReadings(ratio: number): string {
  const percent = (part: number): string => `${Number((part * 100).toPrecision(4))}%`;
  return `${percent(ratio)} traveled\n${ratio > 1 ? `${percent(ratio - 1)} beyond` : `${percent(1 - ratio)} remains`}`;
}

export function r(model: Model): HTMLElement {
  const input = textInput(model, 'r', { fallback: '1/2', isShort: true });
  const range = slider(model, {
    label: 'Ratio slider',
    range: [0.01, 1.99, 0.001],
    read: ({ polygon }) => polygon?.ratios[0] ?? 0.5,
    write: (value) => ({ r: roundTheRing(model, 'ratios', value) }),
  });
  const touching = button(
    { class: 'chip', part: 'button' },
    () => model.edit({ r: model.settings.fields.r === 'opt' ? '' : 'opt' }),
    'Just touching',
  );
  const meaning = html('span', { class: 'aside lines' });
  model.subscribe(() => {
    const ratios = model.settings.polygon?.ratios ?? [];
    // The ratio is that of the corners alone, and copies at midpoints would overlap theirs.
    touching.hidden = model.settings.fields.extra?.includes('midpoints') === true && model.settings.fields.r !== 'opt';
    touching.setAttribute('aria-pressed', String(model.settings.fields.r === 'opt'));
    setText(meaning, new Set(ratios).size === 1 ? bothReadings(ratios[0] ?? 0) : 'One for each corner');
  });
  const hint =
    'The part of the way that each jump travels. Some books give the part that remains, which is 1 minus this';
  return row(
    model,
    { keys: ['r'], input, hint, appliesTo: hasOneMove },
    range,
    input,
    html('div', { class: 'under' }, meaning, touching),
  );
}

export function turn(model: Model): HTMLElement {
  const input = textInput(model, 'turn', { fallback: '0', isShort: true });
  const range = slider(model, {
    label: 'Turn slider',
    range: [-90, 90, 0.5],
    read: ({ polygon }) => polygon?.turns[0] ?? 0,
    write: (value) => ({ turn: roundTheRing(model, 'turns', value) }),
  });
  return row(
    model,
    {
      keys: ['turn'],
      input,
      hint: 'Rotates each jump, in degrees anticlockwise',
      appliesTo: hasOneMove,
    },
    range,
    input,
  );
}

export function rule(model: Model): HTMLElement {
  const { rules } = catalog();
  const choices = rules.map(({ name, label }): Option => [name, label]);
  const input = select(
    model,
    'rule',
    choices,
    'Your own rule',
    ({ fields }) => fields.rule ?? (fields.ban ? undefined : 'none'),
  );
  model.subscribe(() => {
    for (const option of input.options) {
      const rule = rules.find(({ name }) => name === option.value);
      if (rule) option.disabled = !rule.suitsSolid && model.settings.space?.solid !== undefined;
    }
  });
  return row(model, { keys: ['rule'], input, appliesTo: hasRule }, input);
}

export function ban(model: Model): HTMLElement {
  const input = textInput(model, 'ban', { placeholder: 'such as 1,-1;0' });
  const hint =
    'Steps round the polygon that are forbidden, counted from the last choice; then from the one before; and so on';
  return row(model, { keys: ['ban'], input, hint, appliesTo: hasRule }, input);
}

export function when(model: Model): HTMLElement {
  const choices: Option[] = [
    ['always', 'Always'],
    ['repeat', 'After a repeat'],
  ];
  return row(model, { keys: ['when'], appliesTo: hasRule }, segments(model, 'when', choices));
}

export function extra(model: Model): HTMLElement {
  const chosen = ({ fields }: Settings): string[] => fields.extra?.split(',') ?? [];
  const option = (name: string, label: string): HTMLElement => {
    const write = (isOn: boolean) => ({
      extra: [...chosen(model.settings).filter((other) => other !== name), isOn ? name : ''].join(),
    });
    return toggle(model, { type: 'checkbox', read: (settings) => chosen(settings).includes(name), write }, label);
  };
  return row(
    model,
    { keys: ['extra'], appliesTo: isPolygon },
    option('center', 'Center'),
    option('midpoints', 'Midpoints'),
  );
}

export function jump(model: Model): HTMLElement {
  const choices: Option[] = [
    ['vertex', 'A corner'],
    ['side', 'A side'],
  ];
  return row(model, { keys: ['jump'], appliesTo: isPolygon }, segments(model, 'jump', choices));
}

export function weights(model: Model): HTMLElement {
  const input = textInput(model, 'weights');
  model.subscribe(() => {
    input.placeholder = `equal, or such as ${model.settings.polygon?.weights.map((_, target) => (target ? 1 : 3)).join(';')}`;
  });
  const list = (): number[] => model.settings.polygon?.weights ?? [];
  const sliders = forEachItem(
    model,
    () => (list().length > MOST_WEIGHT_SLIDERS ? 0 : list().length),
    (target, signal) => {
      const write = (text: string): string => list().map(String).with(target, text).join(';');
      const element = dial(model, {
        name: '',
        label: `Weight ${target}`,
        key: 'weights',
        range: [0, 10, 0.1],
        signal,
        read: () => list()[target],
        write,
      });
      model.subscribe(() => setText(element.children[0] as Element, model.settings.names[target] ?? ''), signal);
      return element;
    },
  );
  return withList(
    row(model, { keys: ['weights'], input, hint: 'How often each corner is picked', appliesTo: isPolygon }, input),
    sliders,
  );
}

export function points(model: Model): HTMLElement {
  const input = textInput(model, 'points');
  model.subscribe(() => {
    input.placeholder = `such as ${model.settings.space ? '0,0,0;1,0,0;0,1,0;0,0,1' : '0,0;1,0;0.5,1'}`;
  });
  return row(
    model,
    {
      keys: ['points'],
      input,
      hint: 'Any corners, in place of a regular polygon. With three numbers each, they are in space',
      appliesTo: isPolygon,
    },
    input,
  );
}

export function ifs(model: Model): HTMLElement {
  const input = textInput(model, 'ifs');
  const appliesTo = (settings: Settings): boolean => settings.ifs !== undefined;
  return row(model, { keys: ['ifs'], input, hint: 'a,b,c,d,e,f,p for each map, joined by ;', appliesTo }, input);
}
