// The `step` control: the narration, and the buttons of step mode and the target game.
import { button, html, setText } from '../dom/build.ts';
import { iconButton } from '../dom/icons.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { narration } from './narration.ts';
import { EASY_GOAL_DEPTH, LEVELS, stepModeOf } from './step-mode.ts';

const CHIP = { class: 'chip', part: 'button' };
const PRIMARY_CHIP = { class: 'chip primary', part: 'button' };

export function stepBar(viewer: Viewer): HTMLElement {
  const { model, updates } = viewer;
  const stepMode = stepModeOf(viewer);
  const back = iconButton('back', 'Step back', () => stepMode.stepBy(-1));
  const forward = button(PRIMARY_CHIP, () => stepMode.stepBy(1));
  const distanceBound = button(CHIP, () => stepMode.toggleDistanceBound(), 'How close?');

  const hint = button(CHIP, () => stepMode.showHint(), 'Hint');
  const level = levelMenu(viewer);
  const newGoal = button(PRIMARY_CHIP, () => {
    if (stepMode.hasWon) stepMode.nextRound();
    else stepMode.newGoal(model.settings.goal.length);
  });

  updates.subscribe(() => {
    const { start, goal, sequence } = model.settings;
    const isTargetGame = goal.length > 0;
    back.disabled = !start;
    forward.hidden = isTargetGame;
    setText(forward, sequence?.hasLetters ? 'Next letter' : 'Roll the dice');
    distanceBound.hidden = isTargetGame || sequence !== undefined;
    distanceBound.setAttribute('aria-pressed', String(stepMode.showsDistanceBound));
    for (const control of [hint, newGoal]) control.hidden = !isTargetGame;
    setText(newGoal, stepMode.hasWon ? 'Next round' : 'New target');
  });

  const buttons = html('div', { class: 'inputs' }, back, forward, distanceBound, hint, level, newGoal);
  return html('div', { class: 'step-bar', part: 'control' }, narration(viewer), buttons);
}

/** It is hidden outside the target game. */
export function levelMenu(viewer: Viewer): HTMLElement {
  const { model } = viewer;
  const options = LEVELS.map((name, index) => html('option', { value: EASY_GOAL_DEPTH + index }, name));
  const menu = html('select', { 'aria-label': 'Level', part: 'select' }, ...options);
  menu.addEventListener('change', () => stepModeOf(viewer).newGoal(Number(menu.value)));
  model.subscribe(() => {
    const depth = model.settings.goal.length;
    menu.hidden = depth === 0;
    menu.value = `${depth}`;
  });
  return menu;
}
