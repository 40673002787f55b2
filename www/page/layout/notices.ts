// Warnings, and the errors that have no control to stand beside.
import { html } from '../../dom/build.ts';
import type { Viewer } from '../../viewer/viewer.ts';

export function notices(
  { model, display, updates }: Pick<Viewer, 'model' | 'display' | 'updates'>,
  panel: HTMLElement,
): HTMLElement {
  const list = html('div', { class: 'notices', role: 'status' });
  let shown = '';
  updates.subscribe(() => {
    const { problems, settings } = model;
    // With no picture to look at, the reason belongs where the picture would be.
    const homeless = problems.filter(
      (problem) => !display.frame || !panel.querySelector(`[data-keys~="${model.blamedKey(problem)}"]`),
    );
    const texts = [...homeless.map(({ message }) => message), ...settings.warnings];
    if (texts.join() === shown) return;
    shown = texts.join();
    list.replaceChildren(
      ...texts.map((text, index) => html('p', { class: index < homeless.length ? 'note problem' : 'note' }, text)),
    );
  });
  return list;
}
