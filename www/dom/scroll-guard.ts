// Keeps a touch that only scrolls the page from changing the control on which it started.

/** A finger that has moved sideways by more than this is operating the control. */
const SIDEWAYS_THRESHOLD_PX = 6;

interface UndecidedTouch {
  pointerDown: PointerEvent;
  /** The latest change that the touch would have made. */
  deferredChange?: () => void;
  isScrolling?: boolean;
}

/**
 * Returns a function through which to make the control's changes. It makes those of a mouse or keyboard at once, and
 * defers those of a finger until that has tapped or moved sideways. If the finger scrolls instead, it calls `revert`.
 * The control needs `touch-action: pan-y`.
 */
export function scrollGuard(control: HTMLElement, revert: () => void): (change: () => void) => void {
  let touch: UndecidedTouch | undefined;
  const stopDeferring = (): void => {
    const change = touch?.deferredChange;
    touch = undefined;
    change?.();
  };

  control.addEventListener('pointerdown', (event) => {
    touch = event.pointerType === 'touch' ? { pointerDown: event } : undefined;
  });
  control.addEventListener('pointermove', (event) => {
    if (!touch) return;
    const horizontal = Math.abs(event.x - touch.pointerDown.x);
    const vertical = Math.abs(event.y - touch.pointerDown.y);
    if (horizontal > Math.max(SIDEWAYS_THRESHOLD_PX, vertical)) stopDeferring();
  });
  control.addEventListener('pointerup', stopDeferring);

  // Pointer events end with `pointercancel` when scrolling begins, but touch events go on until the finger is lifted.
  control.addEventListener('pointercancel', () => {
    if (touch) touch = { pointerDown: touch.pointerDown, isScrolling: true };
    revert();
  });
  for (const type of ['touchend', 'touchcancel']) control.addEventListener(type, stopDeferring);

  return (change) => {
    if (!touch) change();
    else if (touch.isScrolling) revert();
    else touch.deferredChange = change;
  };
}
