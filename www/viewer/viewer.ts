// The live figure: a canvas that follows a model, and can be zoomed and panned.
import { afterGesture, backdrop, type Point, toPixel, toWorld, type Viewport } from '#core';
import { html, setText } from '../dom/build.ts';
import { nearestInk } from './aim.ts';
import { listenForGestures, MIDDLE, type Spot, type Steerable } from './gestures.ts';
import type { Model } from './model.ts';
import { hasMorph } from './morph.ts';
import { watchPixelSize } from './pixel-size.ts';
import { type Frame, Player } from './player.ts';

/** Below this share of points in view, the user is told why the picture is thin. */
const FEW_LAND = 0.02;

export class Viewer implements Steerable {
  readonly model: Model;
  readonly canvas = html('canvas', { part: 'canvas', role: 'img' });
  /** Takes the gestures. Layers that follow the figure go in it. */
  readonly stage = html('div', { class: 'stage', part: 'stage', tabindex: 0, role: 'group' }, this.canvas);
  readonly note = html('p', { class: 'note', part: 'note', role: 'status' });
  /** What is on the canvas. */
  frame: Frame | undefined;
  isEngaged = true;
  /** The target or map that the user last touched. */
  selected = 0;

  readonly #player: Player;
  readonly #listeners: (() => void)[] = [];
  readonly #closing = new AbortController();
  #isDarkTheme = false;
  #isInView = true;
  #isAtLimit = false;

  constructor(model: Model) {
    this.model = model;
    this.stage.setAttribute('aria-label', 'Figure. Plus and minus zoom, arrow keys pan, and 0 fits it again.');
    this.#player = new Player(model, (frame) => this.#show(frame));
    const { signal } = this.#closing;
    watchPixelSize(this.stage, signal, (size) => this.#player.setSize(size));
    document.addEventListener('visibilitychange', () => this.setInView(this.#isInView), { signal });
    this.setInView(true);
    listenForGestures(this.stage, this);
    model.subscribe((cause) => {
      if (cause !== 'view') this.#isAtLimit = false;
      this.#refresh();
    });
  }

  get isPaused(): boolean {
    return this.#player.isPaused || this.model.settings.step !== undefined;
  }

  get isDarkTheme(): boolean {
    return this.#isDarkTheme;
  }

  /** Aborts when the viewer is closed. */
  get signal(): AbortSignal {
    return this.#closing.signal;
  }

  /** The view that the user has asked for, which the canvas may not show yet. */
  get viewport(): Viewport | undefined {
    if (!this.frame) return undefined;
    const { size, layout, settings } = this.frame;
    const wanted = this.model.settings;
    const isSameFigure = wanted.game === settings.game && this.model.problems.every(({ key }) => key !== 'view');
    return [...(isSameFigure ? (wanted.view ?? layout.fitted) : layout.view), size.width, size.height];
  }

  get magnification(): number {
    return (this.frame?.layout.fitted[2] ?? 1) / (this.viewport?.[2] ?? 1);
  }

  /** Where a point of the game is on the stage. */
  spotAt(point: Point): Spot | undefined {
    const viewport = this.viewport;
    if (!viewport) return undefined;
    const [x, y] = toPixel(viewport, ...point);
    return [x / viewport[3], y / viewport[4]];
  }

  /** The point of the game that is at a spot on the stage. */
  pointAt([x, y]: Spot): Point | undefined {
    const viewport = this.viewport;
    return viewport && toWorld(viewport, x * viewport[3], y * viewport[4]);
  }

  /** Calls back on every new frame, and every change of view or state. */
  subscribe(listener: () => void): void {
    this.#listeners.push(listener);
    listener();
  }

  setPaused(isPaused: boolean): void {
    const { start, step } = this.model.settings;
    // In step mode the link holds the pause, so that it brings back the very jump.
    const isInLink = isPaused && start !== undefined;
    this.#player.setPaused(isPaused && !isInLink);
    if (isInLink !== (step !== undefined)) this.model.edit({ step: isInLink ? String(this.frame?.played ?? 0) : '' });
    this.#refresh();
  }

  /** A finished picture has nothing left to play, so it starts over. Asking outranks a general wish for less motion. */
  play(): void {
    this.#player.setCalm(false);
    if (this.frame?.isDone && !hasMorph(this.model.settings)) this.#player.restart();
    this.setPaused(false);
  }

  restart(): void {
    this.#player.restart();
    if (this.model.settings.start && this.isPaused) this.model.edit({ step: '0' });
    else this.setPaused(false);
  }

  select(index: number): void {
    this.selected = index;
    this.#refresh();
  }

  setTheme(isDark: boolean): void {
    this.#isDarkTheme = isDark;
    this.#player.setTheme(isDark);
    this.#refresh();
  }

  setCalm(isCalm: boolean): void {
    this.#player.setCalm(isCalm);
  }

  setInView(isInView: boolean): void {
    this.#isInView = isInView;
    this.#player.setVisible(isInView && !document.hidden);
  }

  steer(from: Spot, to: Spot, magnify: number): void {
    const viewport = this.viewport;
    if (!viewport || !this.frame) return;
    const [, , , width, height] = viewport;
    const gesture = [from[0] * width, from[1] * height, to[0] * width, to[1] * height, magnify];
    const { text, isAtLimit } = afterGesture(viewport, gesture, this.frame.layout.finest, this.frame.layout.fitted[2]);
    this.#isAtLimit = isAtLimit;
    this.model.edit({ view: text });
  }

  zoomIn(): void {
    const { frame, viewport } = this;
    if (!frame || !viewport) return;
    const ground = backdrop(frame.settings.link, this.#isDarkTheme).color;
    const ink = nearestInk(this.canvas, ground, [...frame.layout.view, frame.size.width, frame.size.height], viewport);
    this.steer((ink && this.spotAt(ink)) ?? MIDDLE, MIDDLE, 2);
  }

  fit(): void {
    this.#isAtLimit = false;
    this.model.edit({ view: '' });
  }

  close(): void {
    this.#closing.abort();
    this.#player.close();
    // Safari frees a canvas's memory only when it is shrunk.
    this.canvas.width = 0;
  }

  #show(frame: Frame): void {
    const { width, height } = frame.size;
    // Resizing clears a canvas, so it waits for the picture of the new size.
    if (this.canvas.width !== width || this.canvas.height !== height) Object.assign(this.canvas, { width, height });
    const context = this.canvas.getContext('2d');
    for (const { top, image } of frame.strips) context?.putImageData(image, 0, top);
    this.frame = frame;
    this.#refresh();
  }

  #refresh(): void {
    const { color, isDark, isTransparent } = backdrop((this.frame ?? this.model).settings.link, this.#isDarkTheme);
    this.stage.style.setProperty('--ground', color);
    this.stage.classList.toggle('on-dark', isDark);
    this.stage.classList.toggle('see-through', isTransparent);
    this.canvas.style.transform = this.#preview();
    setText(this.note, this.#noteText());
    for (const listener of this.#listeners) listener();
  }

  /** Moves the old picture to where it belongs in the new view, until that is drawn. */
  #preview(): string {
    const [x, y, half] = this.frame?.layout.view ?? [0, 0, 1];
    const [viewport, center] = [this.viewport, this.spotAt([x, y])];
    if (!viewport || !center || (viewport[0] === x && viewport[1] === y && viewport[2] === half)) return '';
    return `translate(${center[0] * 100 - 50}%, ${center[1] * 100 - 50}%) scale(${half / viewport[2]})`;
  }

  #noteText(): string {
    if (!this.frame) return '';
    const { layout, played, landed, isDone } = this.frame;
    if (this.#isAtLimit) return 'This is the precision limit: 64-bit numbers can go no deeper.';
    if (layout.isEmpty) return 'There is nothing in this view. Zoom out, or fit the figure.';
    if (landed === 0 && isDone) return 'No point landed in this view. Zoom out, or fit the figure.';
    return played > 1000 && landed < FEW_LAND * played ? 'Few points land in this view, so it fills in slowly.' : '';
  }
}
