// The URLs that open a link in this playground.
import { withLink } from '../../dom/address.ts';

export function playgroundUrl(link: string): string {
  return withLink(location.href, link);
}

/** A URL with an empty link would play the introduction, so this one spells out the default game. */
export function shareUrl(link: string): string {
  return playgroundUrl(link || 'n=3');
}
