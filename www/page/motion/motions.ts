// The three ways in which a figure can move. The panel and the Export dialog both offer them.
import type { Settings } from '#core';
import { roundToDigits } from '../../dom/format.ts';
import type { Changes } from '../../viewer/model.ts';

export interface Motion {
  key: 'dive' | 'spin' | 'morph';
  /** Says what changes, as an answer to “Make it move”. */
  label: string;
  /** The name of a clip that loops it. */
  clipLabel: string;
  /** The value of the key that turns it on. */
  initialValue(settings: Settings): string;
}

export const NO_MOTION: Changes = { dive: 'off', spin: 'off', morph: '' };

/** A new morph changes the ratio by this much. */
const MORPH_DISTANCE = 0.15;
/** Below this ratio, a new morph pulls the copies apart. Above it, it pushes them together. */
const MORPH_TURNING_RATIO = 0.6;

export const MOTIONS: Motion[] = [
  { key: 'dive', label: 'Zoom in forever', clipLabel: 'Endless zoom', initialValue: () => 'on' },
  { key: 'spin', label: 'Spin it round', clipLabel: 'Spin', initialValue: () => 'on' },
  { key: 'morph', label: 'Slide the ratio to and fro', clipLabel: 'Sliding ratio', initialValue: nearbyRatio },
];

function nearbyRatio({ polygon }: Settings): string {
  const ratio = polygon?.ratios[0] ?? 0.5;
  const direction = ratio < MORPH_TURNING_RATIO ? 1 : -1;
  return `${roundToDigits(ratio + direction * MORPH_DISTANCE, 2)}`;
}

export function isPossible({ key }: Motion, { unusedKeys }: Settings): boolean {
  return !unusedKeys.includes(key);
}

export function isOn({ key }: Motion, { fields }: Settings): boolean {
  return fields[key] !== undefined;
}

/** The changes that make this the figure's only motion. */
export function changesToStart(motion: Motion, settings: Settings): Changes {
  return { ...NO_MOTION, [motion.key]: settings.fields[motion.key] ?? motion.initialValue(settings) };
}
