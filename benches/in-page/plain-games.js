// Each kind of game as a plain JavaScript loop, with its numbers written in. Runs in the page.
//
// `play(walker, picture, points)` makes that many jumps. Each game has a loop of its own, so that the JIT compiler
// optimizes it alone. A jump that is not allowed is drawn again. Destructuring `walker` would halve the speed.
import { plot, polygon } from './plain-shared.js';

const TRIANGLE = polygon(3);
const SQUARE = polygon(4);
const PENTAGON = polygon(5);
const HEXAGON = polygon(6);
const PYRAMID = {
  xs: Float64Array.of(0, -1, 1, 0.2),
  ys: Float64Array.of(1, -0.6, -0.7, -0.3),
  zs: Float64Array.of(0, -0.5, -0.5, 1),
};
/** The outline of `preset=stencil`. */
const STAR = {
  xs: Float64Array.of(0, -0.09, -0.38, -0.15, -0.24, 0, 0.24, 0.15, 0.38, 0.09),
  ys: Float64Array.of(0.4, 0.12, 0.12, -0.05, -0.32, -0.15, -0.32, -0.05, 0.12, 0.12),
};

function playHexagon(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  for (let point = 0; point < points; point++) {
    const vertex = Math.floor(Math.random() * 6);
    x = (x + HEXAGON.xs[vertex]) / 2;
    y = (y + HEXAGON.ys[vertex]) / 2;
    plot(picture, x, y);
  }
  walker.set([x, y]);
}

function playRule(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  let lastVertex = walker[2] | 0;
  for (let point = 0; point < points; ) {
    const vertex = Math.floor(Math.random() * 5);
    if (vertex === lastVertex) continue;
    lastVertex = vertex;
    x = (x + PENTAGON.xs[vertex]) / 2;
    y = (y + PENTAGON.ys[vertex]) / 2;
    plot(picture, x, y);
    point++;
  }
  walker.set([x, y, lastVertex]);
}

function playFern(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  for (let point = 0; point < points; point++) {
    const draw = Math.random();
    const oldX = x;
    if (draw < 0.85) {
      x = 0.85 * oldX + 0.04 * y;
      y = -0.04 * oldX + 0.85 * y + 1.6;
    } else if (draw < 0.92) {
      x = 0.2 * oldX - 0.26 * y;
      y = 0.23 * oldX + 0.22 * y + 1.6;
    } else if (draw < 0.99) {
      x = -0.15 * oldX + 0.28 * y;
      y = 0.26 * oldX + 0.24 * y + 0.44;
    } else {
      x = 0;
      y *= 0.16;
    }
    plot(picture, x, y);
  }
  walker.set([x, y]);
}

function playPyramid(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  let z = walker[2];
  for (let point = 0; point < points; point++) {
    const vertex = Math.floor(Math.random() * 4);
    x = (x + PYRAMID.xs[vertex]) / 2;
    y = (y + PYRAMID.ys[vertex]) / 2;
    z = (z + PYRAMID.zs[vertex]) / 2;
    plot(picture, x, y);
  }
  walker.set([x, y, z]);
}

/** Each call takes one ratio of the sweep. */
function playSweep(walker, picture, points) {
  const ratio = 0.5 + 0.2 * Math.random();
  let x = walker[0];
  let y = walker[1];
  for (let point = 0; point < points; point++) {
    const vertex = Math.floor(Math.random() * 3);
    x += (TRIANGLE.xs[vertex] - x) * ratio;
    y += (TRIANGLE.ys[vertex] - y) * ratio;
    plot(picture, x, y);
  }
  walker.set([x, y]);
}

function playJulia(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  for (let point = 0; point < points; point++) {
    const re = x + 0.123;
    const im = y - 0.745;
    const modulus = Math.sqrt(re * re + im * im);
    const sign = Math.random() < 0.5 ? 1 : -1;
    x = sign * Math.sqrt((modulus + re) / 2);
    y = sign * Math.sign(im) * Math.sqrt((modulus - re) / 2);
    plot(picture, x, y);
  }
  walker.set([x, y]);
}

function playHole(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  for (let point = 0; point < points; ) {
    const vertex = Math.floor(Math.random() * 5);
    const nextX = (x + PENTAGON.xs[vertex]) / 2;
    const nextY = (y + PENTAGON.ys[vertex]) / 2;
    if (nextX * nextX + nextY * nextY < 0.2 * 0.2) continue;
    x = nextX;
    y = nextY;
    plot(picture, x, y);
    point++;
  }
  walker.set([x, y]);
}

function playHoleWithRule(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  let lastVertex = walker[2] | 0;
  for (let point = 0; point < points; ) {
    const vertex = Math.floor(Math.random() * 5);
    if (vertex === lastVertex) continue;
    const nextX = (x + PENTAGON.xs[vertex]) / 2;
    const nextY = (y + PENTAGON.ys[vertex]) / 2;
    if (nextX * nextX + nextY * nextY < 0.2 * 0.2) continue;
    lastVertex = vertex;
    x = nextX;
    y = nextY;
    plot(picture, x, y);
    point++;
  }
  walker.set([x, y, lastVertex]);
}

function isInSmallHole(dx, dy) {
  return dx * dx + dy * dy < 0.17 * 0.17;
}

function playFourHoles(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  for (let point = 0; point < points; ) {
    const vertex = Math.floor(Math.random() * 4);
    const nextX = (x + SQUARE.xs[vertex]) / 2;
    const nextY = (y + SQUARE.ys[vertex]) / 2;
    if (isInSmallHole(nextX - 0.3, nextY) || isInSmallHole(nextX + 0.3, nextY)) continue;
    if (isInSmallHole(nextX, nextY - 0.3) || isInSmallHole(nextX, nextY + 0.3)) continue;
    x = nextX;
    y = nextY;
    plot(picture, x, y);
    point++;
  }
  walker.set([x, y]);
}

/** The even-odd rule. */
function isInStar(x, y) {
  const { xs, ys } = STAR;
  let isInside = false;
  for (let to = 0, from = xs.length - 1; to < xs.length; from = to++) {
    if (ys[from] > y === ys[to] > y) continue;
    if (x < xs[from] + ((xs[to] - xs[from]) * (y - ys[from])) / (ys[to] - ys[from])) isInside = !isInside;
  }
  return isInside;
}

function playCutout(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  for (let point = 0; point < points; ) {
    const vertex = Math.floor(Math.random() * 4);
    const nextX = (x + SQUARE.xs[vertex]) / 2;
    const nextY = (y + SQUARE.ys[vertex]) / 2;
    if (isInStar(nextX, nextY)) continue;
    x = nextX;
    y = nextY;
    plot(picture, x, y);
    point++;
  }
  walker.set([x, y]);
}

function squaredDistanceToHexagonVertex(vertex, x, y) {
  const dx = x - HEXAGON.xs[vertex];
  const dy = y - HEXAGON.ys[vertex];
  return dx * dx + dy * dy;
}

function playAvoid(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  for (let point = 0; point < points; ) {
    const vertex = Math.floor(Math.random() * 6);
    const distance = squaredDistanceToHexagonVertex(vertex, x, y);
    let nearerVertices = 0;
    for (let other = 0; other < 6; other++) nearerVertices += squaredDistanceToHexagonVertex(other, x, y) < distance;
    if (nearerVertices === 1) continue;
    x = (x + HEXAGON.xs[vertex]) / 2;
    y = (y + HEXAGON.ys[vertex]) / 2;
    plot(picture, x, y);
    point++;
  }
  walker.set([x, y]);
}

function playSequence(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  let state = walker[2] | 0;
  for (let point = 0; point < points; point++) {
    state = (Math.imul(state, 5) + 1) | 0;
    x = (x + SQUARE.xs[state >>> 30]) / 2;
    y = (y + SQUARE.ys[state >>> 30]) / 2;
    plot(picture, x, y);
  }
  walker.set([x, y, state]);
}

/** By the kind of game. `count` is for `render`, which then takes about half a second on one worker. */
export const PLAIN_GAMES = {
  'a polygon': { link: 'n=6', count: 4e8, play: playHexagon },
  'a rule': { link: 'n=5&rule=no-repeat', count: 4e8, play: playRule },
  maps: { link: 'preset=fern', count: 4e8, play: playFern },
  'an X-ray in space': {
    link: 'points=0,1,0;-1,-0.6,-0.5;1,-0.7,-0.5;0.2,-0.3,1&camera=0,0&shade=xray',
    count: 4e8,
    play: playPyramid,
  },
  'a sweep': { link: 'preset=comet-trails', count: 1e8, play: playSweep },
  'a Julia set': { link: 'preset=julia', count: 1e8, play: playJulia },
  'a hole': { link: 'n=5&hole=0,0,0.2', count: 1e8, play: playHole },
  'a hole with a rule': { link: 'n=5&hole=0,0,0.2&rule=no-repeat', count: 1e8, play: playHoleWithRule },
  'four holes': { link: 'preset=four-holes', count: 1e8, play: playFourHoles },
  'a cutout': { link: 'preset=stencil', count: 1e8, play: playCutout },
  avoid: { link: 'preset=ice-crystal', count: 5e7, play: playAvoid },
  'a sequence': { link: 'n=4&dice=lcg', count: 5e7, play: playSequence },
};
