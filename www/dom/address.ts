// Puts a link into a URL.

/** Servers refuse a query of much over 8 KB. A longer link than this goes in the fragment, which is never sent. */
const MAX_QUERY_LENGTH = 2000;

/** Returns `address` with `link` in place of its query and fragment. */
export function withLink(address: string, link: string): string {
  const base = address.replace(/[?#].*/s, '');
  if (!link) return base;
  const separator = link.length > MAX_QUERY_LENGTH ? '#' : '?';
  return base + separator + link;
}
