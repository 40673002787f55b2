// Pickers for the user's own colors: a ramp, or one for each corner.
import { catalog } from '#core';
import { button, html, setChildCount } from '../dom/build.ts';
import { capitalize } from '../dom/format.ts';
import { iconButton } from '../dom/icons.ts';
import type { Model } from '../viewer/model.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { row } from './row.ts';

const MOST_COLORS = 64;
const CORNER_COLORS = ['3b6fe0', 'e0523b', '2fa562', 'e0a526', '9656d6', '1fa7b8', 'd6549b', '7f8a2e'];

export function colors(model: Model, { theme }: Pick<Viewer, 'theme'>): HTMLElement {
  const list = (): string[] => model.settings.fields.colors?.split(';') ?? [];
  const isByCorner = (): boolean => model.settings.fields.color === 'vertex';
  const set = (colors: string[]): void => model.edit({ colors: colors.join(';') });
  const begin = (): void => {
    const shown = theme.backdropOf(model.settings.link);
    const ramp = catalog().palettes.find(({ name }) => name === shown.palette)?.colors ?? [];
    // A palette brings its background, which should outlast it.
    const bg = model.settings.fields.palette && !model.settings.fields.bg ? { bg: shown.color } : {};
    const colors = isByCorner() ? CORNER_COLORS.slice(0, model.settings.names.length) : ramp.filter((_, at) => at % 2);
    model.edit({ colors: colors.join(';'), ...bg });
  };
  const picker = (at: number): HTMLInputElement => {
    const input = html('input', { type: 'color', part: 'input' });
    input.addEventListener('input', () => set(list().with(at, input.value)));
    return input;
  };
  const pickers = html('div', { class: 'pickers' });
  const own = button({ class: 'chip', part: 'button' }, begin, 'Pick your own');
  const fewer = iconButton('minus', 'Remove the last color', () => set(list().slice(0, -1)));
  const more = iconButton('plus', 'Add a color', () =>
    set([...list(), CORNER_COLORS[list().length % CORNER_COLORS.length] ?? '']),
  );
  model.subscribe(() => {
    own.hidden = list().length > 0;
    for (const element of [pickers, fewer, more]) element.hidden = !own.hidden;
    more.disabled = list().length === MOST_COLORS;
    setChildCount(pickers, list().length, picker).forEach((input, at) => {
      input.value = `#${list()[at]}`;
      const name = (isByCorner() && model.settings.names[at]) || `step ${at + 1} from faint to dense`;
      input.title = capitalize(name);
      input.setAttribute('aria-label', `Color of ${name}`);
    });
  });
  return row(
    model,
    { keys: ['colors'], hint: 'From faint to dense, or one for each corner' },
    own,
    pickers,
    fewer,
    more,
  );
}
