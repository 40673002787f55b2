// An editor for the `forbid` key: runs of choices that must never occur. A run is entered by clicking its choices,
// oldest first.
import { button, html, setChildCount, setText } from '../dom/build.ts';
import { iconButton } from '../dom/icons.ts';
import type { Model } from '../viewer/model.ts';
import { row } from './row.ts';

const MIN_RUN_LENGTH = 2;
const MAX_RUN_LENGTH = 6;

/** A button for each forbidden run, which allows it again. */
function runList(model: Model): HTMLElement {
  const runs = (): number[][] => model.settings.rule.forbid;
  const createButton = (index: number): HTMLElement => {
    const allowRun = (): void => model.edit({ forbid: runs().toSpliced(index, 1).join(';') });
    return button({ class: 'chip forbidden', part: 'button' }, allowRun);
  };

  const list = html('div', { class: 'runs' });
  model.subscribe(() => {
    for (const [index, runButton] of setChildCount(list, runs().length, createButton).entries()) {
      const run = runs()[index] ?? [];
      setText(runButton, `${run.join(' → ')} ✕`);
      runButton.setAttribute('aria-label', `Allow ${run.join(', ')} again`);
    }
  });
  return list;
}

export function forbiddenRunsEditor(model: Model): HTMLElement {
  /** The run that is being entered. */
  let draft: number[] = [];
  const setDraft = (run: number[]): void => {
    draft = run;
    model.refresh();
  };
  const forbidDraft = (): void => {
    model.edit({ forbid: [...model.settings.rule.forbid, draft].join(';') });
    setDraft([]);
  };
  const createTargetButton = (target: number): HTMLElement => {
    const addToDraft = (): void => setDraft([...draft, target].slice(0, MAX_RUN_LENGTH));
    return button({ class: 'chip', part: 'button' }, addToDraft, `${target}`);
  };

  const targets = html('div', { class: 'runs' });
  const draftText = html('span', { class: 'aside', role: 'status' });
  const undoButton = iconButton('undo', 'Take back the last choice', () => setDraft(draft.slice(0, -1)));
  const forbidButton = button({ class: 'chip', part: 'button' }, forbidDraft, 'Forbid this run');

  model.subscribe(() => {
    const { targetNames } = model.settings;
    for (const [target, targetButton] of setChildCount(targets, targetNames.length, createTargetButton).entries()) {
      targetButton.setAttribute('aria-label', `Add ${targetNames[target]} to the run`);
    }

    draft = draft.filter((target) => target < targetNames.length);
    setText(draftText, draft.length > 0 ? draft.join(' → ') : 'Click 2 to 6, in order.');
    undoButton.disabled = draft.length === 0;
    forbidButton.disabled = draft.length < MIN_RUN_LENGTH;
  });

  const draftButtons = html('div', { class: 'cluster' }, undoButton, forbidButton);
  const draftLine = html('div', { class: 'under' }, draftText, draftButtons);
  return row(model, { keys: ['forbid'], isWide: true }, targets, draftLine, runList(model));
}
