// Step mode on the stage: the start, the latest jump, and rings around the warm-up.
import { type Moment, momentAt } from '#core';
import { html, svg } from '../dom/build.ts';
import type { Frame } from '../player/player.ts';
import { spotOf } from './gestures.ts';
import { makeMovable, pathThrough, place, resize } from './handles.ts';
import type { Viewer } from './viewer.ts';

/** Jumps a second. Faster than this, a single jump is only a flicker. */
const FASTEST_SHOWN = 40;

const moments = new WeakMap<Frame, Moment | undefined>();

/** The jump that is on the canvas, while it is slow enough to be followed. */
export function momentOf({ frame, model, stage }: Viewer): Moment | undefined {
  const { start, step, speed = Number.POSITIVE_INFINITY } = model.settings;
  if (!frame?.settings.start || !start || (step === undefined && speed > FASTEST_SHOWN)) return undefined;
  if (!moments.has(frame)) {
    const pixel = (2 * frame.layout.view[2]) / Math.max(Math.min(stage.clientWidth, stage.clientHeight), 1);
    moments.set(frame, momentAt(frame.settings.link, frame.seed, frame.played, pixel));
  }
  return moments.get(frame);
}

export function addTrail(viewer: Viewer): void {
  const { model, stage } = viewer;
  const [sight, jump] = [svg('path', { class: 'sight' }), svg('path', { class: 'jump' })];
  const [rings, point] = [html('div'), html('span', { class: 'walker' })];
  const start = html(
    'button',
    { type: 'button', class: 'handle start', 'aria-label': 'Start. Arrow keys move it.' },
    html('span', {}, 'start'),
  );
  const lines = svg(
    'svg',
    { class: 'layer', viewBox: '0 0 1 1', preserveAspectRatio: 'none', 'aria-hidden': 'true' },
    sight,
    jump,
  );
  const layer = html('div', { class: 'layer trail' }, lines, rings, point, start);
  viewer.canvas.after(layer);

  makeMovable(viewer, start, { point: () => model.settings.start, moveTo: (to) => model.edit({ start: to.join() }) });
  stage.addEventListener('click', (event) => {
    const to = viewer.pointAt(spotOf(stage, event));
    if (to && model.settings.start && !event.defaultPrevented) model.edit({ start: to.join(), step: '0' });
  });

  viewer.subscribe(() => {
    layer.hidden = !model.settings.start;
    if (layer.hidden) return;
    const moment = momentOf(viewer);
    place(viewer, start, model.settings.start);
    place(viewer, point, moment?.to);
    sight.setAttribute('d', pathThrough(viewer, [moment?.from, moment?.aim]));
    jump.setAttribute('d', pathThrough(viewer, [moment?.from, moment?.to]));
    const warmUp = moment?.warmUp ?? [];
    resize(rings, warmUp.length, () => html('span', { class: 'warm-up' })).forEach((ring, index) => {
      place(viewer, ring, warmUp[index]);
    });
  });
}
