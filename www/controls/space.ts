// Controls for games in three dimensions.
import { cameraFacing, catalog, type SolidPart } from '#core';
import { button, html } from '../dom/build.ts';
import { capitalize } from '../dom/format.ts';
import { rememberLastGame } from '../viewer/last-game.ts';
import type { Model } from '../viewer/model.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { type Option, segmentedControl, select, slider, textInput } from './inputs.ts';
import { row } from './row.ts';

/** The menu's value for a game in the plane. It is never written to a link. */
const NO_SOLID = 'flat';

/** Views along a solid's axes of symmetry. */
const SOLID_VIEWS = [
  { feature: 'vertex', label: 'Corner' },
  { feature: 'edge', label: 'Edge' },
  { feature: 'face', label: 'Face' },
] as const;

/** Views along the coordinate axes, for a game that has no solid. */
const AXIS_VIEWS = [
  { camera: '0,0', label: 'Front' },
  { camera: '-90,0', label: 'Side' },
  { camera: '0,90', label: 'Top' },
];

export function solidControl(model: Model): HTMLElement {
  const solids = catalog().solids.map((name): Option => [name, capitalize(name)]);
  const lastFlatGame = rememberLastGame(model, ({ space }) => !space);
  const input = select(model, 'solid', {
    options: [[NO_SOLID, 'None: choose one for 3D'], ...solids],
    otherLabel: 'Your own points',
    read: ({ space }) => (space ? space.solid : NO_SOLID),
    write: (solid) => (solid === NO_SOLID ? (lastFlatGame() ?? { n: '3' }) : { solid }),
  });
  const hint = 'Plays the game in space, on the corners of a solid';
  return row(model, { keys: ['solid'], input, hint }, input);
}

/** Buttons that point the camera along an axis. Each also fits the view to the figure, and stops the spin. */
export function cameraControl(model: Model, { shown }: Pick<Viewer, 'shown'>): HTMLElement {
  const viewButton = (label: string, camera: () => string): HTMLElement => {
    const onClick = (): void => model.edit({ camera: camera(), view: '', spin: 'off' });
    return button({ class: 'chip', part: 'button' }, onClick, label);
  };
  const cameraTextFacing = (part: SolidPart): string => {
    const { yaw, pitch } = cameraFacing(shown.settings.link, part);
    return `${yaw},${pitch}`;
  };
  const solidButtons = SOLID_VIEWS.map(({ feature, label }) => viewButton(label, () => cameraTextFacing(feature)));
  const axisButtons = AXIS_VIEWS.map(({ camera, label }) => viewButton(label, () => camera));

  const box = html('div', { class: 'inputs' });
  model.subscribe(() => {
    const buttons = model.settings.space?.solid ? solidButtons : axisButtons;
    if (box.firstChild !== buttons[0]) box.replaceChildren(...buttons);
  });

  const hint = 'Drag the figure to turn it, or see all of it straight on';
  return row(model, { label: 'Look at', keys: ['camera'], hint }, box);
}

export function shadeControl(model: Model): HTMLElement {
  const options: Option[] = [
    ['solid', 'Lit'],
    ['xray', 'X-ray'],
  ];
  const hint = 'The nearest surface, or all the points that land under each pixel';
  return row(model, { keys: ['shade'], hint }, segmentedControl(model, 'shade', options));
}

export function spinControl(model: Model): HTMLElement {
  const input = textInput(model, 'spin', { placeholder: 'off', isShort: true });
  const sliderInput = slider(model, {
    label: 'Spin slider',
    range: { min: 0, max: 60, step: 1 },
    read: ({ space }) => Math.abs(space?.spin ?? 0),
    write: (value) => ({ spin: `${value}` }),
  });
  return row(model, { keys: ['spin'], input, hint: 'In degrees a second' }, sliderInput, input);
}

/** The text of an iterated function system in three dimensions. */
export function ifs3Control(model: Model): HTMLElement {
  const input = textInput(model, 'ifs3');
  const hint = 'a,b,c,d,e,f,g,h,i,j,k,l,p for each map, joined by ;';
  return row(model, { keys: ['ifs3'], input, hint }, input);
}
