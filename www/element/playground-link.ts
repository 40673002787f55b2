// The link in the corner of an element that opens its figure in the playground.
import { withLink } from '../dom/address.ts';
import { html } from '../dom/build.ts';
import { icon } from '../dom/icons.ts';
import { linkAttribute } from './attributes.ts';

const LABEL = 'Open in the playground';
/** Any other protocol, such as `javascript:`, is not safe to link to. */
const ALLOWED_PROTOCOLS = ['http:', 'https:', 'file:'];
/** The keys that would make the playground show only the figure, as it does in an iframe. */
const IFRAME_KEYS = /(^|&)(bare|controls)=[^&]*/g;
/** With no link at all, the playground would start with its introductory animation. */
const DEFAULT_FIGURE = 'n=3';

export function createPlaygroundLink(): HTMLAnchorElement {
  const attributes = { class: 'playground-link', part: 'link', target: '_blank', rel: 'noopener', 'aria-label': LABEL };
  return html('a', attributes, html('span', {}, LABEL), icon('external'));
}

/** Points the anchor at the figure of `link`, or hides it if `host` names no playground. */
export function updatePlaygroundLink(anchor: HTMLAnchorElement, host: Element, link: string): void {
  const playground = playgroundUrl(host);
  anchor.hidden = playground === undefined;
  if (playground === undefined) return;
  const figureLink = link.replace(IFRAME_KEYS, '') || DEFAULT_FIGURE;
  anchor.href = withLink(playground, figureLink);
}

/** It is the `playground` attribute, or else the link attribute if that is a full URL. */
function playgroundUrl(host: Element): string | undefined {
  const link = linkAttribute(host).trim();
  const isFullUrl = /^https?:\/\//i.test(link);
  const url = host.getAttribute('playground') ?? (isFullUrl ? link : undefined);
  if (url === undefined) return undefined;

  // An anchor resolves a relative URL, and does not throw on an invalid one.
  const { protocol, href } = html('a', { href: url });
  return ALLOWED_PROTOCOLS.includes(protocol) ? href : undefined;
}
