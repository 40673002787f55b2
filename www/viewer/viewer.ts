// Assembles a viewer: a live figure that follows a model, and can be zoomed, panned and rotated.
import { Player } from '../player/player.ts';
import { Display } from './display.ts';
import { listenForGestures } from './gestures.ts';
import type { Model } from './model.ts';
import { Navigation } from './navigation.ts';
import { Orbit } from './orbit.ts';
import { PlaybackControl } from './playback-control.ts';
import { prepareForPrinting } from './print.ts';
import { Projection } from './projection.ts';
import { Selection } from './selection.ts';
import { ShownSettings } from './shown-settings.ts';
import { createStage } from './stage.ts';
import { Theme } from './theme.ts';
import { Updates } from './updates.ts';

/** The parts of a viewer. A function that needs only some of them takes those, or a `Pick` of this type. */
export interface Viewer {
  readonly model: Model;
  /** The model's signal. When it aborts, the viewer closes and all its subscriptions end. */
  readonly signal: AbortSignal;
  /** The element that holds the canvas and receives the gestures. Overlays that follow the figure go in it. */
  readonly stage: HTMLElement;
  readonly display: Display;
  readonly shown: ShownSettings;
  readonly projection: Projection;
  readonly navigation: Navigation;
  readonly playback: PlaybackControl;
  readonly theme: Theme;
  readonly selection: Selection;
  readonly updates: Updates;
}

export function createViewer(model: Model): Viewer {
  const { signal } = model;
  const stage = createStage(model);
  const player = new Player(model.settings, {
    onFrame: (frame) => {
      display.draw(frame);
      updates.notify();
    },
    onProblem: (problem) => model.setUnplayable(problem),
    onRelease: () => display.compressFrame(),
  });
  const display: Display = new Display(stage, signal, {
    onResize: (size) => {
      player.update({ size });
      updates.notify();
    },
    onErased: () => player.repaint(),
  });
  const orbit: Orbit = new Orbit(model, () => shown.update());
  const shown = new ShownSettings(model, orbit, player);
  const projection = new Projection(model, shown, display);
  const updates = new Updates(projection, signal);
  const theme = new Theme(player, updates);
  const selection = new Selection(updates);
  const navigation = new Navigation({ model, display, shown, projection, orbit, theme, updates });
  const playback = new PlaybackControl({ model, player, display, shown, projection, orbit, updates });

  updates.subscribe(() => {
    const { link } = display.frame?.settings ?? model.settings;
    display.setBackdrop(theme.backdropOf(link));
    display.canvas.style.transform = projection.staleFrameTransform();
  });
  model.subscribe(() => updates.notify());

  listenForGestures(stage, navigation);
  prepareForPrinting({ model, stage, player, display, playback });
  signal.addEventListener('abort', () => player.close());

  return { model, signal, stage, display, shown, projection, navigation, playback, theme, selection, updates };
}
