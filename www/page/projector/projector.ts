// Step mode for the back row: the figure, large captions, and three large buttons.
import { button, html, setText } from '../../dom/build.ts';
import { formatAmount } from '../../dom/format.ts';
import { iconButton } from '../../dom/icons.ts';
import { lessonOf } from '../../lesson/lesson.ts';
import { narration } from '../../lesson/narration.ts';
import type { Viewer } from '../../viewer/viewer.ts';

const MOST_JUMPS = 1e9;

type Action = [label: string, act: () => void];

function actions(viewer: Viewer): Action[] {
  const [lesson, level] = [lessonOf(viewer), viewer.model.settings.goal.length];
  if (level) {
    return [
      ['Hint', () => lesson.showHint()],
      ['Step back', () => lesson.stepBy(-1)],
      ['New target', () => lesson.newGoal(Math.max(level, 2))],
    ];
  }
  const next = Math.min(10 ** `${lesson.jumps}`.length, MOST_JUMPS);
  return [
    ['Roll the dice', () => lesson.stepBy(1)],
    [`Go to ${formatAmount(next)} jumps`, () => lesson.stepBy(next - lesson.jumps)],
    ['Start over', () => lesson.startOver()],
  ];
}

export function projectorBar(viewer: Viewer): HTMLElement {
  const buttons = [0, 1, 2].map((at) =>
    button({ class: at ? 'action' : 'action primary' }, () => actions(viewer)[at]?.[1]()),
  );
  const bar = html(
    'div',
    { id: 'projector' },
    narration(viewer),
    ...buttons,
    iconButton('close', 'Leave the projector view', leave),
  );
  viewer.updates.subscribe(() => {
    actions(viewer).forEach(([label], at) => void setText(buttons[at] as Element, label));
    if (!viewer.model.settings.start) leave();
  });
  addEventListener('keydown', ({ key }) => key === 'Escape' && leave());
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || leave());
  return bar;
}

export function showProjector(viewer: Viewer): void {
  if (!viewer.model.settings.start) lessonOf(viewer).enter();
  viewer.playback.setPaused(true);
  document.body.classList.add('projecting');
  document.querySelector<HTMLElement>('#projector .primary')?.focus();
  // It fills the window in any case.
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
}

function leave(): void {
  if (!document.body.classList.contains('projecting')) return;
  document.body.classList.remove('projecting');
  if (document.fullscreenElement) void document.exitFullscreen();
  document.querySelector<HTMLElement>('.stage')?.focus();
}
