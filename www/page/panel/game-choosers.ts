// Rows of buttons that choose a kind of game. Each returns to the last game of its kind, or else opens a preset.
import type { Family, Settings } from '#core';
import { button, type Child, html } from '../../dom/build.ts';
import { type IconName, icon } from '../../dom/icons.ts';
import { rememberLastGame } from '../../viewer/last-game.ts';
import { changesForGame, type Model } from '../../viewer/model.ts';

interface Choice {
  label: string;
  hint: string;
  preset: string;
}

export const FAMILIES: Record<Family, Choice & { icon: IconName }> = {
  corners: { label: 'Polygon', icon: 'polygon', preset: 'sierpinski', hint: 'Jump toward the corners of a polygon' },
  space: { label: '3D', icon: 'cube', preset: 'sponge', hint: 'Jump toward the corners of a solid' },
  maps: { label: 'Maps', icon: 'leaf', preset: 'fern', hint: 'Shrink and turn the plane, as for the fern' },
  julia: { label: 'Julia', icon: 'spiral', preset: 'julia', hint: 'Take square roots, and trace a Julia set' },
  formula: { label: 'Formula', icon: 'formula', preset: 'stride', hint: 'Write your own jump' },
  circles: { label: 'Circles', icon: 'circles', preset: 'gasket', hint: 'Reflect in circles, or use Möbius maps' },
};

const CIRCLE_GAMES: Record<string, Choice> = {
  circles: { label: 'Mirrors', preset: 'gasket', hint: 'Reflections in circles that you can drag' },
  traces: { label: 'Spirals', preset: 'spirals', hint: 'A group of two Möbius maps, set by their traces' },
  group: { label: 'Any maps', preset: 'pearl-strip', hint: 'Möbius maps of your own' },
};

export function familyChooser(model: Model): HTMLElement {
  const buttons = Object.entries(FAMILIES).map(([name, choice]) =>
    choiceButton(model, choice, ({ family }) => family === name, icon(choice.icon)),
  );
  return html('div', { class: 'game-chooser', role: 'group', 'aria-label': 'Kind of game' }, ...buttons);
}

/** The three ways to define a game of the circles family. */
export function circleGameChooser(model: Model): HTMLElement {
  const buttons = Object.entries(CIRCLE_GAMES).map(([key, choice]) =>
    choiceButton(model, choice, ({ definingKey }) => definingKey === key),
  );
  return html('div', { class: 'game-chooser', role: 'group', 'aria-label': 'Defined by' }, ...buttons);
}

function choiceButton(
  model: Model,
  { label, hint, preset }: Choice,
  matches: (settings: Settings) => boolean,
  picture?: Child,
): HTMLElement {
  const lastGame = rememberLastGame(model, matches);
  const choose = (): void => {
    if (!matches(model.settings)) model.edit(lastGame() ?? changesForGame(model.settings, { preset }));
  };
  const element = button({ title: hint }, choose, picture, label);
  model.subscribe(() => element.setAttribute('aria-pressed', String(matches(model.settings))));
  return element;
}
