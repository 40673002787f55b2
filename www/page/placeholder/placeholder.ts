// The corners and the rule, as far as they can be told without the core. The figure and its caption replace them.
import { html } from '../../dom/build.ts';

const PLAIN_RULE = 'Jump halfway to a random corner.';
const ANY_RULE = 'A point jumps, again and again, and a figure appears.';

/** Keys that change neither the rule nor where the corners are. */
const LOOK_KEYS = /^(utm_\w+|fbclid|gclid|palette|colors?|theme|bg|exposure|gamma|count|seed|speed|markers|dive)$/;
/** Keys that change the rule, but keep the corners. */
const RULE_KEYS = /^(r|turn|weights|rule|ban|when|forbid|odds|extra|hole|cutout|avoid)$/;
const MIN_CORNERS = 3;
const MAX_CORNERS = 64;

export function showPlaceholder(figure: HTMLElement, footer: HTMLElement): void {
  const query = new URLSearchParams(`${location.search}&${location.hash.slice(1)}`);
  const gameKeys = [...query.keys()].filter((key) => key !== 'n' && !LOOK_KEYS.test(key));
  const cornerCount = Number(query.get('n') ?? MIN_CORNERS);
  const isCountValid = Number.isInteger(cornerCount) && cornerCount >= MIN_CORNERS && cornerCount <= MAX_CORNERS;
  const hasCorners = isCountValid && gameKeys.every((key) => RULE_KEYS.test(key));

  const status = html('p', { class: 'aside', role: 'status' }, 'Loading…');
  figure.append(html('div', { class: 'placeholder' }, hasCorners && corners(cornerCount), status));
  footer.append(
    html('p', { class: 'placeholder-caption' }, hasCorners && gameKeys.length === 0 ? PLAIN_RULE : ANY_RULE),
  );
}

/** The numbered corners of a regular polygon, in its bounding box. docs/links.md gives their angles. */
function corners(count: number): HTMLElement {
  const angles = Array.from({ length: count }, (_, index) => Math.PI * ((2 * index - 1) / count - 1 / 2));
  const xs = fractionsOfRange(angles.map(Math.cos));
  const ys = fractionsOfRange(angles.map(Math.sin));

  const box = html('div', { class: 'placeholder-polygon' });
  box.style.setProperty('--aspect', `${xs.range / ys.range}`);
  for (const index of angles.keys()) {
    const corner = html('span', { class: 'placeholder-corner' }, `${index}`);
    corner.style.left = `${100 * (xs.fractions[index] ?? 0)}%`;
    corner.style.top = `${100 * (1 - (ys.fractions[index] ?? 0))}%`;
    box.append(corner);
  }
  return box;
}

function fractionsOfRange(values: number[]): { range: number; fractions: number[] } {
  const min = Math.min(...values);
  const range = Math.max(...values) - min;
  return { range, fractions: values.map((value) => (value - min) / range) };
}
