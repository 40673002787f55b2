// Outlines each hole on the figure, with one handle that moves it and one that resizes it.
import type { Hole, Point } from '#core';
import { html, setChildCount, svg } from '../dom/build.ts';
import { roundToDigits } from '../dom/format.ts';
import { type DragContext, makeDraggable } from '../viewer/draggable.ts';
import { pathLayer, pathThrough, placeAt } from '../viewer/overlay.ts';
import type { Viewer } from '../viewer/viewer.ts';

/** The significant digits of the numbers that the controls write for a hole. */
export const HOLE_DIGITS = 3;
const CIRCLE_SEGMENTS = 64;
const HANDLES_PER_HOLE = 2;

interface HandleOptions {
  isShown(): boolean;
  onChange(hole: number, disc: Hole): void;
}

/** `turns` is the angle, where 1 is a full turn. */
export function pointOnRim({ center: [x, y], radius }: Hole, turns: number): Point {
  const angle = 2 * Math.PI * turns;
  return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
}

function circlePoints(disc: Hole): Point[] {
  return Array.from({ length: CIRCLE_SEGMENTS + 1 }, (_, index) => pointOnRim(disc, index / CIRCLE_SEGMENTS));
}

/** The handles are in the order of the holes: first a hole's center, and then its rim. */
function roleOfHandle(index: number): { hole: number; isRim: boolean } {
  return { hole: Math.floor(index / HANDLES_PER_HOLE), isRim: index % HANDLES_PER_HOLE === 1 };
}

export function addHoleHandles(viewer: DragContext & Pick<Viewer, 'updates'>, options: HandleOptions): void {
  const { model, projection } = viewer;
  const holes = (): Hole[] => model.settings.holes;

  const pointOfHandle = (index: number): Point | undefined => {
    const { hole, isRim } = roleOfHandle(index);
    const disc = holes()[hole];
    if (!disc) return undefined;
    return isRim ? pointOnRim(disc, 0) : disc.center;
  };

  const createHandle = (index: number): HTMLElement => {
    const { hole, isRim } = roleOfHandle(index);
    const handle = html('button', {
      type: 'button',
      class: isRim ? 'handle corner' : 'handle corner middle',
      'aria-label': `${isRim ? 'Rim' : 'Middle'} of hole ${hole + 1}. Arrow keys move it.`,
    });
    const moveTo = (point: Point): void => {
      const { center, radius } = holes()[hole] ?? { center: [0, 0], radius: 1 };
      if (isRim) {
        const distance = roundToDigits(Math.hypot(point[0] - center[0], point[1] - center[1]), HOLE_DIGITS);
        options.onChange(hole, { center, radius: distance || radius });
      } else {
        options.onChange(hole, { center: point, radius });
      }
    };
    makeDraggable(viewer, handle, { point: () => pointOfHandle(index), moveTo });
    return handle;
  };

  const outline = svg('path', { class: 'jump' });
  const handleBox = html('div');
  const layer = html('div', { class: 'layer' }, pathLayer(outline), handleBox);
  viewer.stage.append(layer);

  viewer.updates.subscribe(() => {
    layer.hidden = holes().length === 0 || !options.isShown();
    if (layer.hidden) return;

    const handles = setChildCount(handleBox, HANDLES_PER_HOLE * holes().length, createHandle);
    for (const [index, handle] of handles.entries()) placeAt(projection, handle, pointOfHandle(index));
    const circles = holes().map((disc) => pathThrough(projection, circlePoints(disc)));
    outline.setAttribute('d', circles.join(''));
  });
}
