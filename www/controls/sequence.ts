// Controls for playing a sequence in place of random choices: its source, its alphabet and its word length.
import type { Settings } from '#core';
import { html, setText } from '../dom/build.ts';
import { formatAmount, formatCount } from '../dom/format.ts';
import { rememberLastGame } from '../viewer/last-game.ts';
import type { Model } from '../viewer/model.ts';
import { type Option, select, slider, TYPING_PAUSE_MS, textInput } from './inputs.ts';
import { row } from './row.ts';

/** Typed text that is too long for a link is played as a file of this name, after a number if it is not the first. */
export const TYPED_FILE_NAME = 'pasted.txt';

const DICE_OPTIONS: Option[] = [
  ['random', 'Fair and random'],
  ['cycle', 'A fixed cycle'],
  ['lcg', 'A poor generator'],
  ['logistic', 'The logistic map'],
  ['primes', 'Last digits of primes'],
  ['dna', 'Made-up DNA'],
];
const ALPHABET_OPTIONS: Option[] = [
  ['dna', 'DNA or RNA'],
  ['protein', 'Protein'],
  ['digits', 'Digits'],
  ['letters', 'A to Z'],
];

export function diceControl(model: Model): HTMLElement {
  const input = select(model, 'dice', {
    options: DICE_OPTIONS,
    otherLabel: 'Your sequence',
    read: ({ sequence, fields }) => (sequence ? fields.dice : 'random'),
  });
  return row(model, { keys: ['dice'], input, hint: 'What picks the corner for each jump' }, input);
}

/** Such as “genome.fa: 1,200 letters, and 3 skipped”. */
function describeSequence({ sequence, targetLabels }: Settings): string {
  if (!sequence?.hasLetters) return '';
  const { file, letters, skipped, isNumbers } = sequence;
  if (letters + skipped === 0) {
    const remedy = file?.endsWith(TYPED_FILE_NAME) ? 'Paste its text again' : `Open ${file}`;
    return `${remedy} to see this figure.`;
  }

  const prefix = file ? `${file}: ` : '';
  const length = isNumbers
    ? `${formatCount(letters, 'number')} in ${targetLabels.length} equal shares`
    : formatCount(letters, 'letter');
  const suffix = skipped > 0 ? `, and ${formatAmount(skipped)} skipped` : '';
  return prefix + length + suffix;
}

/** A text area for a sequence. `onText` is called whenever typing pauses, and `action` goes under the text. */
export function sequenceRow(model: Model, onText: (text: string) => void, action?: HTMLElement): HTMLElement {
  const input = html('textarea', {
    name: 'sequence',
    class: 'letters',
    part: 'input',
    placeholder: 'Type or paste, such as GATTACA',
    autocapitalize: 'off',
    spellcheck: 'false',
  });

  const gameBeforeLetters = rememberLastGame(model, ({ sequence }) => !sequence?.hasLetters);
  const submit = (): void => {
    if (input.value.trim()) onText(input.value);
    else if (model.settings.sequence?.hasLetters) model.edit(gameBeforeLetters() ?? { dice: 'random', n: '' });
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  input.addEventListener('input', () => {
    clearTimeout(timer);
    timer = setTimeout(submit, TYPING_PAUSE_MS);
  });
  model.signal.addEventListener('abort', () => clearTimeout(timer));

  const status = html('span', { class: 'aside chosen-file', role: 'status' });
  let previousSource: string | undefined;
  model.subscribe((cause) => {
    setText(status, describeSequence(model.settings));

    const { fields } = model.settings;
    const source = fields.sequence ?? fields.dice;
    const wasTypedHere = input.matches(':focus') && /^(sequence|dice)/.test(cause ?? '');
    if (source !== previousSource && !wasTypedHere) input.value = fields.sequence?.toUpperCase() ?? '';
    previousSource = source;
  });

  const secondLine = html('div', { class: 'under' }, status, action);
  return row(model, { keys: ['sequence'], input, hint: 'Each letter is one jump' }, input, secondLine);
}

export function sequenceControl(model: Model): HTMLElement {
  return sequenceRow(model, (text) => model.edit({ sequence: text }));
}

export function alphabetControl(model: Model): HTMLElement {
  const menu = select(model, 'alphabet', {
    options: ALPHABET_OPTIONS,
    otherLabel: 'Your own',
    read: ({ fields }) => fields.alphabet ?? 'dna',
  });
  menu.style.flexGrow = '2';

  const customField = textInput(model, 'alphabet', { defaultText: 'dna' });
  customField.setAttribute('aria-label', 'Your own alphabet: one letter for each corner');
  customField.title = 'Or type one letter for each corner, anticlockwise from the bottom left';

  const hint = 'The letter of each corner';
  const appliesTo = ({ sequence }: Settings): boolean => sequence?.hasLetters === true && !sequence.isNumbers;
  return row(model, { keys: ['alphabet'], input: menu, hint, appliesTo }, menu, customField);
}

/** The slider's left end turns word counting off. */
export function kmerControl(model: Model): HTMLElement {
  const input = textInput(model, 'kmer', { placeholder: 'off', isShort: true });
  const sliderInput = slider(model, {
    label: 'Word length slider',
    range: { min: 0, max: 12, step: 1 },
    read: ({ fields }) => Number(fields.kmer ?? 0),
    write: (length) => ({ kmer: length === 0 ? '' : `${length}` }),
  });
  const hint = 'Counts each word of this many letters (each k-mer) in a cell of its own';
  const appliesTo = ({ sequence, targetLabels }: Settings): boolean =>
    sequence !== undefined && (!sequence.hasLetters || targetLabels.length === 4);
  return row(model, { keys: ['kmer'], input, hint, appliesTo }, sliderInput, input);
}
