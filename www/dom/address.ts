/** Hosts refuse a query of much over 8 KB. A fragment never reaches them. */
const LONGEST_QUERY = 2000;

/** A page's address, with this link in place of any that it has. */
export function withLink(address: string, link: string): string {
  return address.replace(/[?#].*/s, '') + (link && (link.length > LONGEST_QUERY ? '#' : '?') + link);
}
