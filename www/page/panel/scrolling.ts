// Keeps a tall section of the panel where the user is looking.

/** The section scrolls to the top when the user opens it. */
export function scrollToTopOnOpen(section: HTMLDetailsElement): void {
  section.querySelector('summary')?.addEventListener('click', () => {
    // The section opens only after this event.
    requestAnimationFrame(() => {
      if (section.open) section.scrollIntoView({ block: 'start' });
    });
  });
}

/** An edit in the section may show or hide controls above it. The panel then scrolls by as much. */
export function holdStillWhileEdited(section: HTMLElement): void {
  let topBefore = 0;
  const recordTop = (): void => {
    topBefore = section.getBoundingClientRect().top;
  };
  const restoreTop = (): void => {
    scrollingAncestor(section).scrollBy(0, section.getBoundingClientRect().top - topBefore);
  };
  for (const type of ['input', 'click']) {
    section.addEventListener(type, recordTop, { capture: true });
    section.addEventListener(type, restoreTop);
  }
}

/** Which element scrolls depends on the size of the screen. */
function scrollingAncestor({ parentElement }: HTMLElement): HTMLElement {
  if (!parentElement) return document.documentElement;
  return getComputedStyle(parentElement).overflowY === 'auto' ? parentElement : scrollingAncestor(parentElement);
}
