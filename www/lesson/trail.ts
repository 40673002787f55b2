// Step mode on the stage: the start, the latest jump, the first dots, and the target game's board.
import { boardOf, type Moment, type Point, startSeenAt } from '#core';
import { html, svg } from '../dom/build.ts';
import { SLOW_JUMPS } from '../player/buildup.ts';
import { spotOf } from '../viewer/gestures.ts';
import { makeMovable, pathLayer, pathThrough, place, resize } from '../viewer/handles.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { lessonOf } from './lesson.ts';

const GLIDE_MS = 450;

function glide(viewer: Viewer, walker: HTMLElement, { from, to }: Moment): void {
  const spots = [from, to].map((point) => viewer.spotAt(point) ?? [0, 0]);
  const keyframes = spots.map(([x = 0, y = 0]) => ({ left: `${x * 100}%`, top: `${y * 100}%` }));
  walker.animate(keyframes, { duration: GLIDE_MS, easing: 'ease-in-out' });
}

export function addTrail(viewer: Viewer): void {
  const { model, stage } = viewer;
  const lesson = lessonOf(viewer);
  const path = (kind: string): SVGElement => svg('path', { class: kind });
  const [board, goal, sight, jump, dots] = [path('board'), path('goal'), path('sight'), path('jump'), path('dots')];
  const [rings, walker] = [html('div'), html('span', { class: 'walker' })];
  const start = html(
    'button',
    { type: 'button', class: 'handle start', 'aria-label': 'Start. Arrow keys move it.' },
    html('span', {}, 'start'),
  );
  const layer = html('div', { class: 'layer trail' }, pathLayer(board, goal, sight, jump, dots), rings, walker, start);
  viewer.canvas.after(layer);

  const startAt = (point: Point): void => model.edit({ start: startSeenAt(model.settings.link, ...point) });
  makeMovable(viewer, start, { point: () => model.settings.start, moveTo: startAt });
  stage.addEventListener('click', (event) => {
    const to = viewer.pointAt(spotOf(stage, event));
    // Once there are dots, a click is more likely a slip than a wish to lose them.
    const isMovable = model.settings.start && !model.settings.goal.length && lesson.jumps === 0;
    if (to && isMovable && !event.defaultPrevented) startAt(to);
  });

  let shown: Moment | undefined;
  let outlines: { link: string; all: Point[][] } | undefined;
  viewer.subscribe(() => {
    const { settings, isBuilding } = viewer;
    layer.hidden = !settings.start;
    if (layer.hidden) return;
    const { moment } = lesson;
    place(viewer, start, isBuilding || settings.goal.length ? undefined : settings.start);
    place(viewer, walker, moment?.to);
    const isSlow = isBuilding ? (moment?.jumps ?? 0) <= SLOW_JUMPS : viewer.isPaused || (settings.speed ?? 3) <= 2;
    if (moment && shown?.jumps === moment.jumps - 1 && isSlow && !viewer.isCalm) glide(viewer, walker, moment);
    shown = moment;
    sight.setAttribute('d', pathThrough(viewer, [moment?.from, moment?.aim]));
    jump.setAttribute('d', pathThrough(viewer, [moment?.from, moment?.to]));
    const landings = moment?.landings ?? [];
    dots.setAttribute('d', isBuilding ? '' : landings.map((point) => pathThrough(viewer, [point, point])).join(''));
    const warmUp = lesson.showsBound ? landings.slice(0, Math.max((moment?.bound?.settledAt ?? 0) - 1, 0)) : [];
    resize(rings, warmUp.length, () => html('span', { class: 'warm-up' })).forEach((ring, index) => {
      place(viewer, ring, warmUp[index]);
    });

    if (outlines?.link !== settings.link)
      outlines = { link: settings.link, all: settings.goal.length ? boardOf(settings.link) : [] };
    const [target = '', ...others] = outlines.all.map((outline) => pathThrough(viewer, [...outline, outline[0]]));
    goal.setAttribute('d', target);
    board.setAttribute('d', others.join(''));
  });
}
