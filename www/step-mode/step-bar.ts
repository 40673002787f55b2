// The `step` control: the narration, and the buttons of step mode and the target game.
import { button, html, setText } from '../dom/build.ts';
import { iconButton } from '../dom/icons.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { narration } from './narration.ts';
import { stepModeOf } from './step-mode.ts';

/** The goal of each level is one jump deeper than that of the level before. */
const LEVELS = ['Easy', 'Medium', 'Hard', 'Expert', 'Master'];
export const EASY_GOAL_DEPTH = 2;

const CHIP = { class: 'chip', part: 'button' };
const PRIMARY_CHIP = { class: 'chip primary', part: 'button' };

export function stepBar(viewer: Viewer): HTMLElement {
  const { model, updates } = viewer;
  const stepMode = stepModeOf(viewer);
  const back = iconButton('back', 'Step back', () => stepMode.stepBy(-1));
  const forward = button(PRIMARY_CHIP, () => stepMode.stepBy(1));
  const distanceBound = button(CHIP, () => stepMode.toggleDistanceBound(), 'How close?');

  const hint = button(CHIP, () => stepMode.showHint(), 'Hint');
  const options = LEVELS.map((name, index) => html('option', { value: EASY_GOAL_DEPTH + index }, name));
  const level = html('select', { 'aria-label': 'Level', part: 'select' }, ...options);
  const startNewGoal = (): void => stepMode.newGoal(Number(level.value) || EASY_GOAL_DEPTH);
  level.addEventListener('change', startNewGoal);
  const newGoal = button(PRIMARY_CHIP, startNewGoal, 'New target');

  updates.subscribe(() => {
    const { start, goal, sequence } = model.settings;
    const isTargetGame = goal.length > 0;
    back.disabled = !start;
    forward.hidden = isTargetGame;
    setText(forward, sequence?.hasLetters ? 'Next letter' : 'Roll the dice');
    distanceBound.hidden = isTargetGame || sequence !== undefined;
    distanceBound.setAttribute('aria-pressed', String(stepMode.showsDistanceBound));
    for (const control of [hint, level, newGoal]) control.hidden = !isTargetGame;
    level.value = `${goal.length}`;
  });

  const buttons = html('div', { class: 'inputs' }, back, forward, distanceBound, hint, level, newGoal);
  return html('div', { class: 'step-bar', part: 'control' }, narration(viewer), buttons);
}
