// Controls for what is played.
import { catalog, type Settings } from '#core';
import { button, html, setText } from '../dom/build.ts';
import type { Model } from '../viewer/model.ts';
import { type Option, segments, select, slider, textInput, toggle } from './inputs.ts';
import { hasOneMove, isPolygon, row } from './row.ts';

export function preset(model: Model): HTMLElement {
  const { presets } = catalog();
  const choices = presets.map(({ name, title }): Option => [name, title]);
  const input = select(model, 'preset', choices, 'Your own game', (settings) => settings.preset);
  return row(model, { label: 'Preset', keys: ['preset'], input }, input);
}

export function n(model: Model): HTMLElement {
  const input = textInput(model, 'n', { fallback: '3', isShort: true });
  const read = ({ polygon }: Settings): number => polygon?.vertices.length ?? 3;
  model.subscribe(() => {
    if (!model.textOf('n') && model.settings.fields.points) input.value = String(read(model.settings));
  });
  const range = slider(model, {
    label: 'Corners slider',
    range: [2, 16, 1],
    read,
    write: (value) => ({ n: `${value}` }),
  });
  return row(
    model,
    { label: 'Corners', keys: ['n'], input, hint: 'A regular polygon with 2 to 64 corners', appliesTo: isPolygon },
    range,
    input,
  );
}

export function r(model: Model): HTMLElement {
  const input = textInput(model, 'r', { fallback: '1/2', isShort: true });
  const range = slider(model, {
    label: 'Ratio slider',
    range: [0.01, 1.99, 0.001],
    read: ({ polygon }) => polygon?.ratios[0] ?? 0.5,
    write: (value) => ({ r: `${value}` }),
  });
  const touching = button(
    { class: 'chip', part: 'button' },
    () => model.edit({ r: model.settings.fields.r === 'opt' ? '' : 'opt' }),
    'Just touching',
  );
  const meaning = html('span', { class: 'aside' });
  model.subscribe(() => {
    const ratios = model.settings.polygon?.ratios ?? [];
    touching.setAttribute('aria-pressed', String(model.settings.fields.r === 'opt'));
    const percent = Number(((ratios[0] ?? 0) * 100).toPrecision(4));
    setText(meaning, new Set(ratios).size === 1 ? `${percent}% of the way` : 'One for each target');
  });
  const hint = 'The part of the way that each jump travels';
  return row(
    model,
    { label: 'Ratio', keys: ['r'], input, hint, appliesTo: hasOneMove },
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
    write: (value) => ({ turn: `${value}` }),
  });
  return row(
    model,
    {
      label: 'Turn',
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
  const choices = catalog().rules.map(({ name, label }): Option => [name, label]);
  const input = select(
    model,
    'rule',
    choices,
    'Your own rule',
    ({ fields }) => fields.rule ?? (fields.ban ? undefined : 'none'),
  );
  return row(model, { label: 'Rule', keys: ['rule'], input, appliesTo: isPolygon }, input);
}

export function ban(model: Model): HTMLElement {
  const input = textInput(model, 'ban', { placeholder: 'such as 1,-1;0' });
  const hint =
    'Steps round the ring that are forbidden, counted from the last choice; then from the one before; and so on';
  return row(model, { label: 'Ban', keys: ['ban'], input, hint, appliesTo: isPolygon }, input);
}

export function when(model: Model): HTMLElement {
  const choices: Option[] = [
    ['always', 'Always'],
    ['repeat', 'After a repeat'],
  ];
  const appliesTo = ({ fields }: Settings): boolean => Boolean(fields.ban);
  return row(model, { label: 'Ban holds', keys: ['when'], appliesTo }, segments(model, 'when', choices));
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
    { label: 'Also aim at', keys: ['extra'], appliesTo: isPolygon },
    option('center', 'Center'),
    option('midpoints', 'Midpoints'),
  );
}

export function jump(model: Model): HTMLElement {
  const choices: Option[] = [
    ['vertex', 'A vertex'],
    ['side', 'A side'],
  ];
  return row(model, { label: 'Jump to', keys: ['jump'], appliesTo: isPolygon }, segments(model, 'jump', choices));
}

export function weights(model: Model): HTMLElement {
  const input = textInput(model, 'weights');
  model.subscribe(() => {
    input.placeholder = `equal, or such as ${model.settings.polygon?.weights.map((_, target) => (target ? 1 : 3)).join(';')}`;
  });
  return row(
    model,
    { label: 'Weights', keys: ['weights'], input, hint: 'The relative odds of each target', appliesTo: isPolygon },
    input,
  );
}

export function points(model: Model): HTMLElement {
  const input = textInput(model, 'points', { placeholder: 'such as 0,0;1,0;0.5,1' });
  return row(
    model,
    {
      label: 'Points',
      keys: ['points'],
      input,
      hint: 'Any vertices, in place of a regular polygon',
      appliesTo: isPolygon,
    },
    input,
  );
}

export function ifs(model: Model): HTMLElement {
  const input = textInput(model, 'ifs');
  const appliesTo = (settings: Settings): boolean => settings.ifs !== undefined;
  return row(
    model,
    { label: 'All maps', keys: ['ifs'], input, hint: 'a,b,c,d,e,f,p for each map, joined by ;', appliesTo },
    input,
  );
}
