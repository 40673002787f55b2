// Controls for what stands in for the dice.
import type { Settings } from '#core';
import { html, setText } from '../dom/build.ts';
import { formatAmount, formatCount } from '../dom/format.ts';
import type { Model } from '../viewer/model.ts';
import { type Option, select, slider, TYPING_PAUSE_MS, textInput } from './inputs.ts';
import { row } from './row.ts';

const DICE: Option[] = [
  ['random', 'Fair and random'],
  ['cycle', 'A fixed cycle'],
  ['lcg', 'A poor generator'],
  ['logistic', 'The logistic map'],
  ['primes', 'Last digits of primes'],
];
const ALPHABETS: Option[] = [
  ['dna', 'DNA or RNA'],
  ['protein', 'Protein'],
  ['digits', 'Digits'],
  ['letters', 'A to Z'],
];

export function dice(model: Model): HTMLElement {
  const read = ({ sequence, fields }: Settings) => (sequence ? fields.dice : 'random');
  const input = select(model, 'dice', DICE, 'Your sequence', read);
  const appliesTo = ({ julia }: Settings): boolean => !julia;
  return row(model, { keys: ['dice'], input, hint: 'What picks the corner for each jump', appliesTo }, input);
}

function summary({ sequence, marks }: Settings): string {
  if (!sequence?.hasLetters) return '';
  const { file, letters, skipped, isNumbers } = sequence;
  if (letters + skipped === 0) return `Open ${file} to see this figure.`;
  const all = isNumbers
    ? `${formatCount(letters, 'number')} in ${marks.length} equal shares`
    : formatCount(letters, 'letter');
  return `${file ? `${file}: ` : ''}${all}${skipped ? `, and ${formatAmount(skipped)} skipped` : ''}`;
}

/** `take` is given the text whenever typing pauses. */
export function lettersRow(model: Model, take: (text: string) => void, beside?: HTMLElement): HTMLElement {
  const input = html('textarea', {
    name: 'sequence',
    class: 'letters',
    part: 'input',
    placeholder: 'Type or paste, such as GATTACA',
    autocapitalize: 'off',
    spellcheck: 'false',
  });
  let pause: ReturnType<typeof setTimeout> | undefined;
  input.addEventListener('input', () => {
    clearTimeout(pause);
    pause = setTimeout(() => {
      if (input.value.trim()) take(input.value);
      else if (model.settings.sequence?.hasLetters) model.edit({ dice: 'random' });
    }, TYPING_PAUSE_MS);
  });
  const said = html('span', { class: 'aside chosen-file', role: 'status' });
  let shown: string | undefined;
  model.subscribe((cause) => {
    const { sequence: letters, dice } = model.settings.fields;
    setText(said, summary(model.settings));
    const isOwnEdit = input.matches(':focus') && /^(sequence|dice)/.test(cause ?? '');
    if (shown !== (letters ?? dice) && !isOwnEdit) input.value = letters?.toUpperCase() ?? '';
    shown = letters ?? dice;
  });
  const under = html('div', { class: 'under' }, said, beside);
  return row(model, { keys: ['sequence'], input, hint: 'Each letter is one jump' }, input, under);
}

export function sequence(model: Model): HTMLElement {
  return lettersRow(model, (text) => model.edit({ sequence: text }));
}

export function alphabet(model: Model): HTMLElement {
  const input = select(model, 'alphabet', ALPHABETS, 'Your own', ({ fields }) => fields.alphabet ?? 'dna');
  const own = textInput(model, 'alphabet', { fallback: 'dna' });
  own.setAttribute('aria-label', 'Your own alphabet: one letter for each corner');
  own.title = 'Or type one letter for each corner, anticlockwise from the bottom left';
  const appliesTo = ({ sequence }: Settings): boolean => sequence?.hasLetters === true && !sequence.isNumbers;
  input.style.flexGrow = '2';
  return row(model, { keys: ['alphabet'], input, hint: 'The letter of each corner', appliesTo }, input, own);
}

/** The slider's left end is off. */
export function kmer(model: Model): HTMLElement {
  const input = textInput(model, 'kmer', { placeholder: 'off', isShort: true });
  const range = slider(model, {
    label: 'Word length slider',
    range: [0, 12, 1],
    read: ({ fields }) => Number(fields.kmer ?? 0),
    write: (length) => ({ kmer: length ? `${length}` : '' }),
  });
  const hint = 'Counts each word of this many letters (each k-mer) in a cell of its own';
  const appliesTo = ({ sequence, marks }: Settings): boolean =>
    sequence !== undefined && (!sequence.hasLetters || marks.length === 4);
  return row(model, { keys: ['kmer'], input, hint, appliesTo }, range, input);
}
