// The article's key idea as a moving picture: a jump shrinks the whole triangle into one of three copies.
import { button, html, setText, svg } from '../dom/build.ts';

type Spot = [x: number, y: number];

const CORNERS: Spot[] = [
  [4, 91],
  [104, 91],
  [54, 4.4],
];
const DEEPEST = 6;
const SHRINK_MS = 800;
const CAPTIONS = [
  'Before any jump, the point could be anywhere in the triangle.',
  'One jump shrinks all of those places halfway toward a corner. None lands in the middle.',
  'The next jump shrinks that whole picture, hole and all.',
  'And so does the next. The point is always somewhere in the color, so it can never hit a hole.',
];

/** The places where the point can be after this many jumps. */
function places(jumps: number): Spot[][] {
  if (jumps === 0) return [CORNERS];
  const before = places(jumps - 1);
  return CORNERS.flatMap(([cx, cy]) =>
    before.map((triangle) => triangle.map(([x, y]): Spot => [(x + cx) / 2, (y + cy) / 2])),
  );
}

const outline = (jumps: number): string =>
  places(jumps)
    .map((triangle) => `M${triangle.join('L')}z`)
    .join('');

function addShrinking(figure: Element): void {
  const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
  const ghost = svg('path', { class: 'before', d: outline(0) });
  const copies = CORNERS.map(([x, y], at) => {
    const copy = svg('path', { class: `copy copy-${at}` });
    copy.style.transformOrigin = `${x}px ${y}px`;
    return copy;
  });
  const marks = CORNERS.map(([cx, cy]) => svg('circle', { cx, cy, r: 1.3 }));
  const caption = html('figcaption', { 'aria-live': 'polite' });
  let jumps = 0;
  let isAutomatic = !isCalm;

  const show = async (next: number): Promise<void> => {
    jumps = next;
    setText(caption, CAPTIONS[Math.min(jumps, CAPTIONS.length - 1)] ?? '');
    setText(again, jumps === DEEPEST ? 'Start again' : 'Jump');
    const shape = outline(Math.max(jumps - 1, 0));
    ghost.setAttribute('d', shape);
    ghost.classList.toggle('left-behind', jumps > 0);
    const moves = copies.map((copy, at) => {
      copy.setAttribute('d', jumps ? shape : '');
      const keyframes = [
        { scale: 1, opacity: 0 },
        { scale: 1, opacity: 0.8, offset: 0.15 },
        { scale: 0.5, opacity: 1 },
      ];
      const duration = isCalm ? 0 : SHRINK_MS;
      return copy.animate(keyframes, { duration, delay: at * duration * 0.8, easing: 'ease-in-out', fill: 'both' })
        .finished;
    });
    await Promise.all(moves);
  };
  const again = button({}, () => {
    isAutomatic = false;
    void show(jumps === DEEPEST ? 0 : jumps + 1);
  });
  const label = 'A triangle shrinks into three half-size copies, again and again';
  figure.append(
    svg('svg', { viewBox: '0 0 108 95', role: 'img', 'aria-label': label }, ghost, ...copies, ...marks),
    again,
    caption,
  );
  void show(0);

  const sight = new IntersectionObserver(
    async (entries) => {
      if (!entries.at(-1)?.isIntersecting) return;
      sight.disconnect();
      while (jumps < DEEPEST) {
        await new Promise((later) => setTimeout(later, 1500));
        if (!isAutomatic) return;
        await show(jumps + 1);
      }
    },
    { threshold: 0.6 },
  );
  sight.observe(figure);
}

for (const figure of document.querySelectorAll('.shrinking')) addShrinking(figure);
