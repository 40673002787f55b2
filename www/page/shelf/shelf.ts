// Under the figure: its caption, and step mode's controls or else those of the selected corner.
import { speedControl } from '../../controls/sampling.ts';
import { selectedVertexControl } from '../../controls/selected-vertex.ts';
import { button, html, setText } from '../../dom/build.ts';
import { iconButton } from '../../dom/icons.ts';
import { lessonOf } from '../../lesson/lesson.ts';
import { EASY_GOAL_DEPTH, stepBar } from '../../lesson/step-bar.ts';
import { SLOW_JUMPS } from '../../player/buildup.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { showProjector } from '../projector/projector.ts';

/** In letters. */
const TWO_PHONE_LINES = 92;
const INVITATION = ' Drag to turn it.';

function caption({
  stage,
  display,
  shown,
  playback,
  updates,
}: Pick<Viewer, 'stage' | 'display' | 'shown' | 'playback' | 'updates'>): HTMLElement {
  const text = html('p', { class: 'caption' });
  updates.subscribe(() => {
    // It lies on the figure's own ground.
    text.style.cssText = stage.style.cssText;
    text.classList.toggle('on-dark', stage.classList.contains('on-dark'));
    const { step = 0, sentence, space, start } = display.frame?.settings ?? shown.settings;
    text.classList.toggle('long', sentence.length > TWO_PHONE_LINES);
    const hasRoomToInvite = space && !start && sentence.length + INVITATION.length <= TWO_PHONE_LINES;
    if (!playback.isBuildingUp || (step > 0 && step <= SLOW_JUMPS))
      setText(text, hasRoomToInvite ? sentence + INVITATION : sentence);
    else setText(text, step ? 'Leave a dot, and jump again. Faster, and faster…' : 'Start with one point.');
  });
  return text;
}

function stepping(viewer: Viewer): HTMLElement {
  const [{ model }, lesson] = [viewer, lessonOf(viewer)];
  const game = button(
    { class: 'chip' },
    () => (model.settings.goal.length ? lesson.enter() : lesson.newGoal(EASY_GOAL_DEPTH)),
    'Target game',
  );
  const pace = speedControl(model);
  const more = html(
    'div',
    { class: 'inputs more' },
    pace,
    game,
    button({ class: 'chip' }, () => showProjector(viewer), 'Projector'),
    iconButton('close', 'Leave step mode', () => lesson.leave()),
  );
  const element = html('div', { class: 'stepping' }, stepBar(viewer), more);
  let wasStepping = model.settings.start !== undefined;
  model.subscribe((cause) => {
    const { start, goal, space } = model.settings;
    element.hidden = !start;
    document.body.classList.toggle('in-step-mode', start !== undefined);
    pace.style.visibility = goal.length ? 'hidden' : '';
    game.hidden = space !== undefined;
    game.setAttribute('aria-pressed', String(goal.length > 0));
    // The space bar then rolls, and does not press the button that led here again.
    if (start && !wasStepping && cause)
      element.querySelector<HTMLElement>('.lead:not([hidden])')?.focus({ preventScroll: true });
    wasStepping = start !== undefined;
  });
  return element;
}

export function shelf(viewer: Viewer): HTMLElement[] {
  const editing = html('div', {}, selectedVertexControl(viewer.model, viewer));
  viewer.model.subscribe(() => {
    editing.hidden = viewer.model.settings.start !== undefined;
  });
  return [caption(viewer), stepping(viewer), editing];
}
