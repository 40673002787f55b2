// The rule editor: for each of the last three choices, a ring of vertices to forbid.
import { button, html, setChildCount, setText } from '../dom/build.ts';
import type { Model } from '../viewer/model.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { hasRule, row } from './row.ts';

const CHOICES = ['last choice', 'one before', 'two before'];
/** More than this do not fit round a ring, and go in rows, as do any for a finger. */
const MOST_IN_RING = 8;

export function rings(model: Model, { display, updates }: Pick<Viewer, 'display' | 'updates'>): HTMLElement {
  const ringSize = (): number => model.settings.rule.ring;
  const bannedBy = (past: number): number[] => model.settings.rule.banned[past] ?? [];
  const signed = (offset: number): number => (offset > ringSize() / 2 ? offset - ringSize() : offset);
  const flip = (past: number, offset: number): void => {
    const flipped = (list: number[]): number[] =>
      list.includes(offset) ? list.filter((other) => other !== offset) : [...list, offset];
    const lists = CHOICES.map((_, index) => (index === past ? flipped(bannedBy(index)) : bannedBy(index)));
    model.edit({ ban: lists.map((list) => list.map(signed)).join(';') });
  };

  const circles = CHOICES.map(() => html('div', { class: 'ring' }));
  const groups = circles.map((circle, past) =>
    html(
      'div',
      { role: 'group', 'aria-label': CHOICES[past] },
      circle,
      html('span', { class: 'aside' }, CHOICES[past]),
    ),
  );
  const all = html('div', { class: 'rings' }, ...groups);
  const [sentence, warning] = [html('p', { role: 'status' }), html('p', { class: 'error', role: 'status' })];

  model.subscribe(() => {
    all.classList.toggle('unrolled', ringSize() > MOST_IN_RING || matchMedia('(pointer: coarse)').matches);
    circles.forEach((circle, past) => {
      setChildCount(circle, ringSize(), (offset) => button({ part: 'button' }, () => flip(past, offset))).forEach(
        (vertex, offset) => {
          const steps = signed(offset);
          setText(vertex, steps > 0 ? `+${steps}` : `${steps}`.replace('-', '−'));
          vertex.setAttribute('aria-label', `Forbid ${vertex.textContent} from the ${CHOICES[past]}`);
          vertex.setAttribute('aria-pressed', String(bannedBy(past).includes(offset)));
          vertex.style.setProperty('--angle', `${(-360 * offset) / ringSize()}deg`);
        },
      );
    });
    const { rule, avoid } = model.settings;
    // With no ban, it says that any corner may be picked.
    const isBelied =
      rule.forbid.length + rule.odds.length + avoid.length > 0 && !all.querySelector('[aria-pressed=true]');
    setText(sentence, isBelied ? '' : rule.sentence);
  });
  updates.subscribe(() => {
    const hasDeadEnds = display.frame?.layout.hasDeadEnds && display.frame.settings.game === model.settings.game;
    setText(warning, hasDeadEnds ? 'Some runs of choices lead to a dead end, so play avoids them.' : '');
  });
  const label = 'Forbid steps round the polygon: 0 is the same corner again, and +1 the next.';
  return row(
    model,
    { label, keys: ['ban'], isWide: true, appliesTo: hasRule },
    all,
    html('div', { class: 'sentence' }, sentence, warning),
  );
}
