// Draws a game's circles on the stage, and finds places on them that are in view.
import type { Circle, Point, Settings } from '#core';
import { svg } from '../dom/build.ts';
import { pathLayer } from './overlay.ts';
import type { Projection } from './projection.ts';

/** A large circle has its label this far inside its rim, as a fraction of the view's half side. */
const LABEL_DEPTH = 0.42;
/** That of a circle whose disc is its outside. It is less, since such a circle often frames the view. */
const OUTER_LABEL_DEPTH = 0.15;
/** In stage sizes. A browser draws a larger arc inexactly. */
const MAX_DRAWN_RADIUS = 1e4;

export function circlesOf({ mobius }: Settings): Circle[] {
  return mobius?.circles ?? [];
}

/** The point at a distance from a circle's center, toward the middle of the view. */
function towardView({ center: [x, y], radius }: Circle, distance: number, projection: Projection): Point {
  const [middleX, middleY] = projection.stageToGame([0.5, 0.5]) ?? [x, y];
  const isCentered = Math.hypot(middleX - x, middleY - y) < Math.abs(radius) / 10;
  const angle = isCentered ? Math.PI / 4 : Math.atan2(middleY - y, middleX - x);
  return [x + distance * Math.cos(angle), y + distance * Math.sin(angle)];
}

/** The point of a circle that is most likely to be in view. */
export function rimPoint(circle: Circle, projection: Projection): Point {
  return towardView(circle, Math.abs(circle.radius), projection);
}

/** A point in a circle's disc: its center, unless that is likely to be out of view. */
export function labelPoint(circle: Circle, projection: Projection): Point {
  const { radius } = circle;
  const { halfSide } = projection;
  const distance = radius < 0 ? OUTER_LABEL_DEPTH * halfSide - radius : Math.max(radius - LABEL_DEPTH * halfSide, 0);
  return towardView(circle, distance, projection);
}

interface Outlines {
  element: SVGElement;
  /** One circle may be highlighted. */
  draw(circles: Circle[], highlighted: number | undefined): void;
}

export function circleOutlines(projection: Projection): Outlines {
  const plain = svg('path', { class: 'mirror-outline' });
  const strong = svg('path', { class: 'mirror-outline chosen' });
  return {
    element: pathLayer(plain, strong),
    draw(circles, highlighted) {
      const paths = circles.map((circle) => circlePath(circle, projection));
      plain.setAttribute('d', paths.filter((_, index) => index !== highlighted).join(''));
      strong.setAttribute('d', paths[highlighted ?? -1] ?? '');
    },
  };
}

/** The stage's coordinates are fractions of its sides, so a circle is an ellipse in them. */
function circlePath({ center, radius }: Circle, projection: Projection): string {
  const position = projection.gameToStage(center);
  const size = projection.viewport?.size;
  if (!position || !size) return '';

  const radiusPx = (Math.abs(radius) / (2 * projection.halfSide)) * Math.min(size.width, size.height);
  const radiusX = radiusPx / size.width;
  const radiusY = radiusPx / size.height;
  if (radiusX > MAX_DRAWN_RADIUS) return '';

  const [x, y] = position;
  const halfTo = (endX: number): string => `A${radiusX},${radiusY} 0 0 0 ${endX},${y}`;
  return `M${x + radiusX},${y}${halfTo(x - radiusX)}${halfTo(x + radiusX)}`;
}
