// Makes a viewer play a sequence from a file or from typed text, and guesses its alphabet.
import type { FileScanner } from '#core';
import { TYPED_FILE_NAME } from '../../controls/sequence.ts';
import { readWithProgress } from '../../sequence/read-progress.ts';
import { type RegisterFile, reserveName, scanFile } from '../../sequence/scan-file.ts';
import type { Changes, Model } from '../../viewer/model.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { RecentFiles } from './recent-files.ts';

/** Resets the keys that were set for the previous game, and would distort a sequence's first picture. */
const RESET_GAME: Changes = {
  n: '',
  points: '',
  extra: '',
  jump: '',
  r: '',
  turn: '',
  morph: '',
  ifs: '',
  view: '',
  count: '',
  start: '',
  step: '',
  speed: '',
};

/** The alphabet that was last guessed. If the link has another one, the user chose it. */
const guessedAlphabets = new WeakMap<Model, string>();

interface OpenOptions {
  keepsChosenAlphabet: boolean;
  recentFiles: RecentFiles;
}

// Each pause in typing makes a file. They are kept apart, so that typing never frees a file that was opened.
const openedFiles = new RecentFiles();
const typedFiles = new RecentFiles();

/** Rejects if the file is invalid. */
export function openSequenceFile(viewer: Viewer, file: File): Promise<void> {
  return openSequence(viewer, file, { keepsChosenAlphabet: false, recentFiles: openedFiles });
}

/** Rejects if the text is invalid. A guessed alphabet follows the text as it is typed, but a chosen one stays. */
export function openTypedSequence(viewer: Viewer, text: string): Promise<void> {
  return openSequence(viewer, new File([text], TYPED_FILE_NAME), {
    keepsChosenAlphabet: true,
    recentFiles: typedFiles,
  });
}

async function openSequence(viewer: Viewer, file: File, options: OpenOptions): Promise<void> {
  const { model } = viewer;
  const play = (register: RegisterFile, scanner: FileScanner): void => {
    const changes = sourceChanges(file, scanner, (name) => options.recentFiles.add(register(name)));
    const keepsGame = isWaitingForFile(model) || (options.keepsChosenAlphabet && hasChosenAlphabet(model));
    if (!keepsGame) Object.assign(changes, adaptGame(model, scanner.likelyAlphabet()));
    model.edit(changes);
  };
  await readWithProgress(viewer, file.name, (operation) => scanFile(file, operation, play));
}

/** A short sequence goes into the link. A long one stays in its file, and the link gets the file's name. */
function sourceChanges(file: File, scanner: FileScanner, register: (name: string) => void): Changes {
  const shortText = scanner.shortText();
  if (shortText) return { sequence: shortText };

  const name = reserveName(file.name);
  register(name);
  return { dice: `file:${name}` };
}

/** Whether the link names a file that is not open, as after a reload. Its other keys were then set for that file. */
function isWaitingForFile({ settings: { sequence } }: Model): boolean {
  return sequence?.file !== undefined && sequence.letters + sequence.skipped === 0;
}

function hasChosenAlphabet(model: Model): boolean {
  const { sequence, fields } = model.settings;
  if (!sequence?.hasLetters || sequence.isNumbers) return false;
  return (fields.alphabet ?? 'dna') !== guessedAlphabets.get(model);
}

/** Records the guess, and returns the changes that apply it. */
function adaptGame(model: Model, guessedAlphabet: string): Changes {
  guessedAlphabets.set(model, guessedAlphabet);
  const changes: Changes = { alphabet: guessedAlphabet };
  return model.settings.sequence?.hasLetters ? changes : { ...changes, ...RESET_GAME };
}
