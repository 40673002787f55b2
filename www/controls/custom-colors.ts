// Color pickers for the `colors` key: a gradient from faint to dense, or one color for each target.
import { catalog } from '#core';
import { button, html, setChildCount } from '../dom/build.ts';
import { capitalize } from '../dom/format.ts';
import { iconButton } from '../dom/icons.ts';
import type { Changes, Model } from '../viewer/model.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { row } from './row.ts';

const MAX_COLORS = 64;
/** The initial colors of the targets, and of each color that is added. */
const DEFAULT_COLORS = ['3b6fe0', 'e0523b', '2fa562', 'e0a526', '9656d6', '1fa7b8', 'd6549b', '7f8a2e'];

function isColoredByTarget(model: Model): boolean {
  return model.settings.fields.color === 'vertex';
}

/** The changes that replace the current palette with a list of colors that the user can edit. */
function initialColors(model: Model, theme: Viewer['theme']): Changes {
  const { link, fields, targetNames } = model.settings;
  const backdrop = theme.backdropOf(link);
  const paletteColors = catalog().palettes.find(({ name }) => name === backdrop.palette)?.colors ?? [];
  const everySecondColor = paletteColors.filter((_, index) => index % 2 === 1);
  const colors = isColoredByTarget(model) ? DEFAULT_COLORS.slice(0, targetNames.length) : everySecondColor;

  const changes: Changes = { colors: colors.join(';') };
  // A named palette also sets the background, which would otherwise be lost with it.
  if (fields.palette && !fields.bg) changes.bg = backdrop.color;
  return changes;
}

function colorName(model: Model, index: number): string {
  const targetName = isColoredByTarget(model) ? model.settings.targetNames[index] : undefined;
  return targetName || `step ${index + 1} from faint to dense`;
}

export function customColorsControl(model: Model, { theme }: Pick<Viewer, 'theme'>): HTMLElement {
  const colors = (): string[] => model.settings.fields.colors?.split(';') ?? [];
  const setColors = (list: string[]): void => model.edit({ colors: list.join(';') });
  const addColor = (): void => {
    const color = DEFAULT_COLORS[colors().length % DEFAULT_COLORS.length] ?? '';
    setColors([...colors(), color]);
  };
  const createPicker = (index: number): HTMLInputElement => {
    const picker = html('input', { type: 'color', part: 'input' });
    picker.addEventListener('input', () => setColors(colors().with(index, picker.value)));
    return picker;
  };

  const startEditing = (): void => model.edit(initialColors(model, theme));
  const startButton = button({ class: 'chip', part: 'button' }, startEditing, 'Pick your own');
  const pickers = html('div', { class: 'pickers' });
  const removeButton = iconButton('minus', 'Remove the last color', () => setColors(colors().slice(0, -1)));
  const addButton = iconButton('plus', 'Add a color', addColor);

  model.subscribe(() => {
    const list = colors();
    startButton.hidden = list.length > 0;
    for (const element of [pickers, removeButton, addButton]) element.hidden = list.length === 0;
    addButton.disabled = list.length === MAX_COLORS;

    for (const [index, picker] of setChildCount(pickers, list.length, createPicker).entries()) {
      const name = colorName(model, index);
      picker.value = `#${list[index]}`;
      picker.title = capitalize(name);
      picker.setAttribute('aria-label', `Color of ${name}`);
    }
  });

  const hint = 'From faint to dense, or one for each corner';
  return row(model, { keys: ['colors'], hint }, startButton, pickers, removeButton, addButton);
}
