// Loads the sequence file that the `src` attribute names. It is the only thing that an element ever fetches.
import { type KeyValues, type Problem, readSettings, type Settings } from '#core';
import { html } from '../dom/build.ts';
import { messageOf } from '../dom/format.ts';
import { cancelReading, readWithProgress } from '../sequence/read-progress.ts';
import { reserveName, scanFile } from '../sequence/scan-file.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { generalProblem } from '../worker/link-error.ts';
import { type ReleaseFile, registeredFile, retainFile } from '../worker/sequence-files.ts';

interface SourceFile {
  url: string;
  /** The name by which links refer to the file. */
  name: string;
}

/** A problem whose cause is the `src` attribute, which is not a link key. */
export type SourceProblem = Problem & { attribute: 'src' };

interface FetchAttempt {
  name: string;
  problem?: SourceProblem;
}

/** Elements with the same `src` use the same name, and so share the file. */
const namesByUrl = new Map<string, string>();

function sourceFileOf(host: Element): SourceFile | undefined {
  const src = host.getAttribute('src')?.trim();
  if (!src) return undefined;

  // An anchor resolves a relative URL, and does not throw on an invalid one.
  const { href: url, pathname } = html('a', { href: src });
  const fileName = pathname.replace(/.*\//, '');
  const name = namesByUrl.get(url) ?? reserveName(fileName);
  namesByUrl.set(url, name);
  return { url, name };
}

/** Like `readSettings`, but the link plays the element's file unless it has letters or a formula of its own. */
export function readSettingsWithSource(host: Element, link: string, changes: KeyValues = {}): Settings {
  const settings = readSettings(link, changes);
  const file = sourceFileOf(host);
  const hasOwnSequence = settings.sequence && !settings.sequence.file;
  if (!file || hasOwnSequence) return settings;
  return readSettings(link, { ...changes, dice: `file:${file.name}` });
}

export class SequenceSource {
  readonly #host: Element;
  readonly #viewer: Viewer;
  readonly #onSettled: () => void;
  #lastAttempt: FetchAttempt | undefined;
  /** The file that this element keeps in memory. */
  #retained: { name: string; release: ReleaseFile } | undefined;

  /** `onSettled` is called when the file has been read, or has failed. */
  constructor(host: Element, viewer: Viewer, onSettled: () => void) {
    this.#host = host;
    this.#viewer = viewer;
    this.#onSettled = onSettled;
    this.#retainCurrentFile();
    // An element that is moved closes its viewer and opens another. The delay lets the new one retain the file first.
    viewer.signal.addEventListener('abort', () => setTimeout(() => this.#retained?.release()));
  }

  /** Whether the figure plays the element's file, and that has not been read. */
  get isMissing(): boolean {
    const name = this.#viewer.model.settings.sequence?.file;
    return name !== undefined && name === sourceFileOf(this.#host)?.name && !registeredFile(name);
  }

  /** Why the missing file could not be read. */
  get problem(): SourceProblem | undefined {
    return this.isMissing ? this.#lastAttempt?.problem : undefined;
  }

  /** Fetches the file if it is missing, unless that has been tried already. A new `src` cancels the last fetch. */
  async fetch(): Promise<void> {
    const file = sourceFileOf(this.#host);
    // Another element with the same `src` may have read the file.
    const isNewlyRetained = this.#retainCurrentFile();
    if (isNewlyRetained) this.#onSettled();
    if (file?.name === this.#lastAttempt?.name) return;
    if (this.#lastAttempt) cancelReading(this.#viewer);
    this.#lastAttempt = undefined;
    if (!file || !this.isMissing) return;

    const attempt: FetchAttempt = { name: file.name };
    this.#lastAttempt = attempt;
    try {
      await this.#download(file);
    } catch (error) {
      const message = `The sequence file ${file.name} was not read. ${messageOf(error)}`;
      attempt.problem = { ...generalProblem(message), attribute: 'src' };
    }
    if (this.#lastAttempt !== attempt || this.#viewer.signal.aborted) return;
    // Only a failure is remembered. A file that was read may be freed, and must then be fetched again.
    if (!attempt.problem) this.#lastAttempt = undefined;
    this.#onSettled();
  }

  /** Retains the element's file if it has been read, and releases any other. Returns whether it is newly retained. */
  #retainCurrentFile(): boolean {
    const name = sourceFileOf(this.#host)?.name;
    if (name === this.#retained?.name) return false;

    this.#retained?.release();
    const file = name === undefined ? undefined : registeredFile(name);
    this.#retained = file && { name: file.name, release: retainFile(file) };
    return file !== undefined;
  }

  /** Downloads and scans the file, and registers it under its name. */
  async #download({ url, name }: SourceFile): Promise<void> {
    const isComplete = await readWithProgress(this.#viewer, name, async (operation) => {
      const response = await fetch(url, { signal: operation.signal });
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      await scanFile(await response.blob(), operation, (register) => {
        // If `src` has changed during the download, the element does not retain the file, and this frees it.
        const release = register(name);
        this.#retainCurrentFile();
        release();
      });
    });
    if (!isComplete) throw new Error('That was cancelled.');
  }
}
