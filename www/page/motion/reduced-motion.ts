// Holds a moving figure still for a user who prefers reduced motion, until they ask it to play.
import type { Viewer } from '../../viewer/viewer.ts';

export const reducedMotionQuery = matchMedia('(prefers-reduced-motion: reduce)');

export function followReducedMotion({ model, playback, signal }: Viewer): void {
  const apply = (): void => playback.setMotionReduced(reducedMotionQuery.matches);
  reducedMotionQuery.addEventListener('change', apply, { signal });
  apply();

  // Play overrides the preference, but only until another figure is chosen.
  model.subscribe((cause) => {
    if (cause === 'choice' || cause?.startsWith('preset')) apply();
  });
}
