// The `src` attribute: a sequence file, and the only thing that an element ever fetches.
import { type Problem, readSettings, type Settings } from '#core';
import { html } from '../dom/build.ts';
import { messageOf } from '../dom/format.ts';
import { cancelReading, whileReading } from '../sequence/reading-note.ts';
import { reserveName, surveyFile } from '../sequence/survey.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { lentFile } from '../worker/lent-files.ts';

/** What links call the file at each address. */
const names = new Map<string, string>();

function sourceOf(host: Element): { address: string; name: string } | undefined {
  const given = host.getAttribute('src')?.trim();
  if (!given) return undefined;
  const { href: address, pathname } = html('a', { href: given });
  const name = names.get(address) ?? reserveName(pathname.replace(/.*\//, ''));
  names.set(address, name);
  return { address, name };
}

/** As `readSettings`. A link with no letters or dice of its own plays the element's file. */
export function readWithSource(host: Element, link: string, changes: string[]): Settings {
  const [settings, source] = [readSettings(link, changes), sourceOf(host)];
  if (!source || (settings.sequence && !settings.sequence.file)) return settings;
  return readSettings(link, [...changes, 'dice', `file:${source.name}`]);
}

export class Source {
  readonly #host: Element;
  readonly #viewer: Viewer;
  readonly #onEnd: () => void;
  #latest: { name: string; problem?: Problem } | undefined;

  /** `onEnd` is called when the file has arrived, or will not. */
  constructor(host: Element, viewer: Viewer, onEnd: () => void) {
    this.#host = host;
    this.#viewer = viewer;
    this.#onEnd = onEnd;
  }

  /** Whether the figure needs the file, and it is not here. */
  get isMissing(): boolean {
    const name = this.#viewer.model.settings.sequence?.file;
    return name !== undefined && name === sourceOf(this.#host)?.name && !lentFile(name);
  }

  get problem(): Problem | undefined {
    return this.isMissing ? this.#latest?.problem : undefined;
  }

  /** Fetches the file, unless that has been tried already. */
  async fetch(): Promise<void> {
    const source = sourceOf(this.#host);
    if (source?.name === this.#latest?.name) return;
    if (this.#latest) cancelReading(this.#viewer);
    const attempt: { name: string; problem?: Problem } | undefined = this.isMissing ? source : undefined;
    this.#latest = attempt;
    if (!source || !attempt) return;
    try {
      const isRead = await whileReading(this.#viewer, source.name, async (task) => {
        const response = await fetch(source.address, { signal: task.signal });
        if (!response.ok) throw new Error(`The server answered ${response.status}.`);
        await surveyFile(await response.blob(), task, (lendAs) => lendAs(source.name));
      });
      if (!isRead) throw new Error('That was cancelled.');
    } catch (error) {
      const message = `The sequence file ${source.name} was not read. ${messageOf(error)}`;
      attempt.problem = { key: 'src', text: '', message, labeled: message };
    }
    if (this.#latest === attempt && !this.#viewer.signal.aborted) this.#onEnd();
  }
}
