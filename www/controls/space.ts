// Controls for games in space.
import { cameraAlong, catalog, type Settings } from '#core';
import { button, html } from '../dom/build.ts';
import { capitalize } from '../dom/format.ts';
import type { Model } from '../viewer/model.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { type Option, segments, select, slider, textInput } from './inputs.ts';
import { isInSpace, row } from './row.ts';

const FLAT = 'flat';
const PARTS = [
  ['vertex', 'Corner'],
  ['edge', 'Edge'],
  ['face', 'Face'],
] as const;
const SIDES = [
  ['0,0', 'Front'],
  ['-90,0', 'Side'],
  ['0,90', 'Top'],
] as const;

export function solid(model: Model): HTMLElement {
  const choices: Option[] = [
    [FLAT, 'None: choose one for 3D'],
    ...catalog().solids.map((name): Option => [name, capitalize(name)]),
  ];
  const read = ({ space }: Settings): string | undefined => (space ? space.solid : FLAT);
  const input = select(model, 'solid', choices, 'Your own points', read, (solid) =>
    solid === FLAT ? { n: '3' } : { solid },
  );
  const appliesTo = ({ polygon, sequence }: Settings): boolean => polygon !== undefined && !sequence;
  return row(
    model,
    { keys: ['solid'], input, hint: 'Plays the game in space, on the corners of a solid', appliesTo },
    input,
  );
}

/** Buttons that snap the camera to a solid's axes, or to the plain ones. Each shows the whole figure, and at rest. */
export function camera(model: Model, { shown }: Pick<Viewer, 'shown'>): HTMLElement {
  const snap = (label: string, to: () => string): HTMLElement =>
    button({ class: 'chip', part: 'button' }, () => model.edit({ camera: to(), view: '', spin: 'off' }), label);
  const parts = PARTS.map(([part, label]) => snap(label, () => cameraAlong(shown.settings.link, part).join()));
  const sides = SIDES.map(([camera, label]) => snap(label, () => camera));
  const buttons = html('div', { class: 'inputs' });
  model.subscribe(() => {
    const wanted = model.settings.space?.solid ? parts : sides;
    if (buttons.firstChild !== wanted[0]) buttons.replaceChildren(...wanted);
  });
  const hint = 'Drag the figure to turn it, or see all of it straight on';
  return row(model, { label: 'Look at', keys: ['camera'], hint, appliesTo: isInSpace }, buttons);
}

export function shade(model: Model): HTMLElement {
  const choices: Option[] = [
    ['solid', 'Lit'],
    ['xray', 'X-ray'],
  ];
  const hint = 'The nearest surface, or all the points that land under each pixel';
  return row(model, { keys: ['shade'], hint, appliesTo: isInSpace }, segments(model, 'shade', choices));
}

export function spin(model: Model): HTMLElement {
  const input = textInput(model, 'spin', { placeholder: 'off', isShort: true });
  const range = slider(model, {
    label: 'Spin slider',
    range: [0, 60, 1],
    read: ({ space }) => Math.abs(space?.spin ?? 0),
    write: (value) => ({ spin: `${value}` }),
  });
  return row(model, { keys: ['spin'], input, hint: 'In degrees a second', appliesTo: isInSpace }, range, input);
}

export function ifs3(model: Model): HTMLElement {
  const input = textInput(model, 'ifs3');
  const appliesTo = (settings: Settings): boolean => settings.ifs3 !== undefined;
  const hint = 'a,b,c,d,e,f,g,h,i,j,k,l,p for each map, joined by ;';
  return row(model, { keys: ['ifs3'], input, hint, appliesTo }, input);
}
