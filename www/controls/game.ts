// Controls that set a whole game at once: the menu of presets, and the text of an iterated function system.
import { catalog } from '#core';
import { changesForGame, type Model } from '../viewer/model.ts';
import { type Option, select, textInput } from './inputs.ts';
import { row } from './row.ts';

export function presetControl(model: Model): HTMLElement {
  const input = select(model, 'preset', {
    options: catalog().presets.map(({ name, title }): Option => [name, title]),
    otherLabel: 'Your own game',
    read: (settings) => settings.preset,
    write: (preset) => changesForGame(model.settings, { preset }),
  });
  return row(model, { keys: ['preset'], input }, input);
}

export function ifsControl(model: Model): HTMLElement {
  const input = textInput(model, 'ifs');
  const hint = 'a,b,c,d,e,f,p for each map, joined by ;';
  return row(model, { keys: ['ifs'], input, hint }, input);
}
