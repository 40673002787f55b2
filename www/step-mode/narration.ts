// The elements that show step mode's sentences.

import type { Settings } from '#core';
import { html, setText } from '../dom/build.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { describeDistanceBound, hasReachedGoal, type Narration, narrate } from './sentences.ts';
import { type StepMode, stepModeOf } from './step-mode.ts';

/** A paragraph that describes the current jump. */
export function narration(viewer: Viewer): HTMLElement {
  const { model, playback, updates } = viewer;
  const stepMode = stepModeOf(viewer);
  const headline = html('strong');
  const detail = html('span');
  const paragraph = html('p', { class: 'narration', role: 'status' }, headline, ' ', detail);

  updates.subscribe(() => {
    const text = currentNarration(stepMode, stepMode.withTargetNames(model.settings));
    // A screen reader could not keep up with a game that is playing.
    paragraph.setAttribute('aria-live', playback.isPaused ? 'polite' : 'off');
    setText(headline, text.headline);
    setText(detail, text.detail);
  });
  return paragraph;
}

function currentNarration({ state, message, showsDistanceBound, usesDie }: StepMode, settings: Settings): Narration {
  if (message) return { headline: message, detail: '' };
  if (state && showsDistanceBound && settings.goal.length === 0) {
    return { headline: '', detail: describeDistanceBound(state) };
  }
  if (!settings.start) return { headline: 'Follow the point jump by jump.', detail: '' };
  if (!state) return { headline: 'Too many jumps to follow one by one.', detail: '' };
  if (usesDie && state.jumps === 0) {
    return { headline: 'Roll your die.', detail: 'Press the number that it shows, and the point jumps toward that.' };
  }
  return narrate(state, settings);
}

/** For a figure with no step bar: a note on the stage that says why a pick was refused, or that the goal is reached. */
export function addStepModeNote(viewer: Viewer): void {
  const { model, stage, updates } = viewer;
  const stepMode = stepModeOf(viewer);
  const note = html('p', { class: 'note', part: 'note', role: 'status' });
  stage.append(html('div', { class: 'messages' }, note));

  updates.subscribe(() => {
    const { message, state } = stepMode;
    if (!message && state && hasReachedGoal(state)) {
      const { headline, detail } = narrate(state, model.settings);
      setText(note, `${headline} ${detail}`);
    } else {
      setText(note, message);
    }
  });
}
