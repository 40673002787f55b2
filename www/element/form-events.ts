// `input` and `change`, as a form control fires them.

/** The wheel and typing have no end of their own, so theirs is a rest. */
const REST_MS = 400;

/** Returns the function to call after each of the reader's edits. */
export function formEvents(host: Element, box: HTMLElement, signal: AbortSignal): () => void {
  let [isHeld, isUnsettled] = [false, false];
  let rest: ReturnType<typeof setTimeout> | undefined;
  const settle = (): void => {
    clearTimeout(rest);
    if (!isUnsettled) return;
    isUnsettled = false;
    host.dispatchEvent(new Event('change', { bubbles: true }));
  };
  const listen = (target: EventTarget, type: string, act: (event: Event) => void, capture = false): void =>
    target.addEventListener(type, act, { signal, capture });
  // The inner controls' own events would pass for the element's.
  listen(box, 'input', (event) => event.stopPropagation());
  for (const type of ['change', 'click', 'keyup', 'focusout']) {
    listen(
      box,
      type,
      ({ target }) => (type === 'keyup' && (target as Element).matches('[type=text]')) || isHeld || settle(),
    );
  }
  const hold = (): void => {
    isHeld = true;
  };
  listen(box, 'pointerdown', hold, true);
  for (const type of ['pointerup', 'pointercancel']) {
    listen(host.ownerDocument, type, () => {
      isHeld = false;
      settle();
    });
  }
  return () => {
    isUnsettled = true;
    clearTimeout(rest);
    if (!isHeld) rest = setTimeout(settle, REST_MS);
    host.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  };
}
