// Gets a figure ready just before the page is printed. One that is out of sight has no picture on its canvas, or an
// outdated one, and printing does not wait for the workers.
import { readSettings, type Size } from '#core';
import { html } from '../dom/build.ts';
import { drawSync } from '../picture/draw-sync.ts';
import type { Player } from '../player/player.ts';
import { isLinkError } from '../worker/link-error.ts';
import { fileOf } from '../worker/sequence-files.ts';
import type { Display } from './display.ts';
import type { Model } from './model.ts';
import type { PlaybackControl } from './playback-control.ts';

/** For all the figures of a page together. It bounds both the memory and the time that printing takes. */
const MAX_TOTAL_PIXELS = 2 ** 25;
/** Some browsers fire `afterprint` while they are still rendering, so a picture is kept for this long after it. */
const KEEP_MS = 60_000;

let figureCount = 0;

interface Dependencies {
  model: Model;
  stage: HTMLElement;
  player: Player;
  display: Display;
  playback: PlaybackControl;
}

export function prepareForPrinting(parts: Dependencies): void {
  const { model, stage, display } = parts;
  const { signal } = model;
  const note = html('p', { class: 'note missing-file' });
  let freeTimer: ReturnType<typeof setTimeout> | undefined;

  function onBeforePrint(): void {
    clearTimeout(freeTimer);
    note.remove();
    const size = display.measure();
    if (!size) return;
    stage.style.setProperty('--print-ratio', `${size.width / size.height}`);
    if (model.problems.length > 0 || showPicture(parts, size)) return;

    note.textContent = `This figure plays ${model.settings.sequence?.file}. To print it, scroll to it and let it finish.`;
    stage.append(note);
  }

  function onAfterPrint(): void {
    freeTimer = setTimeout(() => {
      if (display.isFarAway) display.freeCanvas();
    }, KEEP_MS);
  }

  figureCount++;
  signal.addEventListener('abort', () => figureCount--);
  addEventListener('beforeprint', onBeforePrint, { signal });
  addEventListener('afterprint', onAfterPrint, { signal });
}

/** Shows a current picture, or why the game has none. Returns false if it lacks a sequence file to do either. */
function showPicture(parts: Dependencies, stageSize: Size): boolean {
  const { model, player, display } = parts;
  const { settings, seed, colorScheme } = player.request;
  const playsFile = settings.sequence?.file !== undefined;
  const scale = Math.min(1, Math.sqrt(MAX_TOTAL_PIXELS / figureCount / (stageSize.width * stageSize.height)));

  if (isFrameCurrent(parts, stageSize)) {
    if (display.showsFrame) return true;
    // A snapshot has the full size, so it is used only if that fits, or if it may be the only picture there is.
    if ((scale === 1 || playsFile) && display.redrawFrame()) return true;
  }
  if (playsFile && !fileOf(settings)) return false;

  const size = { width: Math.ceil(stageSize.width * scale), height: Math.ceil(stageSize.height * scale) };
  try {
    // The settings are read again for the length of a file that another figure has loaded.
    const image = drawSync(readSettings(settings.link), size, seed, colorScheme);
    if (image) display.drawForPrint(image);
    return image !== undefined;
  } catch (error) {
    if (!isLinkError(error)) throw error;
    model.setUnplayable(error.problem);
    return true;
  }
}

/** Whether the last frame is the picture that the reader would see, and not one that was left half drawn. */
function isFrameCurrent({ player, display: { frame }, playback }: Dependencies, stageSize: Size): boolean {
  const { settings, colorScheme } = player.request;
  const hasLook = frame?.settings.link === settings.link && frame.colorScheme === colorScheme;
  if (!hasLook || playback.isActive) return hasLook;
  const hasSize = frame.size.width === stageSize.width && frame.size.height === stageSize.height;
  return hasSize && (frame.isDone || playback.isPaused);
}
