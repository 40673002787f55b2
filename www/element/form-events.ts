// Fires `input` and `change` on an element as a form control does: `input` on every edit, `change` when a gesture ends.

/** Nothing marks the end of typing or of turning the wheel, so a pause of this length counts as one. */
const IDLE_MS = 400;

/** Returns the function to call after each edit by the reader. `container` holds the figure and its controls. */
export function formEvents(host: Element, container: HTMLElement, signal: AbortSignal): () => void {
  let isPointerDown = false;
  let isChangePending = false;
  let idleTimer: ReturnType<typeof setTimeout> | undefined;

  const firePendingChange = (): void => {
    clearTimeout(idleTimer);
    if (!isChangePending) return;
    isChangePending = false;
    host.dispatchEvent(new Event('change', { bubbles: true }));
  };
  const onPointerDown = (): void => {
    isPointerDown = true;
  };
  const onPointerUp = (): void => {
    isPointerDown = false;
    firePendingChange();
  };
  const onPossibleGestureEnd = ({ type, target }: Event): void => {
    const isTyping = type === 'keyup' && (target as Element).matches('[type=text], textarea');
    if (!isTyping && !isPointerDown) firePendingChange();
  };

  // The `input` events of the inner controls would leave the shadow tree, and look like the element's own.
  container.addEventListener('input', (event) => event.stopPropagation(), { signal });
  for (const type of ['change', 'click', 'keyup', 'focusout']) {
    container.addEventListener(type, onPossibleGestureEnd, { signal });
  }
  container.addEventListener('pointerdown', onPointerDown, { signal, capture: true });
  for (const type of ['pointerup', 'pointercancel']) host.ownerDocument.addEventListener(type, onPointerUp, { signal });

  return () => {
    isChangePending = true;
    clearTimeout(idleTimer);
    if (!isPointerDown) idleTimer = setTimeout(firePendingChange, IDLE_MS);
    host.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  };
}
