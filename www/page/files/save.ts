import { html } from '../../dom/build.ts';

export const FILE_NAME = 'chaos-game';

export function save(blob: Blob, extension: string): void {
  const url = URL.createObjectURL(blob);
  html('a', { href: url, download: `${FILE_NAME}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
