// Formulas to start from. Each shows one idea, and is short enough to change.
import { button, html } from '../../dom/build.ts';
import type { Model } from '../../viewer/model.ts';

const EXAMPLES: [label: string, link: string][] = [
  ['Fixed length', 'map=z+a*(t-z)/d&a=0.9'],
  ['Random ratio', 'map=z+(r+a*u)*(t-z)&a=0.1'],
  ['By distance', 'n=5&r=0.75&map=z+(r-a*d)*(t-z)&a=0.15'],
  ['Bent', 'map=(z+t)/2*exp(i*a*abs(z+t)^2)&a=0.22'],
  ['With memory', 'n=5&map=(z+t+a*s)/2.6&a=0.3+0.2i'],
  ['Short jumps only', 'n=6&allow=d<a&a=1.5'],
  ['A list', 'map=sqrt(z-c);-sqrt(z-c)&c=-0.4+0.6i'],
  ['In x and y', 'map=(sin(a*y)-cos(b*x),sin(c*x)-cos(2.1y))&a=1.4&b=-2.3&c=2.4'],
];

export function formulaExamples(model: Model): HTMLElement {
  const buttons = EXAMPLES.map(([label, link]) =>
    button({ class: 'chip' }, () => model.swapGame(link, 'example'), label),
  );
  const heading = html('h2', { class: 'formula-heading' }, 'Examples');
  return html('div', {}, heading, html('div', { class: 'formula-examples' }, ...buttons));
}
