// The article's animated SVG figure. It shows the set of all places where the point can be, and how each jump maps
// that set to three half-size copies of itself (the Hutchinson operator).
import { button, html, setText, svg } from '../dom/build.ts';

type Point = [x: number, y: number];
type Triangle = Point[];

const VIEW_BOX = '0 0 108 95';
const CORNERS: Triangle = [
  [4, 91],
  [104, 91],
  [54, 4.4],
];
const CORNER_DOT_RADIUS = 1.3;
const MAX_JUMPS = 6;

const SHRINK_MS = 800;
/** Each copy starts to shrink when the one before has done this fraction of its animation. */
const STAGGER = 0.8;
const SHRINK_KEYFRAMES = [
  { scale: 1, opacity: 0 },
  { scale: 1, opacity: 0.8, offset: 0.15 },
  { scale: 0.5, opacity: 1 },
];
const AUTOPLAY_PAUSE_MS = 1500;
/** Autoplay starts when this fraction of the figure is in view. */
const AUTOPLAY_VISIBLE_FRACTION = 0.6;

const LABEL = 'A triangle shrinks into three half-size copies, again and again';
/** By the number of jumps. The last one stays for all later jumps. */
const CAPTIONS = [
  'Before any jump, the point could be anywhere in the triangle.',
  'One jump shrinks all of those places halfway toward a corner. None lands in the middle.',
  'The next jump shrinks that whole picture, hole and all.',
  'And so does the next. The point is always somewhere in the color, so it can never hit a hole.',
];

class ShrinkingFigure {
  readonly #prefersReducedMotion = matchMedia('(prefers-reduced-motion: reduce)').matches;
  /** The set before the latest jump. */
  readonly #previousSet = svg('path', { class: 'previous-set' });
  /** One copy of that set for each corner, toward which it shrinks. */
  readonly #copies = CORNERS.map(createCopy);
  readonly #jumpButton = button({}, () => this.#onClick());
  readonly #caption = html('figcaption', { 'aria-live': 'polite' });
  #jumps = 0;
  #wasClicked = false;

  constructor(container: Element) {
    const cornerDots = CORNERS.map(([cx, cy]) => svg('circle', { cx, cy, r: CORNER_DOT_RADIUS }));
    const attributes = { viewBox: VIEW_BOX, role: 'img', 'aria-label': LABEL };
    const picture = svg('svg', attributes, this.#previousSet, ...this.#copies, ...cornerDots);
    container.append(picture, this.#jumpButton, this.#caption);

    void this.#show(0);
    if (!this.#prefersReducedMotion) whenFirstVisible(container, () => void this.#autoplay());
  }

  #onClick(): void {
    this.#wasClicked = true;
    void this.#show(this.#jumps === MAX_JUMPS ? 0 : this.#jumps + 1);
  }

  /** Makes the jumps one after another, until the reader clicks the button. */
  async #autoplay(): Promise<void> {
    while (this.#jumps < MAX_JUMPS) {
      await new Promise((resolve) => setTimeout(resolve, AUTOPLAY_PAUSE_MS));
      if (this.#wasClicked) return;
      await this.#show(this.#jumps + 1);
    }
  }

  /** Resolves when the animation ends. */
  async #show(jumps: number): Promise<void> {
    this.#jumps = jumps;
    setText(this.#caption, CAPTIONS[Math.min(jumps, CAPTIONS.length - 1)] ?? '');
    setText(this.#jumpButton, jumps === MAX_JUMPS ? 'Start again' : 'Jump');

    const path = pathData(trianglesAfter(Math.max(jumps - 1, 0)));
    this.#previousSet.setAttribute('d', path);
    this.#previousSet.classList.toggle('faded', jumps > 0);

    const duration = this.#prefersReducedMotion ? 0 : SHRINK_MS;
    const animations = this.#copies.map((copy, index) => {
      copy.setAttribute('d', jumps > 0 ? path : '');
      const delay = index * duration * STAGGER;
      return copy.animate(SHRINK_KEYFRAMES, { duration, delay, easing: 'ease-in-out', fill: 'both' });
    });
    await Promise.all(animations.map(({ finished }) => finished));
  }
}

function createCopy([x, y]: Point, cornerIndex: number): SVGElement {
  const copy = svg('path', { class: `copy-${cornerIndex}` });
  copy.style.transformOrigin = `${x}px ${y}px`;
  return copy;
}

/** The triangles in which the point can be after this many jumps. */
function trianglesAfter(jumps: number): Triangle[] {
  if (jumps === 0) return [CORNERS];
  const previous = trianglesAfter(jumps - 1);
  return CORNERS.flatMap((corner) => previous.map((triangle) => shrinkToward(corner, triangle)));
}

function shrinkToward([cornerX, cornerY]: Point, triangle: Triangle): Triangle {
  return triangle.map(([x, y]) => [(x + cornerX) / 2, (y + cornerY) / 2]);
}

function pathData(triangles: Triangle[]): string {
  return triangles.map((triangle) => `M${triangle.join('L')}z`).join('');
}

function whenFirstVisible(element: Element, callback: () => void): void {
  const onIntersection = (entries: IntersectionObserverEntry[]): void => {
    if (!entries.at(-1)?.isIntersecting) return;
    observer.disconnect();
    callback();
  };
  const observer = new IntersectionObserver(onIntersection, { threshold: AUTOPLAY_VISIBLE_FRACTION });
  observer.observe(element);
}

for (const container of document.querySelectorAll('.shrinking')) new ShrinkingFigure(container);
