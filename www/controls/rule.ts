// The one-line controls that restrict which target may be chosen next.
import { catalog, type Settings } from '#core';
import { setText } from '../dom/build.ts';
import type { Changes, Model } from '../viewer/model.ts';
import { checkbox, type Option, segmentedControl, select, textInput } from './inputs.ts';
import { row } from './row.ts';

/** A menu of the named rules. */
export function ruleControl(model: Model): HTMLElement {
  const { rules } = catalog();
  const input = select(model, 'rule', {
    options: rules.map(({ name, label }): Option => [name, label]),
    otherLabel: 'Your own rule',
    read: ({ fields }) => fields.rule ?? (fields.ban ? undefined : 'none'),
  });
  model.subscribe(() => {
    const { space, polygon, definingKey } = model.settings;
    const isSolid = space?.solid !== undefined;
    const noun = definingKey === 'circles' ? 'circle' : 'map';
    for (const option of input.options) {
      const rule = rules.find(({ name }) => name === option.value);
      if (!rule) continue;
      option.disabled = isSolid && !rule.suitsSolid;
      setText(option, polygon ? rule.label : rule.label.replace('corner', noun));
    }
  });
  return row(model, { keys: ['rule'], input }, input);
}

export function banControl(model: Model): HTMLElement {
  const input = textInput(model, 'ban', { placeholder: 'such as 1,-1;0' });
  const hint =
    'Steps round the polygon that are forbidden, counted from the last choice; then from the one before; and so on';
  return row(model, { keys: ['ban'], input, hint }, input);
}

/** Chooses when the ban applies. */
export function whenControl(model: Model): HTMLElement {
  const options: Option[] = [
    ['always', 'Always'],
    ['repeat', 'After a repeat'],
  ];
  return row(model, { keys: ['when'] }, segmentedControl(model, 'when', options));
}

/** Targets are ranked by distance from the point: 1 is the nearest, and -1 the farthest. */
export function avoidControl(model: Model): HTMLElement {
  const rankCheckbox = (rank: number, label: string): HTMLElement => {
    const read = ({ avoid }: Settings): boolean => avoid.includes(rank);
    const write = (isChecked: boolean): Changes => {
      const ranks = model.settings.avoid.filter((other) => other !== rank);
      if (isChecked) ranks.push(rank);
      return { avoid: ranks.join() };
    };
    return checkbox(model, { read, write }, label);
  };
  const checkboxes = [
    rankCheckbox(1, 'Nearest'),
    rankCheckbox(2, '2nd nearest'),
    rankCheckbox(-2, '2nd farthest'),
    rankCheckbox(-1, 'Farthest'),
  ];
  const hint = 'Corners to avoid, by their distance from the point';
  return row(model, { keys: ['avoid'], hint }, ...checkboxes);
}
