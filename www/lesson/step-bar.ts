// Step mode's buttons, and what it has to say.
import { button, html, setText } from '../dom/build.ts';
import { iconButton } from '../dom/icons.ts';
import type { Model } from '../viewer/model.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { lessonOf } from './lesson.ts';
import { howClose, story } from './story.ts';

const LEVELS = ['Easy', 'Medium', 'Hard', 'Expert', 'Master'];
/** The depth of an easy target. */
export const EASIEST = 2;

export function narration(viewer: Viewer): HTMLElement {
  const lesson = lessonOf(viewer);
  const [lead, rest] = [html('strong'), html('span')];
  const text = html('p', { class: 'narration', role: 'status' }, lead, ' ', rest);
  viewer.subscribe(() => {
    const [{ moment, remark, showsBound }, { settings }] = [lesson, viewer.model];
    const otherwise = settings.start ? 'Too many jumps to follow one by one.' : 'Follow the point jump by jump.';
    const [first, second] = moment && settings.start ? story(moment, settings) : [otherwise, ''];
    const bound = showsBound && moment && !settings.goal.length ? howClose(moment) : '';
    text.setAttribute('aria-live', viewer.isPaused ? 'polite' : 'off');
    setText(lead, remark || (bound ? '' : first));
    setText(rest, remark ? '' : bound || second);
  });
  return text;
}

/** For a figure with no step bar, which must still say why a corner is forbidden. */
export function tellOnStage(viewer: Viewer): void {
  const note = html('p', { class: 'note', part: 'note', role: 'status' });
  viewer.stage.append(html('div', { class: 'messages' }, note));
  viewer.subscribe(() => {
    const { remark, moment } = lessonOf(viewer);
    setText(note, remark || (moment?.way?.length === 0 ? story(moment, viewer.model.settings).join(' ') : ''));
  });
}

export function step(model: Model, viewer: Viewer): HTMLElement {
  const lesson = lessonOf(viewer);
  const chip = (label: string, act: () => void, kind = ''): HTMLButtonElement =>
    button({ class: `chip ${kind}`, part: 'button' }, act, label);
  const back = iconButton('back', 'Step back', () => lesson.stepBy(-1));
  const roll = chip('Roll the dice', () => lesson.stepBy(1), 'lead');
  const bound = chip('How close?', () => {
    lesson.showsBound = !lesson.showsBound;
    viewer.refresh();
  });
  const hint = chip('Hint', () => lesson.hint());
  const levels = html(
    'select',
    { 'aria-label': 'Level', part: 'select' },
    ...LEVELS.map((name, at) => html('option', { value: EASIEST + at }, name)),
  );
  const newGoal = (): void => lesson.newGoal(Number(levels.value) || EASIEST);
  levels.addEventListener('change', newGoal);
  const another = chip('New target', newGoal, 'lead');
  viewer.subscribe(() => {
    const { start, goal } = model.settings;
    back.disabled = !start;
    setText(roll, model.settings.sequence?.hasLetters ? 'Next letter' : 'Roll the dice');
    bound.setAttribute('aria-pressed', String(lesson.showsBound));
    for (const ofDice of [roll, bound]) ofDice.hidden = goal.length > 0;
    if (model.settings.sequence) bound.hidden = true;
    for (const ofGoal of [hint, levels, another]) ofGoal.hidden = goal.length === 0;
    levels.value = `${goal.length}`;
  });
  const buttons = html('div', { class: 'inputs' }, back, roll, bound, hint, levels, another);
  return html('div', { class: 'step-bar', part: 'control' }, narration(viewer), buttons);
}
