// Shares the six faces of a real die among the targets, so that a class can roll one and enter what it shows.
import type { Settings } from '#core';
import { hasMarkers } from './sentences.ts';

export const DIE_FACES = [1, 2, 3, 4, 5, 6];

/** Whether the game has few enough targets, and lets the user pick them. */
export function suitsDie(settings: Settings): boolean {
  return hasMarkers(settings) && !settings.sequence && settings.targetNames.length <= DIE_FACES.length;
}

/** Undefined for a face that is left over, and must be rolled again. */
export function targetOfFace(face: number, targetCount: number): number | undefined {
  const facesPerTarget = Math.floor(DIE_FACES.length / targetCount);
  const target = Math.floor((face - 1) / facesPerTarget);
  return target >= 0 && target < targetCount ? target : undefined;
}

/** The same settings, with each target named for its faces, as in “corner 1–2”. */
export function withDieNames(settings: Settings): Settings {
  const { targetNames, targetLabels } = settings;
  const labels = targetNames.map((_, target) => {
    const faces = DIE_FACES.filter((face) => targetOfFace(face, targetNames.length) === target);
    return faces.length === 1 ? `${faces[0]}` : `${faces[0]}–${faces.at(-1)}`;
  });
  const names = targetNames.map((name, target) => name.replace(targetLabels[target] ?? '', labels[target] ?? ''));
  return { ...settings, targetNames: names, targetLabels: labels };
}

/** What to say when a key or a face has no target. */
export function describeSpareFace(face: number): string {
  return DIE_FACES.includes(face) ? `Nothing has the ${face}: roll again.` : 'A die shows 1 to 6.';
}
