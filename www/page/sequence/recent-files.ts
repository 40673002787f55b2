// Keeps the last few sequence files, so that Undo and Back can return to them, and frees the older ones.
import type { ReleaseFile } from '../../worker/sequence-files.ts';

const MAX_FILES = 8;

export class RecentFiles {
  /** From the oldest file to the newest. */
  readonly #releases: ReleaseFile[] = [];

  add(release: ReleaseFile): void {
    this.#releases.push(release);
    if (this.#releases.length > MAX_FILES) this.#releases.shift()?.();
  }
}
