// The list of what a formula may hold. A click on an item types it.
import { button, html } from '../../dom/build.ts';

/** Items that end in `()` are functions. */
type Entry = [items: string, meaning: string];

const SIGNS = '+ - * / ^ ( ) , < >';

const NAMES: Entry[] = [
  ['z', 'the point, as a complex number'],
  ['x y', 'its two coordinates'],
  ['t k', 'the chosen corner, and its number'],
  ['s j', 'the last corner, and its number'],
  ['d', 'the distance from z to t'],
  ['r n', 'the ratio, and how many corners'],
  ['u v', 'random, from 0 to 1'],
  ['a b c', 'knobs: each gets a slider'],
  ['i pi phi', '√−1, π and the golden ratio'],
  ['w', 'the landing place, for “only if”'],
];

const FUNCTIONS: Entry[] = [
  ['abs() arg()', 'length and angle'],
  ['re() im()', 'the x and the y of a point'],
  ['conj()', 'its mirror image in the x axis'],
  ['sqrt()', 'a square root'],
  ['exp() log()', 'times exp(i*a) turns by a'],
  ['sin() cos() tan()', 'in radians, or as sin(30°)'],
  ['sinh() cosh() tanh()', 'their hyperbolic forms'],
  ['floor()', 'rounds down'],
  ['min() max()', 'the less or the greater of two'],
  ['mod()', 'a remainder: mod(k, 2)'],
  ['if()', 'if(x<0, this, otherwise that)'],
  ['and or not', 'join <, <=, >, >=, = and !='],
];

const KEYWORDS = ['and', 'or', 'not'];

/** Types an item at the caret. A function goes around the selection. */
function type(field: HTMLTextAreaElement, item: string): void {
  const { selectionStart, selectionEnd } = field;
  const isFunction = item.endsWith('()');
  const isKeyword = KEYWORDS.includes(item);
  // Two names in a row would be read as one word.
  const followsName = /[a-z]$/i.test(field.value.slice(0, selectionStart)) && /^[a-z]/.test(item);

  let text = isFunction ? `${item.slice(0, -1)}${field.value.slice(selectionStart, selectionEnd)})` : item;
  if (isKeyword) text = ` ${text} `;
  else if (followsName) text = `*${text}`;

  field.focus({ preventScroll: true });
  field.setRangeText(text, selectionStart, selectionEnd, 'end');
  if (isFunction) field.setSelectionRange(field.selectionEnd - 1, field.selectionEnd - 1);
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Creates buttons that type into whichever of some formula fields had the focus last. */
export class Vocabulary {
  #field: HTMLTextAreaElement | undefined;

  constructor(controls: HTMLElement[]) {
    const fields = controls.flatMap((control) => control.querySelector('textarea') ?? []);
    this.#field = fields[0];
    for (const field of fields) {
      field.addEventListener('focus', () => {
        this.#field = field;
      });
    }
  }

  /** The signs that a phone's keyboard hides on its other pages. */
  signs(): HTMLElement {
    return html('div', { class: 'formula-signs' }, ...this.#buttons(SIGNS));
  }

  lists(): HTMLElement {
    return html('div', {}, ...this.#list('Names', NAMES), ...this.#list('Functions', FUNCTIONS));
  }

  #list(title: string, entries: Entry[]): HTMLElement[] {
    const rows = entries.flatMap(([items, meaning]) => [
      html('dt', {}, ...this.#buttons(items)),
      html('dd', {}, meaning),
    ]);
    return [html('h2', { class: 'formula-heading' }, title), html('dl', { class: 'formula-words' }, ...rows)];
  }

  #buttons(items: string): HTMLElement[] {
    return items.split(' ').map((item) => {
      const element = button({}, () => this.#field && type(this.#field, item), item.replace('()', ''));
      // The field keeps the focus, and so a phone keeps its keyboard.
      element.addEventListener('mousedown', (event) => event.preventDefault());
      return element;
    });
  }
}
