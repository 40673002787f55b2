// The projector view: step mode for a classroom, with large text and three large buttons in place of the panel.
import { button, html, setText } from '../../dom/build.ts';
import { formatAmount } from '../../dom/format.ts';
import { iconButton } from '../../dom/icons.ts';
import { narration } from '../../step-mode/narration.ts';
import { EASY_GOAL_DEPTH } from '../../step-mode/step-bar.ts';
import { stepModeOf } from '../../step-mode/step-mode.ts';
import type { Viewer } from '../../viewer/viewer.ts';

/** The furthest that the “Go to” button goes. */
const MAX_JUMPS = 1e9;

interface Action {
  label: string;
  run(): void;
}

/** The panel is always in the document. projector.css shows it while the body has the class `projecting`. */
export function projectorPanel(viewer: Viewer): HTMLElement {
  const { model, updates, signal } = viewer;
  const buttons = ['action primary', 'action', 'action'].map((className, index) =>
    button({ class: className }, () => currentActions(viewer)[index]?.run()),
  );
  const closeButton = iconButton('close', 'Leave the projector view', leaveProjector);
  const panel = html('div', { id: 'projector' }, narration(viewer), ...buttons, closeButton);

  updates.subscribe(() => {
    const actions = currentActions(viewer);
    for (const [index, element] of buttons.entries()) setText(element, actions[index]?.label ?? '');
    if (!model.settings.start) leaveProjector();
  });

  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape') leaveProjector();
  };
  const onFullScreenChange = (): void => {
    if (!document.fullscreenElement) leaveProjector();
  };
  addEventListener('keydown', onKeyDown, { signal });
  document.addEventListener('fullscreenchange', onFullScreenChange, { signal });
  return panel;
}

/** What the three buttons do now. */
function currentActions(viewer: Viewer): Action[] {
  const stepMode = stepModeOf(viewer);
  const goalDepth = viewer.model.settings.goal.length;
  if (goalDepth > 0) {
    return [
      { label: 'Hint', run: () => stepMode.showHint() },
      { label: 'Step back', run: () => stepMode.stepBy(-1) },
      { label: 'New target', run: () => stepMode.newGoal(Math.max(goalDepth, EASY_GOAL_DEPTH)) },
    ];
  }

  const digitCount = `${stepMode.jumps}`.length;
  const nextPowerOfTen = Math.min(10 ** digitCount, MAX_JUMPS);
  return [
    { label: 'Roll the dice', run: () => stepMode.stepBy(1) },
    {
      label: `Go to ${formatAmount(nextPowerOfTen)} jumps`,
      run: () => stepMode.stepBy(nextPowerOfTen - stepMode.jumps),
    },
    { label: 'Start over', run: () => stepMode.startOver() },
  ];
}

export function enterProjector(viewer: Viewer): void {
  if (!viewer.model.settings.start) stepModeOf(viewer).enter();
  viewer.playback.setPaused(true);

  document.body.classList.add('projecting');
  document.querySelector<HTMLElement>('#projector .primary')?.focus();
  // If the browser refuses full screen, the view still fills the window.
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
}

function leaveProjector(): void {
  if (!document.body.classList.contains('projecting')) return;
  document.body.classList.remove('projecting');
  if (document.fullscreenElement) void document.exitFullscreen();
  document.querySelector<HTMLElement>('.stage')?.focus();
}
