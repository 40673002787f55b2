// Snapping a circle to touch its neighbors.
import { expect, test } from '@playwright/test';
import { snapCenter, snapRadius } from '../../www/controls/circles/snap.ts';

const circle = (x, y, radius) => ({ center: [x, y], radius });

function expectCircle(actual, x, y, radius) {
  expect([...actual.center, actual.radius]).toEqual([x, y, radius].map((value) => expect.closeTo(value, 10)));
}

test('a circle that is out of reach stays where it is', () => {
  const moved = circle(2.2, 0, 1);
  expect(snapCenter(moved, [circle(0, 0, 1)], 0.1)).toBe(moved);
  expect(snapRadius(moved, [circle(0, 0, 1)], 0.1)).toBe(moved);
});

test('a circle moves to touch one neighbor, or two, from outside or from within', () => {
  expectCircle(snapCenter(circle(1.23, 1.64, 1), [circle(0, 0, 1)], 0.1), 1.2, 1.6, 1);
  expectCircle(snapCenter(circle(0, 1.95, 1), [circle(0, 0, -3)], 0.1), 0, 2, 1);
  expectCircle(snapCenter(circle(0.03, 1.7, 1), [circle(-1, 0, 1), circle(1, 0, 1)], 0.1), 0, Math.sqrt(3), 1);
});

test('among three neighbors, a circle becomes the one that Descartes’ theorem gives', () => {
  const neighbors = [circle(0, 0, -1), circle(-0.5, 0, 0.5), circle(0.5, 0, 0.5)];
  expectCircle(snapCenter(circle(0.02, 0.65, 0.31), neighbors, 0.05), 0, 2 / 3, 1 / 3);
});

test('a radius snaps to the nearest neighbor, and keeps its sign', () => {
  expectCircle(snapRadius(circle(3, 0, 1.95), [circle(0, 0, 1), circle(6.02, 0, 1)], 0.1), 3, 0, 2);
  expectCircle(snapRadius(circle(0, 0, -2.95), [circle(2, 0, 1)], 0.1), 0, 0, -3);
});
