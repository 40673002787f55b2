// What is being shown: a link, and the faults in what the user has typed. Controls edit it, and views follow it.
import { type Problem, readSettings, type Settings } from '#core';

export type Changes = Record<string, string>;
/** `cause` names the keys that were edited, and is undefined when a whole link was loaded or a fault found. */
export type Listener = (cause: string | undefined) => void;

/** Edits of the same keys that follow each other this closely, as on a slider, are one gesture. */
const SAME_GESTURE_MS = 700;

export class Model {
  settings: Settings;
  /** While listeners are told of a change: whether it begins something that Undo or Back should take back whole. */
  isNewGesture = false;
  isDragging = false;
  #lastEdit = { cause: '', time: 0 };
  /** Values that could not be read. They stay in their fields, and are tried again with every edit. */
  #unread: Problem[];
  /** Why the settings, though they read well, cannot be played. */
  #unplayable: Problem | undefined;
  /** The keys of the user's last edit, and for each key at fault, the key whose edit brought that on. */
  #edited: string[] = [];
  #causes = new Map<string, string>();
  readonly #listeners: Listener[] = [];

  constructor(settings: Settings) {
    this.settings = settings;
    this.#unread = settings.problems;
  }

  get problems(): Problem[] {
    return this.#unplayable ? [...this.#unread, this.#unplayable] : this.#unread;
  }

  /** The problem to show at the control of these keys: a control answers for all that its own change brings on. */
  problemAt(keys: string[]): string | undefined {
    const problem = this.problems.find((problem) => keys.includes(this.placeOf(problem)));
    if (!problem || this.placeOf(problem) === problem.key) return problem?.labeled;
    return `This does not go with the rest of the game. ${problem.labeled}`;
  }

  placeOf({ key }: Problem): string {
    return this.#causes.get(key) ?? key;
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
    this.#lastEdit = { cause: '', time: 0 };
    this.#edited = [];
    this.#causes.clear();
    this.#set(settings, cause, true);
  }

  /** An empty value puts its key back to the default. */
  edit(changes: Changes): void {
    const retried =
      'preset' in changes ? [] : this.#unread.filter(({ key, text }) => text && !isReplaced(key, changes));
    const all = [...retried.flatMap(({ key, text }) => [key, text]), ...Object.entries(changes).flat()];
    const edit = { cause: Object.keys(changes).join(), time: performance.now() };
    const goesOn = edit.cause === this.#lastEdit.cause && edit.time - this.#lastEdit.time < SAME_GESTURE_MS;
    this.#lastEdit = edit;
    this.#edited = Object.keys(changes);
    this.#set(readSettings(this.settings.link, all), edit.cause, 'preset' in changes || !(goesOn || this.isDragging));
  }

  /** All edits from here to `endDrag` are one gesture. */
  beginDrag(changes: Changes): void {
    this.#lastEdit = { cause: '', time: 0 };
    this.edit(changes);
    this.isDragging = true;
  }

  endDrag(changes: Changes): void {
    this.edit(changes);
    this.isDragging = false;
    this.refresh();
  }

  /** Swaps the game for another link's, and keeps the look. */
  swapGame(link: string, cause: string): void {
    const game = Object.entries(readSettings(link, []).fields).flatMap(([key, text = '']) => [key, text]);
    // A preset clears the old game and its view.
    this.load(readSettings(this.settings.link, ['preset', 'sierpinski', ...game]), cause);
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

  #set(settings: Settings, cause: string | undefined, isNewGesture: boolean): void {
    this.settings = settings;
    this.#unread = settings.problems;
    this.isNewGesture = isNewGesture;
    this.#notify(cause);
    this.isNewGesture = false;
  }

  #notify(cause: string | undefined): void {
    const causeOf = ({ key }: Problem): string =>
      this.#edited.includes(key) || !key ? key : (this.#causes.get(key) ?? this.#edited[0] ?? key);
    this.#causes = new Map(this.problems.map((problem) => [problem.key, causeOf(problem)]));
    for (const listener of this.#listeners) listener(cause);
  }
}

/** A bad value is dropped once the user sets its key, or one that stands in for it. */
function isReplaced(key: string, changes: Changes): boolean {
  const alternatives = [
    ['rule', 'ban'],
    ['n', 'solid', 'points', 'julia', 'ifs', 'ifs3'],
  ];
  return (
    key === 'preset' || (alternatives.find((keys) => keys.includes(key)) ?? [key]).some((other) => other in changes)
  );
}
