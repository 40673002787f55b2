// Shows the fractal dimension, both computed from the rule and measured by box counting. It works only while visible.
import { type BoxCounts, countBoxes, type Settings } from '#core';
import { html, setText, svg } from '../dom/build.ts';
import { LatestTask } from '../dom/latest-task.ts';
import { describe, render } from '../picture/api.ts';
import type { Model } from '../viewer/model.ts';

/** The size of the picture in which boxes are counted, in pixels. */
const PICTURE_SIDE = 1024;
const DEBOUNCE_MS = 250;

/** The plot's layout, in the units of its `viewBox`. */
const PLOT = { viewBox: '0 0 200 120', axes: 'M28 4V96H194', right: 186, width: 150, bottom: 96, yScale: 4.4 };

/** A value, and a note on how it was found. */
interface Readout {
  element: HTMLElement;
  value: HTMLElement;
  note: HTMLElement;
}

interface DimensionView {
  fromRule: Readout;
  fromPicture: Readout;
  chart: SVGElement;
}

function createReadout(title: string): Readout {
  const value = html('strong');
  const note = html('span', { class: 'aside' });
  const element = html('p', {}, html('span', { class: 'aside' }, title), value, note);
  return { element, value, note };
}

/** A log-log plot of box count against box size. Smaller boxes are to the right, so the slope is the dimension. */
function plotBoxCounts({ logCounts, dimension, intercept }: BoxCounts): SVGElement[] {
  // Boxes of level k are 2^k pixels wide, and the logarithms are to base 2.
  const lastLevel = logCounts.length - 1;
  const xOf = (level: number): number => PLOT.right - (level / lastLevel) * PLOT.width;
  const yOf = (logCount: number): number => PLOT.bottom - Math.max(logCount, 0) * PLOT.yScale;
  const label = (x: number, y: number, anchor: string, text: string): SVGElement =>
    svg('text', { x, y, 'text-anchor': anchor }, text);

  const fittedLine = `M${xOf(0)} ${yOf(intercept)}L${xOf(lastLevel)} ${yOf(intercept - dimension * lastLevel)}`;
  const dots = logCounts.map((logCount, level) => svg('circle', { cx: xOf(level), cy: yOf(logCount), r: 2.4 }));
  const sizeLabels = [0, 4, 8].map((level) => label(xOf(level), 106, 'middle', `${2 ** level}`));
  const countLabels = ['1', '1k', '1M'].map((text, index) => label(24, yOf(10 * index) + 3, 'end', text));
  return [
    svg('path', { class: 'axes', d: PLOT.axes }),
    svg('path', { class: 'fit', d: fittedLine }),
    ...dots,
    ...sizeLabels,
    ...countLabels,
    label(111, 117, 'middle', 'box size in pixels'),
    label(34, 11, 'start', 'lit boxes'),
  ];
}

async function measure(view: DimensionView, { game, sequence, space }: Settings, signal: AbortSignal): Promise<void> {
  const { fromRule, fromPicture, chart } = view;

  const computed = sequence ? undefined : (await describe(game)).dimension;
  signal.throwIfAborted();
  if (computed) {
    setText(fromRule.value, `${computed.exact ? '' : '≤ '}${Number(computed.value.toFixed(5))}`);
    setText(fromRule.note, computed.exact ? 'exact' : 'copies may overlap');
  } else {
    setText(fromRule.value, '–');
    setText(fromRule.note, 'no formula applies');
  }

  const link = `${game}&count=16M${space ? '&shade=xray' : ''}`;
  const { counts } = await render(link, { width: PICTURE_SIDE, height: PICTURE_SIDE, signal });
  const boxCounts = countBoxes(counts);
  signal.throwIfAborted();
  setText(fromPicture.value, `≈ ${boxCounts.dimension.toFixed(2)}`);
  setText(fromPicture.note, space ? 'of its shadow, so at most 2' : 'by counting boxes');
  chart.replaceChildren(...plotBoxCounts(boxCounts));
}

export function dimensionControl(model: Model): HTMLElement {
  const fromRule = createReadout('From the rule');
  const fromPicture = createReadout('From the picture');
  const chartLabel = 'Lit boxes against box size, on logarithmic scales';
  const chart = svg('svg', { viewBox: PLOT.viewBox, role: 'img', 'aria-label': chartLabel });
  const readouts = html('div', { role: 'status' }, fromRule.element, fromPicture.element);
  const element = html('div', { class: 'dimension', part: 'control' }, readouts, chart);

  let isVisible = false;
  let measuredGame: string | undefined;
  const measuring = new LatestTask(model.signal);
  const update = (): void => {
    const { settings } = model;
    if (!isVisible || settings.game === measuredGame) return;
    measuredGame = settings.game;
    setText(fromRule.value, '…');
    setText(fromPicture.value, '…');

    const signal = measuring.start();
    setTimeout(() => {
      if (signal.aborted) return;
      // If the game cannot be played, the control that caused that already shows the error.
      measure({ fromRule, fromPicture, chart }, settings, signal).catch(() => {});
    }, DEBOUNCE_MS);
  };

  const observer = new IntersectionObserver((entries) => {
    isVisible = entries.at(-1)?.isIntersecting ?? false;
    update();
  });
  observer.observe(element);
  model.signal.addEventListener('abort', () => observer.disconnect());
  model.subscribe(update);
  return element;
}
