// The checkboxes with which an author chooses the controls of a shared figure.
import { type Key, labelOf, type Settings } from '#core';
import { html } from '../../dom/build.ts';
import { checkbox } from '../dialog/inputs.ts';

/** Most controls are named after the link key that they edit. */
type ControlName = Key | 'play' | 'zoom';

const CONTROLS_OF_EVERY_GAME: ControlName[] = ['step', 'play', 'zoom', 'palette'];
/** A long list of numbers is of little use to a reader. */
const TEXT_ONLY_CONTROLS: Key[] = ['ifs', 'group'];
const POLYGON_CONTROLS: Key[] = ['n', 'r', 'turn', 'rule'];

export interface ControlPicker {
  element: HTMLElement;
  /** The names of the checked controls, in the order of their checkboxes. */
  checkedNames(): string[];
}

export function controlPicker(settings: Settings, onChange: () => void): ControlPicker {
  const diveControls: ControlName[] = settings.dive ? ['dive'] : [];
  const names = [
    ...controlsOfGame(settings),
    ...controlsOfFormulas(settings),
    ...diveControls,
    ...CONTROLS_OF_EVERY_GAME,
  ];
  const checked = new Set(defaultControls(settings));
  const checkboxes = names.map((name) =>
    checkbox({
      label: controlLabel(name),
      isChecked: checked.has(name),
      onChange(isChecked) {
        if (isChecked) checked.add(name);
        else checked.delete(name);
        onChange();
      },
    }),
  );

  const legend = html('legend', {}, 'Let readers change');
  return {
    element: html('fieldset', {}, legend, html('div', { class: 'inputs' }, ...checkboxes)),
    checkedNames: () => names.filter((name) => checked.has(name)),
  };
}

function controlLabel(name: ControlName): string {
  if (name === 'play') return 'Play';
  if (name === 'zoom') return 'Zoom';
  if (name === 'step') return 'Step by step';
  if (name === 'camera') return 'Look at';
  return labelOf(name);
}

/** The most useful controls for this kind of game. */
function controlsOfGame({
  polygon,
  definingKey,
  sequence,
  targetLabels,
  space,
  fields,
  unusedKeys,
}: Settings): ControlName[] {
  // `kmer` needs an alphabet of four letters.
  if (sequence) return targetLabels.length === 4 && !fields.map ? ['kmer'] : ['r'];
  if (space) {
    const viewControls: ControlName[] = ['camera', 'shade', 'spin'];
    if (!polygon) return viewControls;
    return space.solid ? ['solid', 'r', 'rule', ...viewControls] : ['r', 'rule', ...viewControls];
  }
  if (polygon) return POLYGON_CONTROLS.filter((key) => !unusedKeys.includes(key));
  return definingKey && !TEXT_ONLY_CONTROLS.includes(definingKey) ? [definingKey] : [];
}

function controlsOfFormulas({ fields, knobs }: Settings): ControlName[] {
  const formulas = (['map', 'allow'] as const).filter((key) => fields[key]);
  return [...formulas, ...knobs.map(({ key }) => key)];
}

/** A figure in step mode is of no use without the controls that advance it. */
function defaultControls({ start, goal }: Settings): ControlName[] {
  if (!start) return [];
  const isTargetGame = goal.length > 0;
  return isTargetGame ? ['step'] : ['step', 'play'];
}
