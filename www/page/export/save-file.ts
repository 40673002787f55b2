// Saves a blob as a download.
import { html } from '../../dom/build.ts';

/** No event says when a download has finished reading its URL, so the URL is kept for this long. */
const URL_LIFETIME_MS = 60_000;

/** `baseName` has no extension. */
export function saveFile(blob: Blob, baseName: string): void {
  const url = URL.createObjectURL(blob);
  html('a', { href: url, download: `${baseName}.${extensionOf(blob)}` }).click();
  setTimeout(() => URL.revokeObjectURL(url), URL_LIFETIME_MS);
}

/** It comes from the media type and not from the chosen format, because a video may be MP4 or WebM. */
function extensionOf({ type }: Blob): string {
  if (type === 'text/plain') return 'ifs';
  // The first word of the subtype, such as “svg” in “image/svg+xml”.
  return /\/(\w+)/.exec(type)?.[1] ?? '';
}
