// Rules about what may follow what: the grid of odds, forbidden runs, and avoiding by distance.
import type { Settings } from '#core';
import { button, html, setChildCount, setText } from '../dom/build.ts';
import { iconButton } from '../dom/icons.ts';
import type { Model } from '../viewer/model.ts';
import { textInput, toggle } from './inputs.ts';
import { hasRule, row } from './row.ts';

/** More than this are too many to click, and are typed. */
const MOST_IN_GRID = 10;
/** What a click turns each value into. Any other becomes 0. */
const NEXT_ODDS: Record<number, number> = { 0: 3, 3: 1 };
const LONGEST_RUN = 6;

export function odds(model: Model): HTMLElement {
  const count = (): number => model.settings.names.length;
  const table = (): number[][] => {
    const { odds } = model.settings.rule;
    return odds.length ? odds : Array.from({ length: count() }, () => Array<number>(count()).fill(1));
  };
  const cycle = (last: number, next: number): void =>
    model.edit({
      odds: table()
        .map((line, at) => (at === last ? line.with(next, NEXT_ODDS[line[next] ?? 1] ?? 0) : line))
        .join(';'),
    });
  const [grid, input] = [
    html('div', { class: 'odds' }),
    textInput(model, 'odds', { placeholder: 'a row for each last choice' }),
  ];
  input.setAttribute('aria-label', 'The table of odds');
  const legend = html(
    'span',
    { class: 'aside' },
    'Down: the last choice. Across: the next. Click to forbid it, and again to favor it.',
  );

  let side = 0;
  model.subscribe(() => {
    const [{ names }, values] = [model.settings, table()];
    input.hidden = count() <= MOST_IN_GRID && !model.errorFor(['odds']);
    for (const element of [grid, legend]) element.hidden = count() > MOST_IN_GRID;
    if (grid.hidden) return;
    if (side !== count() + 1) grid.replaceChildren();
    side = count() + 1;
    grid.style.setProperty('--side', `${side}`);
    const place = (at: number): [number, number] => [Math.floor(at / side) - 1, (at % side) - 1];
    const make = (at: number): HTMLElement =>
      place(at).includes(-1)
        ? html('span', {}, at ? `${Math.max(...place(at))}` : '')
        : button({ part: 'button' }, () => cycle(...place(at)));
    setChildCount(grid, side * side, make).forEach((cell, at) => {
      const [last, next] = place(at);
      const value = values[last]?.[next];
      if (value === undefined) return;
      setText(cell, value === 1 ? '' : value ? `${Number(value.toPrecision(2))}×` : '✕');
      cell.className = value === 1 ? '' : value ? 'weighed' : 'barred';
      const meaning = value === 1 ? 'as usual' : value ? `${value} times as likely` : 'never';
      cell.setAttribute('aria-label', `After ${names[last]}, ${names[next]}: ${meaning}`);
    });
  });
  return row(model, { keys: ['odds'], isWide: true, appliesTo: hasRule }, legend, grid, input);
}

/** A run is spelled by clicking its choices, oldest first. */
export function forbid(model: Model): HTMLElement {
  let draft: number[] = [];
  const words = (): number[][] => model.settings.rule.forbid;
  const [list, letters, spelled] = [
    html('div', { class: 'runs' }),
    html('div', { class: 'runs' }),
    html('span', { class: 'aside', role: 'status' }),
  ];
  const spell = (run: number[]): void => {
    draft = run;
    model.refresh();
  };
  const confirm = button(
    { class: 'chip', part: 'button' },
    () => {
      model.edit({ forbid: [...words(), draft].join(';') });
      spell([]);
    },
    'Forbid this run',
  );
  const back = iconButton('undo', 'Take back the last choice', () => spell(draft.slice(0, -1)));
  const letter = (target: number): HTMLElement =>
    button({ class: 'chip', part: 'button' }, () => spell([...draft, target].slice(0, LONGEST_RUN)), `${target}`);
  const word = (at: number): HTMLElement =>
    button({ class: 'chip barred', part: 'button' }, () => model.edit({ forbid: words().toSpliced(at, 1).join(';') }));
  model.subscribe(() => {
    const { names } = model.settings;
    draft = draft.filter((target) => target < names.length);
    setChildCount(letters, names.length, letter).forEach(
      (chip, at) => void chip.setAttribute('aria-label', `Add ${names[at]} to the run`),
    );
    setChildCount(list, words().length, word).forEach((chip, at) => {
      setText(chip, `${words()[at]?.join(' → ')} ✕`);
      chip.setAttribute('aria-label', `Allow ${words()[at]?.join(', ')} again`);
    });
    setText(spelled, draft.length ? draft.join(' → ') : 'Click 2 to 6, in order.');
    [confirm.disabled, back.disabled] = [draft.length < 2, draft.length === 0];
  });
  const ending = html('div', { class: 'under' }, spelled, html('div', { class: 'cluster' }, back, confirm));
  return row(model, { keys: ['forbid'], isWide: true, appliesTo: hasRule }, letters, ending, list);
}

export function avoid(model: Model): HTMLElement {
  const option = (rank: number, label: string): HTMLElement => {
    const write = (isOn: boolean) => ({
      avoid: [...model.settings.avoid.filter((other) => other !== rank), ...(isOn ? [rank] : [])].join(),
    });
    return toggle(model, { type: 'checkbox', read: ({ avoid }: Settings) => avoid.includes(rank), write }, label);
  };
  const options = [option(1, 'Nearest'), option(2, '2nd nearest'), option(-2, '2nd farthest'), option(-1, 'Farthest')];
  return row(
    model,
    { keys: ['avoid'], hint: 'Corners to avoid, by their distance from the point', appliesTo: hasRule },
    ...options,
  );
}
