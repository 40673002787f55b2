// The fractal dimension, from the rule and from the picture. It is measured only while it is in sight.
import { countBoxes } from '#core';
import { html, setText, svg } from '../dom/build.ts';
import { describe, render } from '../picture/api.ts';
import type { Model } from '../viewer/model.ts';

const SIDE = 1024;
const SETTLING_MS = 250;

type Boxes = ReturnType<typeof countBoxes>;

/** Finer boxes are to the right, so the slope is the dimension. */
function plot({ heights, dimension, intercept }: Boxes): SVGElement[] {
  const last = heights.length - 1;
  const x = (level: number): number => 186 - (level / last) * 150;
  const y = (height: number): number => 96 - Math.max(height, 0) * 4.4;
  const label = (left: number, top: number, anchor: string, text: string): SVGElement =>
    svg('text', { x: left, y: top, 'text-anchor': anchor }, text);
  return [
    svg('path', { class: 'axes', d: 'M28 4V96H194' }),
    svg('path', { class: 'fit', d: `M${x(0)} ${y(intercept)}L${x(last)} ${y(intercept - dimension * last)}` }),
    ...heights.map((height, level) => svg('circle', { cx: x(level), cy: y(height), r: 2.4 })),
    ...[0, 4, 8].map((level) => label(x(level), 106, 'middle', `${2 ** level}`)),
    ...['1', '1k', '1M'].map((text, index) => label(24, y(10 * index) + 3, 'end', text)),
    label(111, 117, 'middle', 'box size in pixels'),
    label(34, 11, 'start', 'lit boxes'),
  ];
}

export function dimension(model: Model): HTMLElement {
  const figure = (name: string) => {
    const [value, note] = [html('strong'), html('span', { class: 'aside' })];
    return { value, note, element: html('p', {}, html('span', { class: 'aside' }, name), value, note) };
  };
  const [rule, picture] = [figure('From the rule'), figure('From the picture')];
  const chart = svg('svg', {
    viewBox: '0 0 200 120',
    role: 'img',
    'aria-label': 'Lit boxes against box size, on logarithmic scales',
  });
  const element = html(
    'div',
    { class: 'dimension', part: 'control' },
    html('div', { role: 'status' }, rule.element, picture.element),
    chart,
  );

  const measure = async (game: string, signal: AbortSignal): Promise<void> => {
    const { sequence, space } = model.settings;
    const known = sequence ? undefined : (await describe(game)).dimension;
    signal.throwIfAborted();
    setText(rule.value, known ? `${known.exact ? '' : '≤ '}${Number(known.value.toFixed(5))}` : '–');
    setText(rule.note, known ? (known.exact ? 'exact' : 'copies may overlap') : 'no formula applies');
    const link = `${game}&count=16M${space ? '&shade=xray' : ''}`;
    const boxes = countBoxes((await render(link, { width: SIDE, height: SIDE, signal })).counts);
    signal.throwIfAborted();
    setText(picture.value, `≈ ${boxes.dimension.toFixed(2)}`);
    setText(picture.note, space ? 'of its shadow, so at most 2' : 'by counting boxes');
    chart.replaceChildren(...plot(boxes));
  };

  let [isInSight, measured, job] = [false, undefined as string | undefined, new AbortController()];
  const update = (): void => {
    const { game } = model.settings;
    if (!isInSight || game === measured) return;
    measured = game;
    job.abort();
    job = new AbortController();
    const { signal } = job;
    for (const { value } of [rule, picture]) setText(value, '…');
    // A game that cannot be played has its message beside its cause already.
    setTimeout(() => signal.aborted || measure(game, signal).catch(() => {}), SETTLING_MS);
  };
  const sight = new IntersectionObserver((entries) => {
    isInSight = entries.at(-1)?.isIntersecting ?? false;
    update();
  });
  sight.observe(element);
  model.signal.addEventListener('abort', () => {
    sight.disconnect();
    job.abort();
  });
  model.subscribe(update);
  return element;
}
