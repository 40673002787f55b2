// Makes `<a data-chaos-game="ID" href="LINK">` show its link in the <chaos-game> element with that id.
import type { ChaosGameElement } from '../public.d.ts';

interface ProseLink {
  anchor: HTMLAnchorElement;
  element: ChaosGameElement;
}

/** The listeners serve all the elements of a document, and last as long as it. Adding them again has no effect. */
export function listenForProseLinks({ defaultView }: Document): void {
  // A site's router also takes clicks on links to its own origin. Capturing on the window comes before most routers.
  defaultView?.addEventListener('click', followProseLink, { capture: true });
  for (const type of ['pointerdown', 'keydown']) defaultView?.addEventListener(type, hideFromRouter, { capture: true });
}

function followProseLink(event: MouseEvent): void {
  const opensNewPage = event.button !== 0 || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  const link = proseLinkOf(event);
  if (!link || opensNewPage || event.defaultPrevented) return;

  event.preventDefault();
  link.element.value = link.anchor.getAttribute('href') ?? '';
  link.element.scrollIntoView({ block: 'nearest' });
}

/** VitePress's router captures on the window too, and listens first. It skips a link that has any `target`. */
function hideFromRouter(event: Event): void {
  const anchor = proseLinkOf(event)?.anchor;
  if (anchor && !anchor.hasAttribute('target')) anchor.target = '_self';
}

/** Undefined unless the event is on a link whose element exists. */
function proseLinkOf(event: Event): ProseLink | undefined {
  const anchor = event.composedPath().find(isProseAnchor);
  if (!anchor) return undefined;

  const id = anchor.dataset.chaosGame ?? '';
  const root = anchor.getRootNode() as Document | ShadowRoot;
  const element = root.getElementById(id) ?? anchor.ownerDocument.getElementById(id);
  return element?.localName === 'chaos-game' ? { anchor, element: element as ChaosGameElement } : undefined;
}

/** It does not use `instanceof`, which fails for an element of another window. */
function isProseAnchor(target: EventTarget): target is HTMLAnchorElement {
  return (target as Partial<Element>).matches?.('a[data-chaos-game]') ?? false;
}
