// The messages on top of the figure: the link's warnings, and the errors that no control in the panel shows.
import type { Problem } from '#core';
import { html } from '../../dom/build.ts';
import type { Viewer } from '../../viewer/viewer.ts';

export function notices({ model, display, updates }: Viewer, panel: HTMLElement): HTMLElement {
  const list = html('div', { class: 'notices', role: 'status' });
  const hasNoControl = (problem: Problem): boolean =>
    !panel.querySelector(`[data-keys~="${model.blamedKey(problem)}"]`);

  let previousText = '';
  updates.subscribe(() => {
    // If there is no picture, every error is shown in its place.
    const problems = display.frame ? model.problems.filter(hasNoControl) : model.problems;
    const errors = problems.map(({ message }) => message);
    const { warnings } = model.settings;

    // Screen readers would announce the list again if it were rebuilt.
    const text = [...errors, ...warnings].join();
    if (text === previousText) return;
    previousText = text;

    list.replaceChildren(
      ...errors.map((error) => html('p', { class: 'note problem' }, error)),
      ...warnings.map((warning) => html('p', { class: 'note' }, warning)),
    );
  });
  return list;
}
