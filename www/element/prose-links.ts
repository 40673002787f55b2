// Makes `<a data-chaos-game="ID" href="LINK">` show its link in the <chaos-game> element with that id.
import type { ChaosGameElement } from '../public.d.ts';

/** One listener serves all the elements of a document, and lasts as long as it. Adding it again has no effect. */
export function listenForProseLinks(document: Document): void {
  document.addEventListener('click', followProseLink);
}

function followProseLink(event: MouseEvent): void {
  const opensNewPage = event.button !== 0 || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  const anchor = event.composedPath().find(isProseLink);
  if (!anchor || opensNewPage || event.defaultPrevented) return;

  const id = anchor.dataset.chaosGame ?? '';
  const root = anchor.getRootNode() as Document | ShadowRoot;
  const element = root.getElementById(id) ?? anchor.ownerDocument.getElementById(id);
  if (element?.localName !== 'chaos-game') return;

  event.preventDefault();
  (element as ChaosGameElement).value = anchor.getAttribute('href') ?? '';
  element.scrollIntoView({ block: 'nearest' });
}

/** It does not use `instanceof`, which fails for an element of another window. */
function isProseLink(target: EventTarget): target is HTMLAnchorElement {
  return (target as Partial<Element>).matches?.('a[data-chaos-game]') ?? false;
}
