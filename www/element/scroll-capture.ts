// Lets the wheel and touch scroll the page past an element, until the reader clicks or tabs into its figure.
import type { Viewer } from '../viewer/viewer.ts';

export function captureScrollOnFocus({ stage, navigation }: Pick<Viewer, 'stage' | 'navigation'>): void {
  const setCapturing = (isCapturing: boolean): void => {
    navigation.capturesScroll = isCapturing;
    stage.classList.toggle('captures-scroll', isCapturing);
  };
  setCapturing(false);

  for (const type of ['click', 'focusin']) stage.addEventListener(type, () => setCapturing(true));
  stage.addEventListener('focusout', () => setCapturing(false));
  stage.addEventListener('pointerleave', ({ pointerType }) => {
    if (pointerType === 'mouse') setCapturing(false);
  });
  stage.addEventListener('keydown', ({ key, target }) => {
    // The focus is on the stage, or on a handle in it.
    if (key === 'Escape') (target as HTMLElement).blur();
  });
}
