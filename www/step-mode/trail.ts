// Step mode's overlay on the stage: the start, the latest jump, the first dots, and the board of the target
// game, a puzzle in which the user steers the point into a marked copy of the figure.
import { type Board, boardOf, type Point, type StepState, startSeenAt } from '#core';
import { html, setChildCount, svg } from '../dom/build.ts';
import { SLOW_JUMPS } from '../player/build-up-timeline.ts';
import { makeDraggable } from '../viewer/draggable.ts';
import { pathLayer, pathThrough, placeAt } from '../viewer/overlay.ts';
import type { Projection } from '../viewer/projection.ts';
import { pointerPosition } from '../viewer/stage.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { stepModeOf } from './step-mode.ts';

const JUMP_ANIMATION_MS = 450;
/** In jumps a second. At a higher speed, the next jump would come before the animation ends. */
const MAX_ANIMATED_SPEED = 2;
/** More dots than this shrink, so that together they cover no more of the figure. */
const MAX_FULL_SIZE_DOTS = 60;

/** Some elements of the overlay, and the function that redraws them. */
interface Part {
  paths: SVGElement[];
  elements: HTMLElement[];
  update(): void;
}

export function addTrail(viewer: Viewer): void {
  const { display, shown, updates } = viewer;
  const layer = html('div', { class: 'layer trail' });
  display.canvas.after(layer);

  // Most figures never enter step mode, and a post may have hundreds. So the parts are made on first use.
  let parts: Part[] | undefined;
  updates.subscribe(() => {
    layer.hidden = !shown.settings.start;
    if (layer.hidden) return;
    parts ??= addParts(viewer, layer);
    for (const part of parts) part.update();
  });
}

function addParts(viewer: Viewer, layer: HTMLElement): Part[] {
  const board = goalBoard(viewer);
  const jump = latestJump(viewer);
  const dots = firstDots(viewer);
  const start = startHandle(viewer);

  // Later children are drawn on top.
  const paths = pathLayer(...board.paths, ...jump.paths, ...dots.paths);
  layer.append(paths, ...dots.elements, ...jump.elements, ...start.elements);
  return [board, jump, dots, start];
}

/** The start, which is moved by dragging it or by clicking on the stage. */
function startHandle(viewer: Viewer): Part {
  const { model, stage, shown, projection, playback } = viewer;
  const stepMode = stepModeOf(viewer);
  const attributes = { type: 'button', class: 'handle start', 'aria-label': 'Start. Arrow keys move it.' };
  const handle = html('button', attributes, html('span', {}, 'start'));

  const moveTo = (point: Point): void => model.edit({ start: startSeenAt(model.settings.link, ...point) });
  makeDraggable(viewer, handle, { point: () => model.settings.start, moveTo });
  stage.addEventListener('click', (event) => {
    const { start, goal } = model.settings;
    // After the first jump a click is probably an accident, and should not move all the dots.
    const canMove = start && goal.length === 0 && stepMode.jumps === 0;
    if (!canMove || event.defaultPrevented) return;
    const point = projection.stageToGame(pointerPosition(stage, event));
    if (point) moveTo(point);
  });

  const update = (): void => {
    const { start, goal } = shown.settings;
    const isHidden = playback.isBuildingUp || goal.length > 0;
    placeAt(projection, handle, isHidden ? undefined : start);
  };
  return { paths: [], elements: [handle], update };
}

/** The walker, the line of its latest jump, and a dashed line on to the target. */
function latestJump(viewer: Viewer): Part {
  const { projection } = viewer;
  const stepMode = stepModeOf(viewer);
  const lineToTarget = svg('path', { class: 'guide' });
  const jumpLine = svg('path', { class: 'jump' });
  const walker = html('span', { class: 'walker' });

  let previous: StepState | undefined;
  const update = (): void => {
    const { state } = stepMode;
    placeAt(projection, walker, state?.to);
    if (state && previous?.jumps === state.jumps - 1 && shouldAnimate(viewer, state)) {
      animateJump(projection, walker, state);
    }
    previous = state;
    lineToTarget.setAttribute('d', pathThrough(projection, [state?.from, state?.aim]));
    jumpLine.setAttribute('d', pathThrough(projection, [state?.from, state?.to]));
  };
  return { paths: [lineToTarget, jumpLine], elements: [walker], update };
}

function shouldAnimate({ shown, playback }: Pick<Viewer, 'shown' | 'playback'>, { jumps }: StepState): boolean {
  if (playback.isMotionReduced) return false;
  if (playback.isBuildingUp) return jumps <= SLOW_JUMPS;
  const { speed = Number.POSITIVE_INFINITY } = shown.settings;
  return playback.isPaused || speed <= MAX_ANIMATED_SPEED;
}

function animateJump(projection: Projection, walker: HTMLElement, { from, to }: StepState): void {
  const keyframes = [from, to].map((point) => {
    const [x, y] = projection.gameToStage(point) ?? [0, 0];
    return { left: `${x * 100}%`, top: `${y * 100}%` };
  });
  walker.animate(keyframes, { duration: JUMP_ANIMATION_MS, easing: 'ease-in-out' });
}

/**
 * The first points, enlarged. If the bound on the distance to the attractor is shown, rings mark the points for which
 * it is still a pixel or more.
 */
function firstDots(viewer: Viewer): Part {
  const { projection, playback } = viewer;
  const stepMode = stepModeOf(viewer);
  const dots = svg('path', { class: 'dots' });
  const rings = html('div');

  const update = (): void => {
    const { state, showsDistanceBound } = stepMode;
    const points = state?.firstPoints ?? [];
    // A line of no length with round caps is a dot.
    const dotAt = (point: Point): string => pathThrough(projection, [point, point]);
    // Once there are more points than these, enlarged ones would only hide the figure.
    const isEnlarged = !playback.isBuildingUp && state?.jumps === points.length;
    dots.setAttribute('d', isEnlarged ? points.map(dotAt).join('') : '');
    dots.style.setProperty('--size', `${Math.min(Math.sqrt(MAX_FULL_SIZE_DOTS / points.length), 1)}`);

    const warmUpJumps = Math.max((state?.bound?.settledAt ?? 0) - 1, 0);
    const ringCount = showsDistanceBound ? Math.min(warmUpJumps, points.length) : 0;
    const ringElements = setChildCount(rings, ringCount, () => html('span', { class: 'warm-up' }));
    for (const [index, ring] of ringElements.entries()) placeAt(projection, ring, points[index]);
  };
  return { paths: [dots], elements: [rings], update };
}

/** In the target game: the goal, and the outlines of the other copies of the figure. */
function goalBoard({ shown, projection }: Pick<Viewer, 'shown' | 'projection'>): Part {
  const board = svg('path', { class: 'board' });
  const goal = svg('path', { class: 'goal' });

  let cached: { link: string; board: Board | undefined } | undefined;
  const update = (): void => {
    const { settings } = shown;
    if (cached?.link !== settings.link) {
      cached = { link: settings.link, board: settings.goal.length > 0 ? boardOf(settings.link) : undefined };
    }
    const closedPath = (outline: Point[]): string => pathThrough(projection, [...outline, outline[0]]);
    goal.setAttribute('d', closedPath(cached.board?.goal ?? []));
    board.setAttribute('d', cached.board?.copies.map(closedPath).join('') ?? '');
  };
  return { paths: [board, goal], elements: [], update };
}
