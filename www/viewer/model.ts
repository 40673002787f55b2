// The state that controls edit and views follow: the current link, and the errors in what the user has typed.
import { displaces, type Key, type KeyValues, type Problem, readSettings, type Settings } from '#core';
import { Emitter } from './emitter.ts';

/** New values for link keys. An empty value resets its key to the default. */
export type Changes = KeyValues;

/**
 * What the user did: the edited keys joined by commas, or the name of an action such as `history`.
 * It is undefined if the user did not change the link, as when a script loads one or an error is found.
 */
export type Cause = string | undefined;

/** Edits of the same keys that follow each other this closely, as on a slider, are one gesture. */
const SAME_GESTURE_MS = 700;
const NO_EDIT = { cause: '', time: 0 };

export class Model {
  /** Aborts when the model is discarded. That ends every subscription, and closes the model's viewer. */
  readonly signal: AbortSignal;
  settings: Settings;
  /** True while listeners hear of the first change of a gesture. Undo and Back revert a whole gesture. */
  isNewGesture = false;
  isDragging = false;

  readonly #emitter: Emitter<Cause>;
  #lastEdit = NO_EDIT;
  #lastEditedKeys: Key[] = [];
  /** Values that could not be parsed. They stay in their fields, and are tried again with every edit. */
  #parseProblems: Problem[];
  /** Why the settings cannot be played, although they parse. */
  #playProblem: Problem | undefined;
  /** For each key that has a problem, the key whose edit caused it. */
  #blamedKeys = new Map<Key, Key>();

  constructor(settings: Settings, signal: AbortSignal) {
    this.signal = signal;
    this.settings = settings;
    this.#emitter = new Emitter(signal);
    this.#parseProblems = settings.problems;
  }

  get problems(): Problem[] {
    return this.#playProblem ? [...this.#parseProblems, this.#playProblem] : this.#parseProblems;
  }

  /** The key whose control shows this problem: the one whose edit caused it, which need not be the invalid one. */
  blamedKey({ key }: Problem): Key | undefined {
    return key && (this.#blamedKeys.get(key) ?? key);
  }

  /** The error message to show at the control for these keys. */
  errorFor(keys: Key[]): string | undefined {
    const problem = this.problems.find((candidate) => keys.some((key) => key === this.blamedKey(candidate)));
    if (!problem) return undefined;
    if (this.blamedKey(problem) === problem.key) return problem.labeledMessage;
    return `This does not go with the rest of the game. ${problem.labeledMessage}`;
  }

  /** The text for a key's field: what the user typed if that could not be parsed, and otherwise the link's value. */
  fieldText(key: Key): string | undefined {
    const problem = this.#parseProblems.find((candidate) => candidate.key === key);
    return problem?.text || this.settings.fields[key];
  }

  /**
   * Calls `listener` at once, and then after every change.
   * The subscription ends when the model is discarded, or earlier if `signal` aborts.
   */
  subscribe(listener: (cause: Cause) => void, signal?: AbortSignal): void {
    this.#emitter.subscribe(listener, signal);
    listener(undefined);
  }

  /** Replaces all the settings. With a cause, it counts as an edit by the user. */
  load(settings: Settings, cause?: string): void {
    this.#lastEdit = NO_EDIT;
    this.#lastEditedKeys = [];
    this.#blamedKeys.clear();
    this.#setSettings(settings, { cause, isNewGesture: true });
  }

  edit(changes: Changes): void {
    const keys = keysOf(changes);
    const cause = keys.join();
    const time = performance.now();
    const repeatsLastEdit = cause === this.#lastEdit.cause && time - this.#lastEdit.time < SAME_GESTURE_MS;
    // Each sequence file is a step of its own, since only the last few are kept for Undo.
    const isStepOfItsOwn = 'preset' in changes || 'dice' in changes;
    const isNewGesture = isStepOfItsOwn || !(repeatsLastEdit || this.isDragging);
    this.#lastEdit = { cause, time };
    this.#lastEditedKeys = keys;

    const settings = readSettings(this.settings.link, { ...this.#valuesToRetry(keys), ...changes });
    this.#setSettings(settings, { cause, isNewGesture });
  }

  /** All edits from this one to that of `endDrag` are one gesture. */
  beginDrag(changes: Changes): void {
    this.#lastEdit = NO_EDIT;
    this.edit(changes);
    this.isDragging = true;
  }

  endDrag(changes: Changes): void {
    this.edit(changes);
    this.isDragging = false;
    this.refresh();
  }

  /** Replaces the game with that of another link, and keeps the keys of the look, unless `resets` has them. */
  swapGame(link: string, cause: string, resets: Changes = {}): void {
    const changes = changesForGame(this.settings, { ...resets, ...readSettings(link).fields });
    this.load(readSettings(this.settings.link, changes), cause);
  }

  /** Records why the player cannot play the current settings, or with undefined that it can. */
  setUnplayable(problem: Problem | undefined): void {
    if (problem?.message === this.#playProblem?.message) return;
    this.#playProblem = problem;
    this.refresh();
  }

  /** Calls every listener, although the settings have not changed. */
  refresh(): void {
    this.#notify(undefined);
  }

  /** The unparsed values that survive an edit of these keys. A new preset drops all, and any edit drops a bad preset. */
  #valuesToRetry(editedKeys: Key[]): KeyValues {
    if (editedKeys.includes('preset')) return {};

    const values: KeyValues = {};
    for (const { key, text } of this.#parseProblems) {
      if (!key || !text || key === 'preset') continue;
      const isDisplaced = editedKeys.some((editedKey) => displaces(editedKey, key));
      if (!isDisplaced) values[key] = text;
    }
    return values;
  }

  #setSettings(settings: Settings, { cause, isNewGesture }: { cause: Cause; isNewGesture: boolean }): void {
    this.settings = settings;
    this.#parseProblems = settings.problems;
    this.isNewGesture = isNewGesture;
    this.#notify(cause);
    this.isNewGesture = false;
  }

  #notify(cause: Cause): void {
    const problemKeys = this.problems.flatMap(({ key }) => key ?? []);
    this.#blamedKeys = new Map(problemKeys.map((key) => [key, this.#keyToBlame(key)]));
    this.#emitter.emit(cause);
  }

  /** A problem with a key that was not just edited stays where it was. If it is new, the last edit caused it. */
  #keyToBlame(key: Key): Key {
    if (this.#lastEditedKeys.includes(key)) return key;
    return this.#blamedKeys.get(key) ?? this.#lastEditedKeys[0] ?? key;
  }
}

/** The changes that replace the current game and its view with those of these fields. */
export function changesForGame(current: Settings, fields: KeyValues): Changes {
  // Setting a preset first clears the old ones, but not the picks and the goal that were made for them.
  const changes: Changes = { preset: 'sierpinski', picks: '', goal: '', ...fields };
  // The fields also spell a named rule out as a ban, and a link may not have both.
  if (changes.rule) delete changes.ban;
  if (!current.start) return changes;

  // A start has two or three coordinates, so step mode ends when the dimension changes.
  const changesDimension = Boolean(current.space) !== Boolean(readSettings('', changes).space);
  return changesDimension ? { ...changes, start: '', step: '', speed: '' } : changes;
}

/** `Object.keys`, with the type of link keys. */
export function keysOf(values: KeyValues): Key[] {
  return Object.keys(values) as Key[];
}
