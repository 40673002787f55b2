// The play and restart buttons, and the commands behind them, which keyboard shortcuts also use.
import { html } from '../dom/build.ts';
import { iconButton, setIcon } from '../dom/icons.ts';
import { hasMotion } from '../player/motion.ts';
import { stepModeOf } from '../step-mode/step-mode.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { isLinkError } from '../worker/link-error.ts';

/** Leaves step mode, and plays the animation that goes from single jumps to the finished picture. */
export function watchItBuild(viewer: Viewer): void {
  if (viewer.model.settings.start) stepModeOf(viewer).leave();
  try {
    viewer.playback.startBuildUp();
  } catch (error) {
    // Some games converge too slowly to be followed jump by jump.
    if (!isLinkError(error)) throw error;
    viewer.playback.restart();
  }
}

export function restart(viewer: Viewer): void {
  const { settings } = viewer.model;
  if (settings.start) {
    stepModeOf(viewer).startOver();
  } else if (settings.speed === undefined && !hasMotion(settings)) {
    // At full speed the picture would be finished too soon for the restart to be seen.
    watchItBuild(viewer);
  } else {
    viewer.playback.restart();
    viewer.playback.setPaused(false);
  }
}

export function togglePlay(viewer: Viewer): void {
  const { model, display, playback } = viewer;
  const { settings } = model;
  // In the target game, only the user makes jumps.
  if (settings.goal.length > 0) return;

  const isDone = display.frame?.isDone;
  const isStillPicture = !playback.isBuildingUp && !settings.start && !hasMotion(settings);
  if (isDone && isStillPicture) restart(viewer);
  else if (isDone || playback.isPaused) playback.play();
  else playback.setPaused(true);
}

export function playButtons(viewer: Viewer): HTMLElement {
  const playButton = iconButton('pause', 'Pause', () => togglePlay(viewer));
  const restartButton = iconButton('restart', 'Restart', () => restart(viewer));
  viewer.updates.subscribe(() => {
    if (viewer.playback.isPaused || viewer.display.frame?.isDone) setIcon(playButton, 'play', 'Play');
    else setIcon(playButton, 'pause', 'Pause');
    playButton.disabled = viewer.model.settings.goal.length > 0;
  });
  return html('div', { class: 'cluster' }, playButton, restartButton);
}
