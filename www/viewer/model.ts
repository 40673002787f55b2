// What is being shown: a link, and the faults in what the user has typed. Controls edit it, and views follow it.
import { type Problem, readSettings, type Settings } from '#core';

export type Changes = Record<string, string>;
/** `cause` names the keys that were edited, and is undefined when a whole link was loaded or a fault found. */
export type Listener = (cause: string | undefined) => void;

export class Model {
  settings: Settings;
  /** Values that could not be read. They stay in their fields, and are tried again with every edit. */
  #unread: Problem[];
  /** Why the settings, though they read well, cannot be played. */
  #unplayable: Problem | undefined;
  readonly #listeners: Listener[] = [];

  constructor(settings: Settings) {
    this.settings = settings;
    this.#unread = settings.problems;
  }

  get problems(): Problem[] {
    return this.#unplayable ? [...this.#unread, this.#unplayable] : this.#unread;
  }

  /** The text for a key's field: the user's own, if it could not be read. */
  textOf(key: string): string | undefined {
    return this.#unread.find((problem) => problem.key === key)?.text || this.settings.fields[key];
  }

  subscribe(listener: Listener): void {
    this.#listeners.push(listener);
    listener(undefined);
  }

  /** With a cause, it counts as the user's edit. */
  load(settings: Settings, cause?: string): void {
    this.#set(settings, cause);
  }

  /** An empty value puts its key back to the default. */
  edit(changes: Changes): void {
    const retried =
      'preset' in changes ? [] : this.#unread.filter(({ key, text }) => text && !isReplaced(key, changes));
    const all = [...retried.flatMap(({ key, text }) => [key, text]), ...Object.entries(changes).flat()];
    this.#set(readSettings(this.settings.link, all), Object.keys(changes).join());
  }

  /** The player's verdict on the current settings. */
  setUnplayable(problem: Problem | undefined): void {
    if (problem?.message === this.#unplayable?.message) return;
    this.#unplayable = problem;
    this.refresh();
  }

  /** Has every view read the model again. */
  refresh(): void {
    this.#notify(undefined);
  }

  #set(settings: Settings, cause: string | undefined): void {
    this.settings = settings;
    this.#unread = settings.problems;
    this.#notify(cause);
  }

  #notify(cause: string | undefined): void {
    for (const listener of this.#listeners) listener(cause);
  }
}

/** A bad value is dropped once the user sets its key, or one that stands in for it. */
function isReplaced(key: string, changes: Changes): boolean {
  const alternatives = [
    ['rule', 'ban'],
    ['n', 'points', 'julia'],
  ];
  return (
    key === 'preset' || (alternatives.find((keys) => keys.includes(key)) ?? [key]).some((other) => other in changes)
  );
}
