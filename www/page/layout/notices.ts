// Warnings, and the errors that have no control to stand beside.
import { html } from '../../dom/build.ts';
import type { Viewer } from '../../viewer/viewer.ts';

export function notices(viewer: Viewer, panel: HTMLElement): HTMLElement {
  const list = html('div', { class: 'notices', role: 'status' });
  let shown = '';
  viewer.subscribe(() => {
    const { problems, settings } = viewer.model;
    // With no picture to look at, the reason belongs where the picture would be.
    const homeless = problems.filter(
      (problem) => !viewer.frame || !panel.querySelector(`[data-keys~="${viewer.model.placeOf(problem)}"]`),
    );
    const texts = [...homeless.map(({ message }) => message), ...settings.warnings];
    if (texts.join() === shown) return;
    shown = texts.join();
    list.replaceChildren(
      ...texts.map((text, index) => html('p', { class: index < homeless.length ? 'note fault' : 'note' }, text)),
    );
  });
  return list;
}
