// Play, pause and restart for a viewer, and the animations that it drives: the build-up, a spin and a dive.
import { hasCameraMotion, hasMotion, spinOf } from '../player/motion.ts';
import type { Player } from '../player/player.ts';
import type { Retention } from '../player/request.ts';
import { BuildUp } from './build-up.ts';
import { CameraMotion } from './camera-motion.ts';
import type { Display } from './display.ts';
import type { Model } from './model.ts';
import type { Orbit } from './orbit.ts';
import type { Projection } from './projection.ts';
import type { ShownSettings } from './shown-settings.ts';
import type { Updates } from './updates.ts';

interface Dependencies {
  model: Model;
  player: Player;
  display: Display;
  shown: ShownSettings;
  projection: Projection;
  orbit: Orbit;
  updates: Updates;
}

export class PlaybackControl {
  readonly #parts: Dependencies;
  readonly #cameraMotion: CameraMotion;
  #isActive = true;

  constructor(parts: Dependencies) {
    const { model, display, shown, orbit, updates } = parts;
    this.#parts = parts;
    this.#cameraMotion = new CameraMotion({
      shouldRun: () => this.#shouldMoveCamera,
      lastGestureTime: () => Math.max(orbit.lastCommitTime, shown.dive.startTime),
      advance: (seconds) => this.#moveCamera(seconds),
      isLastStepDrawn: () => display.frame?.settings === shown.base,
    });
    this.#updateVisibility();
    document.addEventListener('visibilitychange', () => this.#updateVisibility(), { signal: model.signal });
    updates.subscribe(() => void this.#cameraMotion.run());
  }

  get isPaused(): boolean {
    const { shown, player } = this.#parts;
    if (shown.buildUp) return shown.buildUp.isPaused;
    const { isPaused, settings } = player.request;
    return isPaused || (this.isMotionReduced && hasMotion(settings)) || settings.step !== undefined;
  }

  get isBuildingUp(): boolean {
    return this.#parts.shown.buildUp !== undefined;
  }

  get isMotionReduced(): boolean {
    return this.#parts.player.request.isMotionReduced;
  }

  get isActive(): boolean {
    return this.#isActive;
  }

  setPaused(isPaused: boolean): void {
    const { model, player, display, shown, orbit, updates } = this.#parts;
    if (shown.buildUp) {
      shown.buildUp.isPaused = isPaused;
      updates.notify();
      return;
    }

    const { start, step } = model.settings;
    if (isPaused && this.#shouldMoveCamera) orbit.commit();

    // In step mode a pause is stored in the link as `step`, so that the link restores the same jump.
    const needsStep = isPaused && start !== undefined;
    const hasStep = step !== undefined;
    player.update({ isPaused: isPaused && !needsStep });
    if (needsStep !== hasStep) model.edit({ step: needsStep ? String(display.frame?.played ?? 0) : '' });
    updates.notify();
  }

  /** Resumes, or starts over if the picture is finished. This explicit request overrides reduced motion. */
  play(): void {
    const { model, display } = this.#parts;
    this.setMotionReduced(false);
    if (display.frame?.isDone && !hasMotion(model.settings)) this.restart();
    this.setPaused(false);
  }

  /** Plays again from no points, with a new seed unless the link has one. */
  restart(): void {
    const { player, shown } = this.#parts;
    if (shown.dive.isUnderWay) shown.restartDive();
    player.restart();
  }

  /** Starts the build-up animation. Any edit ends it, and so does the returned function. */
  startBuildUp(): () => void {
    const { player, display, shown, projection, updates } = this.#parts;
    if (shown.dive.isUnderWay) shown.restartDive();
    const buildUp = new BuildUp(shown.base, projection.magnification);
    const isCurrent = (): boolean => shown.buildUp === buildUp;
    const show = (): void => {
      player.update({ settings: shown.settings, isPaused: false });
      updates.notify();
    };
    const end = (): void => {
      if (!isCurrent()) return;
      shown.setBuildUp(undefined);
      show();
    };

    shown.setBuildUp(buildUp);
    player.restart();
    show();
    void buildUp.run({ shouldRun: isCurrent, drawnSettings: () => display.frame?.settings, onStep: show }).then(end);
    return end;
  }

  /** With reduced motion, a picture has only a first frame and a last, and does not move. */
  setMotionReduced(isReduced: boolean): void {
    this.#parts.player.update({ isMotionReduced: isReduced });
  }

  /** An inactive viewer draws nothing, as when it is scrolled out of sight. */
  setActive(isActive: boolean): void {
    this.#isActive = isActive;
    this.#updateVisibility();
  }

  setRetention(retention: Retention): void {
    this.#parts.player.update({ retention });
  }

  #updateVisibility(): void {
    this.#parts.player.update({ isVisible: this.#isActive && !document.hidden });
    void this.#cameraMotion.run();
  }

  #moveCamera(seconds: number): void {
    const { model, display, shown, orbit, updates } = this.#parts;
    const spin = spinOf(model.settings);
    if (spin !== 0) {
      orbit.spinBy(spin * seconds);
    } else if (display.frame) {
      shown.dive.advance(seconds, display.measure() ?? display.frame.size);
      shown.update();
      if (shown.dive.problem) updates.notify();
    }
  }

  get #shouldMoveCamera(): boolean {
    const { model, player, shown } = this.#parts;
    const isStopped = this.isPaused || this.isBuildingUp || !player.request.isVisible || model.signal.aborted;
    return hasCameraMotion(shown.base) && !isStopped && model.problems.length === 0;
  }
}
