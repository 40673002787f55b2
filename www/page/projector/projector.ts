// The projector view: step mode for a classroom, with large text and a few large buttons in place of the panel.
import { button, html, setText } from '../../dom/build.ts';
import { formatAmount } from '../../dom/format.ts';
import { iconButton } from '../../dom/icons.ts';
import { DIE_FACES } from '../../step-mode/die.ts';
import { narration } from '../../step-mode/narration.ts';
import { levelMenu } from '../../step-mode/step-bar.ts';
import { stepModeOf } from '../../step-mode/step-mode.ts';
import { isPlainKeyPress } from '../../viewer/gestures.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { dieButton, targetGameButton } from '../footer/step-options.ts';

/** The furthest that the “Go to” button goes. */
const MAX_JUMPS = 1e9;
/** A presenter's clicker sends one of each. */
const FORWARD_KEYS = ['PageDown', 'ArrowRight', 'ArrowDown'];
const BACK_KEYS = ['PageUp', 'ArrowLeft', 'ArrowUp'];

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
  const options = html('div', { class: 'inputs' }, targetGameButton(viewer), levelMenu(viewer), dieButton(viewer));
  const closeButton = iconButton('close', 'Leave the projector view', leaveProjector);
  const panel = html('div', { id: 'projector' }, narration(viewer), dieFaces(viewer), ...buttons, options, closeButton);

  updates.subscribe(() => {
    const actions = currentActions(viewer);
    for (const [index, element] of buttons.entries()) setText(element, actions[index]?.label ?? '');
    if (!model.settings.start) leaveProjector();
  });

  const onFullScreenChange = (): void => {
    if (!document.fullscreenElement) leaveProjector();
  };
  // It captures, so that the arrow keys do not pan the figure.
  addEventListener('keydown', (event) => handleKey(viewer, event), { capture: true, signal });
  document.addEventListener('fullscreenchange', onFullScreenChange, { signal });
  return panel;
}

/** A button for each face, for entering what a real die shows. */
function dieFaces(viewer: Viewer): HTMLElement {
  const stepMode = stepModeOf(viewer);
  const faces = DIE_FACES.map((face) => button({ class: 'action' }, () => stepMode.pickByNumber(face), `${face}`));
  const element = html('div', { class: 'die-faces', role: 'group', 'aria-label': 'The die shows' }, ...faces);
  viewer.updates.subscribe(() => {
    element.hidden = !stepMode.usesDie;
  });
  return element;
}

function handleKey(viewer: Viewer, event: KeyboardEvent): void {
  if (!isProjecting() || !isPlainKeyPress(event) || document.querySelector('dialog[open]')) return;
  if (event.key === 'Escape') leaveProjector();

  if (FORWARD_KEYS.includes(event.key)) currentActions(viewer)[0]?.run();
  else if (BACK_KEYS.includes(event.key)) stepModeOf(viewer).stepBy(-1);
  else return;
  event.preventDefault();
  event.stopPropagation();
}

/** What the three buttons do now. The first is also what a clicker does. */
function currentActions(viewer: Viewer): Action[] {
  const stepMode = stepModeOf(viewer);
  const goalDepth = viewer.model.settings.goal.length;
  if (goalDepth > 0) {
    return [
      stepMode.hasWon
        ? { label: 'Next round', run: () => stepMode.nextRound() }
        : { label: 'Hint', run: () => stepMode.showHint() },
      { label: 'Step back', run: () => stepMode.stepBy(-1) },
      { label: 'New target', run: () => stepMode.newGoal(goalDepth) },
    ];
  }

  const digitCount = `${stepMode.jumps}`.length;
  const nextPowerOfTen = Math.min(10 ** digitCount, MAX_JUMPS);
  return [
    { label: stepMode.usesDie ? 'Roll for me' : 'Roll the dice', run: () => stepMode.stepBy(1) },
    {
      label: `Go to ${formatAmount(nextPowerOfTen)} jumps`,
      run: () => stepMode.stepBy(nextPowerOfTen - stepMode.jumps),
    },
    { label: 'Start over', run: () => stepMode.startOver() },
  ];
}

function isProjecting(): boolean {
  return document.body.classList.contains('projecting');
}

export function toggleProjector(viewer: Viewer): void {
  if (isProjecting()) leaveProjector();
  else enterProjector(viewer);
}

function enterProjector(viewer: Viewer): void {
  if (!viewer.model.settings.start) stepModeOf(viewer).enter();
  viewer.playback.setPaused(true);

  document.body.classList.add('projecting');
  document.querySelector<HTMLElement>('#projector .primary')?.focus();
  // If the browser refuses full screen, the view still fills the window.
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().then(followLateFullScreen, () => {});
}

/** Full screen takes a moment, in which the user may have left. */
function followLateFullScreen(): void {
  if (!isProjecting() && document.fullscreenElement) void document.exitFullscreen();
}

function leaveProjector(): void {
  if (!isProjecting()) return;
  document.body.classList.remove('projecting');
  if (document.fullscreenElement) void document.exitFullscreen();
  document.querySelector<HTMLElement>('.stage')?.focus();
}
