// A finger that lands on a control may only mean to scroll the page.

const SLACK_PX = 6;

/**
 * Returns a gate for the control's changes. It holds back a finger's until the finger has tapped or moved sideways,
 * and calls `undo` if it scrolls instead. The control needs `touch-action: pan-y`.
 */
export function scrollGuard(control: HTMLElement, undo: () => void): (change: () => void) => void {
  let finger: { start: PointerEvent; held?: () => void; isScrolling?: boolean } | undefined;
  const release = (): void => {
    const held = finger?.held;
    finger = undefined;
    held?.();
  };
  control.addEventListener('pointerdown', (start) => {
    finger = start.pointerType === 'touch' ? { start } : undefined;
  });
  control.addEventListener('pointermove', ({ x, y }) => {
    if (finger && Math.abs(x - finger.start.x) > Math.max(SLACK_PX, Math.abs(y - finger.start.y))) release();
  });
  control.addEventListener('pointerup', release);
  control.addEventListener('pointercancel', () => {
    if (finger) finger = { start: finger.start, isScrolling: true };
    undo();
  });
  // The pointer's events end when the scroll begins, but the touch's go on.
  for (const ending of ['touchend', 'touchcancel']) control.addEventListener(ending, release);
  return (change) => {
    if (!finger) change();
    else if (finger.isScrolling) undo();
    else finger.held = change;
  };
}
