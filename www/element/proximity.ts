// Follows how close an element is to the screen.

/** `near` is out of sight, but close enough that one scroll may show the element before the page can react. */
export type Proximity = 'visible' | 'near' | 'far';

/** Of the viewport's size, on each side. */
const NEAR_MARGIN = '25%';

/** Calls `onChange` soon after this returns, and then on every change, until `signal` aborts. */
export function watchProximity(host: Element, signal: AbortSignal, onChange: (proximity: Proximity) => void): void {
  let isVisible = false;
  let isNear = false;
  const report = (): void => {
    if (isVisible) onChange('visible');
    else onChange(isNear ? 'near' : 'far');
  };

  observe(host, signal, NEAR_MARGIN, (isIntersecting) => {
    isNear = isIntersecting;
    report();
  });
  observe(host, signal, '0px', (isIntersecting) => {
    isVisible = isIntersecting;
    report();
  });
}

function observe(
  host: Element,
  signal: AbortSignal,
  margin: string,
  onChange: (isIntersecting: boolean) => void,
): void {
  // The element may have been moved to the document of another window.
  const hostWindow = host.ownerDocument.defaultView ?? window;
  const onEntries = (entries: IntersectionObserverEntry[]): void => onChange(entries.at(-1)?.isIntersecting ?? false);
  // `scrollMargin` extends the scrolling boxes in the page, in browsers that know it.
  const options = { rootMargin: margin, scrollMargin: margin };
  const observer = new hostWindow.IntersectionObserver(onEntries, options);
  observer.observe(host);
  signal.addEventListener('abort', () => observer.disconnect());
}
