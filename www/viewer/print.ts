// Draws a figure synchronously before the page is printed. A figure that is out of sight has no picture or an outdated
// one, and printing does not wait for the workers.
import { drawSync } from '../picture/draw-sync.ts';
import type { Player } from '../player/player.ts';
import { isLinkError } from '../worker/link-error.ts';
import type { Display } from './display.ts';
import type { Model } from './model.ts';
import type { PlaybackControl } from './playback-control.ts';

interface Dependencies {
  model: Model;
  player: Player;
  display: Display;
  playback: PlaybackControl;
}

export function drawBeforePrinting(parts: Dependencies): void {
  addEventListener('beforeprint', () => drawIfOutdated(parts), { signal: parts.model.signal });
}

function drawIfOutdated({ model, player, display, playback }: Dependencies): void {
  const size = display.measure();
  const { frame } = display;
  const { settings, seed, colorScheme } = player.request;
  const isUpToDate = frame?.settings.link === settings.link && (frame.isDone || playback.isActive);
  if (!size || isUpToDate || model.problems.length > 0) return;

  try {
    display.drawForPrint(drawSync(settings, size, seed, colorScheme));
    player.repaint();
  } catch (error) {
    if (!isLinkError(error)) throw error;
    model.setUnplayable(error.problem);
  }
}
