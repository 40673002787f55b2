// The controls for a Kleinian group: the text of its maps, or its two traces as points to drag in the complex plane.
import type { Point } from '#core';
import { html, setText } from '../dom/build.ts';
import { ARROW_DIRECTIONS, isPlainKeyPress } from '../viewer/gestures.ts';
import type { Changes, Model } from '../viewer/model.ts';
import { pointerPosition } from '../viewer/stage.ts';
import { textInput } from './inputs.ts';
import { row } from './row.ts';

const NAMES = ['a', 'b'];

/** The plane is centered on 2, since the best figures are near there. */
const CENTER = 2;
/** It reaches this far to either side, or a power of two times as far. */
const MIN_REACH = 0.3;
/** Its width over its height. */
const ASPECT_RATIO = 2;
/** The traces keep within this fraction of the reach, so that there is room to drag them outward. */
const FILLED_FRACTION = 0.9;

/** As fractions of the reach. */
const KEY_STEP = 1 / 150;
const SHIFT_KEY_STEP = 1 / 15;
const DECIMALS = 3;

export function groupControl(model: Model): HTMLElement {
  const input = textInput(model, 'group');
  const hint = 'a,b,c,d for each map z → (az + b)/(cz + d), joined by ;';
  return row(model, { keys: ['group'], input, hint }, input);
}

export function tracesControl(model: Model): HTMLElement {
  const input = textInput(model, 'traces', { placeholder: 'ta,tb' });
  const hint = 'Two complex numbers, from which a recipe makes two Möbius maps';
  return row(model, { keys: ['traces'], input, hint, footer: tracePlane(model) }, input);
}

function tracesOf(model: Model): Point[] {
  return model.settings.mobius?.traces ?? [];
}

function setTrace(model: Model, index: number, trace: Point): Changes {
  const rounded = trace.map((part) => Number(part.toFixed(DECIMALS))) as Point;
  const traces = tracesOf(model).with(index, rounded);
  return { traces: traces.map(([re, im]) => `(${re},${im})`).join() };
}

function reachFor(traces: Point[]): number {
  const distances = traces.flatMap(([re, im]) => [Math.abs(re - CENTER), Math.abs(im) * ASPECT_RATIO]);
  const ratio = Math.max(0, ...distances) / (FILLED_FRACTION * MIN_REACH);
  return MIN_REACH * 2 ** Math.max(Math.ceil(Math.log2(ratio)), 0);
}

function tracePlane(model: Model): HTMLElement {
  let reach = MIN_REACH;
  const ticks = [-1, 0, 1].map(() => html('span'));
  const plane = html('div', { class: 'trace-plane' }, html('div', { class: 'ticks', 'aria-hidden': 'true' }, ...ticks));
  const handles = NAMES.map((name, index) => {
    const label = `Trace ${name}. Arrow keys move it.`;
    const handle = html('button', { type: 'button', class: 'marker handle knob-handle', 'aria-label': label }, name);
    moveByPointer(model, plane, handle, { index, reach: () => reach });
    moveByKeys(model, handle, { index, reach: () => reach });
    return handle;
  });
  plane.append(...handles);

  model.subscribe(() => {
    const traces = tracesOf(model);
    // The plane must not rescale under the pointer.
    if (!model.isDragging) reach = reachFor(traces);
    for (const [index, tick] of ticks.entries()) setText(tick, `${Number((CENTER + (index - 1) * reach).toFixed(1))}`);
    for (const [index, handle] of handles.entries()) {
      const [re, im] = traces[index] ?? [CENTER, 0];
      handle.style.left = `${50 + (50 * (re - CENTER)) / reach}%`;
      handle.style.top = `${50 - (50 * im * ASPECT_RATIO) / reach}%`;
    }
  });
  return plane;
}

interface TraceHandle {
  index: number;
  reach(): number;
}

function moveByPointer(model: Model, plane: HTMLElement, handle: HTMLElement, { index, reach }: TraceHandle): void {
  /** From the pointer to the trace, so that the handle does not jump when it is grabbed off center. */
  let offset: Point | undefined;
  const numberUnder = (event: PointerEvent): Point => {
    const [x = 0, y = 0] = pointerPosition(plane, event).map((fraction) => Math.min(Math.max(fraction, 0), 1));
    return [CENTER + (2 * x - 1) * reach(), ((1 - 2 * y) * reach()) / ASPECT_RATIO];
  };

  handle.addEventListener('pointerdown', (event) => {
    const trace = tracesOf(model)[index];
    if (event.button !== 0 || !event.isPrimary || !trace) return;
    const [re, im] = numberUnder(event);
    offset = [trace[0] - re, trace[1] - im];
    // A synthetic event has no pointer to capture.
    if (event.isTrusted) handle.setPointerCapture(event.pointerId);
  });
  handle.addEventListener('pointermove', (event) => {
    if (!offset || !event.isPrimary) return;
    const [re, im] = numberUnder(event);
    const changes = setTrace(model, index, [re + offset[0], im + offset[1]]);
    if (model.isDragging) model.edit(changes);
    else model.beginDrag(changes);
  });
  for (const type of ['pointerup', 'pointercancel']) {
    handle.addEventListener(type, () => {
      if (offset && model.isDragging) model.endDrag({});
      offset = undefined;
    });
  }
}

function moveByKeys(model: Model, handle: HTMLElement, { index, reach }: TraceHandle): void {
  handle.addEventListener('keydown', (event) => {
    const direction = ARROW_DIRECTIONS[event.key];
    const trace = tracesOf(model)[index];
    if (!direction || !trace || !isPlainKeyPress(event)) return;
    event.preventDefault();
    const step = reach() * (event.shiftKey ? SHIFT_KEY_STEP : KEY_STEP);
    model.edit(setTrace(model, index, [trace[0] + direction.right * step, trace[1] - direction.down * step]));
  });
}
