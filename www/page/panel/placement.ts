// Decides whether, and where, a control appears in the panel.
import type { Settings } from '#core';
import type { Control } from '../../controls/all.ts';
import { html } from '../../dom/build.ts';
import type { Model } from '../../viewer/model.ts';

export type Condition = (settings: Settings) => boolean;

/** Hides an element while a condition is false, unless it has an error to show. */
export function showWhile(model: Model, element: HTMLElement, condition: Condition): void {
  model.subscribe(() => {
    element.hidden = !condition(model.settings) && !element.querySelector('.error:not(:empty)');
  });
}

export function onlyIf(condition: Condition, control: Control): Control {
  return (model, viewer) => {
    const element = html('div', {}, control(model, viewer));
    showWhile(model, element, condition);
    return element;
  };
}

/** Two places for one element. It is in the first while the condition is true, and otherwise in the second. */
export function twoSlots(model: Model, element: HTMLElement, condition: Condition): [HTMLElement, HTMLElement] {
  const first = html('div');
  const second = html('div');
  model.subscribe(() => {
    const slot = condition(model.settings) ? first : second;
    if (element.parentElement !== slot) slot.append(element);
  });
  return [first, second];
}
