// Formulas as plain JavaScript loops, written out in real arithmetic. They have the form of those in plain-games.js.
import { plot, polygon } from './plain-shared.js';

const TRIANGLE = polygon(3);
const PENTAGON = polygon(5);

function playFixedLength(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  for (let point = 0; point < points; point++) {
    const vertex = Math.floor(Math.random() * 3);
    const dx = TRIANGLE.xs[vertex] - x;
    const dy = TRIANGLE.ys[vertex] - y;
    const ratio = 0.9 / Math.sqrt(dx * dx + dy * dy);
    x += ratio * dx;
    y += ratio * dy;
    plot(picture, x, y);
  }
  walker.set([x, y]);
}

function playMoebius(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  for (let point = 0; point < points; point++) {
    const vertex = Math.floor(Math.random() * 5);
    const tx = 0.7 * PENTAGON.xs[vertex];
    const ty = 0.7 * PENTAGON.ys[vertex];
    const belowX = 1 + tx * x + ty * y;
    const belowY = tx * y - ty * x;
    const scale = 0.9 / (belowX * belowX + belowY * belowY);
    const aboveX = x + tx;
    const aboveY = y + ty;
    x = (aboveX * belowX + aboveY * belowY) * scale;
    y = (aboveY * belowX - aboveX * belowY) * scale;
    plot(picture, x, y);
  }
  walker.set([x, y]);
}

/** It makes no random choice. */
function playIcon(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  for (let point = 0; point < points; point++) {
    const x2 = x * x - y * y;
    const y2 = 2 * x * y;
    const x4 = x2 * x2 - y2 * y2;
    const y4 = 2 * x2 * y2;
    const x5 = x4 * x - y4 * y;
    const y5 = x4 * y + y4 * x;
    const factor = 5 * (x * x + y * y) + 1.5 * (x5 * x - y5 * y) - 2.7;
    x = factor * x + x5;
    y = factor * y - y5;
    plot(picture, x, y);
  }
  walker.set([x, y]);
}

function playCondition(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  for (let point = 0; point < points; ) {
    const vertex = Math.floor(Math.random() * 5);
    const dx = PENTAGON.xs[vertex] - x;
    const dy = PENTAGON.ys[vertex] - y;
    if (Math.sqrt(dx * dx + dy * dy) >= 1.5) continue;
    x += dx / 2;
    y += dy / 2;
    plot(picture, x, y);
    point++;
  }
  walker.set([x, y]);
}

function playSine(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  for (let point = 0; point < points; point++) {
    const vertex = Math.floor(Math.random() * 5);
    const dx = PENTAGON.xs[vertex] - x;
    const dy = PENTAGON.ys[vertex] - y;
    const ratio = 0.5 + 0.15 * Math.sin(3 * Math.sqrt(dx * dx + dy * dy));
    x += ratio * dx;
    y += ratio * dy;
    plot(picture, x, y);
  }
  walker.set([x, y]);
}

function playExponential(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  for (let point = 0; point < points; point++) {
    const vertex = Math.floor(Math.random() * 5);
    const dx = PENTAGON.xs[vertex] - x;
    const dy = PENTAGON.ys[vertex] - y;
    const ratio = Math.exp(-0.4 * Math.sqrt(dx * dx + dy * dy));
    x += ratio * dx;
    y += ratio * dy;
    plot(picture, x, y);
  }
  walker.set([x, y]);
}

function playLogarithm(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  for (let point = 0; point < points; point++) {
    const vertex = Math.floor(Math.random() * 5);
    const dx = PENTAGON.xs[vertex] - x;
    const dy = PENTAGON.ys[vertex] - y;
    const ratio = 0.5 * Math.log(2 + Math.sqrt(dx * dx + dy * dy));
    x += ratio * dx;
    y += ratio * dy;
    plot(picture, x, y);
  }
  walker.set([x, y]);
}

function playFourSines(walker, picture, points) {
  let x = walker[0];
  let y = walker[1];
  for (let point = 0; point < points; point++) {
    const nextX = Math.sin(1.4 * y) - Math.cos(-2.3 * x);
    y = Math.sin(2.4 * x) - Math.cos(-2.1 * y);
    x = nextX;
    plot(picture, x, y);
  }
  walker.set([x, y]);
}

const COUNT = 1e8;

export const PLAIN_FORMULAS = {
  'arithmetic: a fixed length': { link: 'map=z+0.9(t-z)/d', count: COUNT, play: playFixedLength },
  'arithmetic: Möbius maps': { link: 'n=5&map=0.9(z+0.7t)/(1+0.7conj(t)*z)', count: COUNT, play: playMoebius },
  'arithmetic: an icon': { link: 'map=(5abs(z)^2+1.5re(z^6)-2.7)*z+conj(z)^5', count: COUNT, play: playIcon },
  'arithmetic: a condition': { link: 'n=5&allow=d<1.5', count: COUNT, play: playCondition },
  'a sine': { link: 'n=5&map=z+(0.5+0.15sin(3d))*(t-z)', count: COUNT, play: playSine },
  'an exponential': { link: 'n=5&map=z+exp(-0.4d)*(t-z)', count: COUNT, play: playExponential },
  'a logarithm': { link: 'n=5&map=z+0.5log(2+d)*(t-z)', count: COUNT, play: playLogarithm },
  'four sines': { link: 'map=(sin(1.4y)-cos(-2.3x),sin(2.4x)-cos(-2.1y))', count: COUNT, play: playFourSines },
};
