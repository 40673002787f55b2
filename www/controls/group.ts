// The controls for a Kleinian group: the text of its maps, or its two traces as points to drag in the complex plane.
import type { Point } from '#core';
import { html, setText } from '../dom/build.ts';
import { ARROW_DIRECTIONS, isPlainKeyPress } from '../viewer/gestures.ts';
import type { Changes, Model } from '../viewer/model.ts';
import { pointerPosition } from '../viewer/stage.ts';
import { textInput } from './inputs.ts';
import { row } from './row.ts';

const NAMES = ['a', 'b'];

/** A figure changes much with its traces, so each is shown in a small square of this side. */
const SIDE = 0.4;
/** After a drag, the square's center moves to the multiple of this that is nearest to the trace. */
const CENTER_STEP = 0.25;
/** A map with this trace is parabolic. The best figures are near there. */
const PARABOLIC_TRACE = 2;

const KEY_STEP = 0.002;
const SHIFT_KEY_STEP = 0.02;
const DECIMALS = 3;

/** One of the two traces. */
interface Trace {
  value(): Point;
  set(value: Point): Changes;
}

export function groupControl(model: Model): HTMLElement {
  const input = textInput(model, 'group');
  const hint = 'a,b,c,d for each map z → (az + b)/(cz + d), joined by ;';
  return row(model, { keys: ['group'], input, hint }, input);
}

export function tracesControl(model: Model): HTMLElement {
  const input = textInput(model, 'traces', { placeholder: 'ta,tb' });
  const hint = 'Two complex numbers, from which a recipe makes two Möbius maps';
  const planes = NAMES.map((name, index) => tracePlane(model, name, traceAt(model, index)));
  const footer = html('div', { class: 'trace-planes' }, ...planes);
  return row(model, { keys: ['traces'], input, hint, footer }, input);
}

function traceAt(model: Model, index: number): Trace {
  const traces = (): Point[] => model.settings.mobius?.traces ?? [];
  return {
    value: () => traces()[index] ?? [PARABOLIC_TRACE, 0],
    set(value) {
      const rounded = value.map((part) => Number(part.toFixed(DECIMALS))) as Point;
      const changed = traces().with(index, rounded);
      return { traces: changed.map(([re, im]) => `(${re},${im})`).join() };
    },
  };
}

function tracePlane(model: Model, name: string, trace: Trace): HTMLElement {
  const label = `Trace ${name}. Arrow keys move it.`;
  const handle = html('button', { type: 'button', class: 'handle knob-handle', 'aria-label': label }, name);
  const leftTick = html('span', { 'aria-hidden': 'true' });
  const rightTick = html('span', { 'aria-hidden': 'true' });
  const plane = html('div', { class: 'trace-plane' }, leftTick, rightTick, handle);
  moveByPointer(model, plane, handle, trace);
  moveByKeys(model, handle, trace);

  let center: Point = [PARABOLIC_TRACE, 0];
  const leftOf = (re: number): string => `${50 + (100 * (re - center[0])) / SIDE}%`;
  const topOf = (im: number): string => `${50 - (100 * (im - center[1])) / SIDE}%`;
  model.subscribe(() => {
    const [re, im] = trace.value();
    if (!model.isDragging) center = [re, im].map((part) => Math.round(part / CENTER_STEP) * CENTER_STEP) as Point;
    handle.style.left = `clamp(0%, ${leftOf(re)}, 100%)`;
    handle.style.top = `clamp(0%, ${topOf(im)}, 100%)`;
    plane.style.setProperty('--two-left', leftOf(PARABOLIC_TRACE));
    plane.style.setProperty('--axis-top', topOf(0));
    setText(leftTick, (center[0] - SIDE / 2).toFixed(2));
    setText(rightTick, (center[0] + SIDE / 2).toFixed(2));
  });
  return plane;
}

/** A drag may go on beyond the square. */
function moveByPointer(model: Model, plane: HTMLElement, handle: HTMLElement, trace: Trace): void {
  let start: { value: Point; pointer: Point } | undefined;

  handle.addEventListener('pointerdown', (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    start = { value: trace.value(), pointer: pointerPosition(plane, event) };
    // A synthetic event has no pointer to capture.
    if (event.isTrusted) handle.setPointerCapture(event.pointerId);
  });
  handle.addEventListener('pointermove', (event) => {
    if (!start || !event.isPrimary) return;
    const { value, pointer } = start;
    const [x, y] = pointerPosition(plane, event);
    if (!model.isDragging) model.beginDrag(trace.set(value));
    model.edit(trace.set([value[0] + (x - pointer[0]) * SIDE, value[1] - (y - pointer[1]) * SIDE]));
  });
  for (const type of ['pointerup', 'pointercancel']) {
    handle.addEventListener(type, () => {
      if (start && model.isDragging) model.endDrag({});
      start = undefined;
    });
  }
}

function moveByKeys(model: Model, handle: HTMLElement, trace: Trace): void {
  handle.addEventListener('keydown', (event) => {
    const direction = ARROW_DIRECTIONS[event.key];
    if (!direction || !isPlainKeyPress(event)) return;
    event.preventDefault();
    const step = event.shiftKey ? SHIFT_KEY_STEP : KEY_STEP;
    const [re, im] = trace.value();
    model.edit(trace.set([re + direction.right * step, im - direction.down * step]));
  });
}
