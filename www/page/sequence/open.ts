// Has a viewer play a file or a text.
import type { FileScanner } from '#core';
import { whileReading } from '../../sequence/reading-note.ts';
import { type Lend, reserveName, surveyFile } from '../../sequence/survey.ts';
import type { Changes, Model } from '../../viewer/model.ts';
import type { Viewer } from '../../viewer/viewer.ts';

/** What was set for another game would only distort a sequence's first picture. */
const OF_OTHER_GAMES = 'n points extra jump r turn morph ifs view count start step speed'.split(' ');

/** An alphabet that was only guessed follows the letters as they are typed. One that was chosen stays. */
const guesses = new WeakMap<Model, string>();

function sourceOf(pass: FileScanner, lendAs: Lend, file: File): Changes {
  const shortText = pass.shortText();
  if (shortText) return { sequence: shortText };
  const name = reserveName(file.name);
  lendAs(name);
  return { dice: `file:${name}` };
}

function whatSuits(model: Model, alphabet: string, isTyped: boolean): Changes {
  const { sequence, fields } = model.settings;
  const isAwaited = sequence?.file !== undefined && sequence.letters + sequence.skipped === 0;
  const isChosen = sequence?.hasLetters && !sequence.isNumbers && (fields.alphabet ?? 'dna') !== guesses.get(model);
  if (isAwaited || (isTyped && isChosen)) return {};
  guesses.set(model, alphabet);
  return { alphabet, ...(!sequence?.hasLetters && Object.fromEntries(OF_OTHER_GAMES.map((key) => [key, '']))) };
}

/** Rejects if the file is bad. */
export async function openSequence(viewer: Viewer, file: File, isTyped = false): Promise<void> {
  const { model } = viewer;
  await whileReading(viewer, file.name, (task) =>
    surveyFile(file, task, (lendAs, pass) => {
      model.edit({ ...sourceOf(pass, lendAs, file), ...whatSuits(model, pass.likelyAlphabet(), isTyped) });
    }),
  );
}
