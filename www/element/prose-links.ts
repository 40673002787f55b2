// `<a data-chaos-game="ID" href="LINK">`: a link in the prose that drives a figure.
import type { ChaosGameElement } from '../public.d.ts';

export function followProseLink(event: MouseEvent): void {
  const wantsNewPage = event.button !== 0 || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  const link = event.composedPath().find((node) => (node as Element).matches?.('a[data-chaos-game]')) as
    | HTMLElement
    | undefined;
  if (!link || wantsNewPage || event.defaultPrevented) return;
  const id = link.dataset.chaosGame ?? '';
  const figure =
    (link.getRootNode() as Document | ShadowRoot).getElementById(id) ?? link.ownerDocument.getElementById(id);
  if (figure?.localName !== 'chaos-game') return;
  event.preventDefault();
  (figure as ChaosGameElement).value = link.getAttribute('href') ?? '';
  figure.scrollIntoView({ block: 'nearest' });
}
