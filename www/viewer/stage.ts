// The stage, which is the element that holds a viewer's canvas and overlays, and positions on it.
import { html } from '../dom/build.ts';
import type { Model } from './model.ts';

/** A position on the stage, from 0 to 1 rightward and downward. */
export type StagePoint = [x: number, y: number];

export const STAGE_CENTER: StagePoint = [0.5, 0.5];

const LABEL_IN_PLANE = 'Figure. Plus and minus zoom, arrow keys pan, and 0 fits it again.';
const LABEL_IN_SPACE = 'Figure. Arrow keys turn it, and pan with Shift. Plus and minus zoom, and 0 fits it again.';

export function createStage(model: Model): HTMLElement {
  const stage = html('div', { class: 'stage', part: 'stage', tabindex: 0, role: 'group' });
  model.subscribe(() => stage.setAttribute('aria-label', model.settings.space ? LABEL_IN_SPACE : LABEL_IN_PLANE));
  return stage;
}

/** Where a mouse or pointer event happened, relative to the box of `element`. */
export function pointerPosition(element: Element, { clientX, clientY }: MouseEvent): StagePoint {
  const box = element.getBoundingClientRect();
  return [(clientX - box.left) / box.width, (clientY - box.top) / box.height];
}
