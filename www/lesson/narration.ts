// The elements that show step mode's sentences.

import type { Settings } from '#core';
import { html, setText } from '../dom/build.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { type Lesson, lessonOf } from './lesson.ts';
import { describeDistanceBound, hasReachedGoal, type Narration, narrate } from './sentences.ts';

/** A paragraph that describes the current jump. */
export function narration(viewer: Viewer): HTMLElement {
  const { model, playback, updates } = viewer;
  const lesson = lessonOf(viewer);
  const headline = html('strong');
  const detail = html('span');
  const paragraph = html('p', { class: 'narration', role: 'status' }, headline, ' ', detail);

  updates.subscribe(() => {
    const text = currentNarration(lesson, model.settings);
    // A screen reader could not keep up with a game that is playing.
    paragraph.setAttribute('aria-live', playback.isPaused ? 'polite' : 'off');
    setText(headline, text.headline);
    setText(detail, text.detail);
  });
  return paragraph;
}

function currentNarration({ moment, message, showsDistanceBound }: Lesson, settings: Settings): Narration {
  if (message) return { headline: message, detail: '' };
  if (moment && showsDistanceBound && settings.goal.length === 0) {
    return { headline: '', detail: describeDistanceBound(moment) };
  }
  if (!settings.start) return { headline: 'Follow the point jump by jump.', detail: '' };
  if (!moment) return { headline: 'Too many jumps to follow one by one.', detail: '' };
  return narrate(moment, settings);
}

/** For a figure with no step bar: a note on the stage that says why a pick was refused, or that the goal is reached. */
export function addLessonNote(viewer: Viewer): void {
  const { model, stage, updates } = viewer;
  const lesson = lessonOf(viewer);
  const note = html('p', { class: 'note', part: 'note', role: 'status' });
  stage.append(html('div', { class: 'messages' }, note));

  updates.subscribe(() => {
    const { message, moment } = lesson;
    if (!message && moment && hasReachedGoal(moment)) {
      const { headline, detail } = narrate(moment, model.settings);
      setText(note, `${headline} ${detail}`);
    } else {
      setText(note, message);
    }
  });
}
