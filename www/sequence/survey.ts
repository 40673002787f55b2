// The first pass over a sequence file, which checks it and counts its letters. The file stays on this machine.
import { FileSurvey, nameInLink } from '#core';
import type { Task } from '../picture/poster.ts';
import { arrival, chunksOf, lend } from '../worker/lent-files.ts';
import { Slicer } from '../worker/slicer.ts';

/** Lets links play the file by this name. */
export type Lend = (name: string) => void;

const reserved = new Set<string>();

/** A link that Undo brings back must find its own file, so no name is used twice. */
export function reserveName(wanted: string): string {
  let name = nameInLink(wanted);
  for (let copy = 2; reserved.has(name); copy++) name = nameInLink(`${copy}-${wanted}`);
  reserved.add(name);
  return name;
}

/** `use` is called if the file proves good. */
export async function surveyFile(
  blob: Blob,
  { signal, progress }: Task,
  use: (lendAs: Lend, pass: FileSurvey) => void,
): Promise<void> {
  const [chunks, slicer] = [chunksOf(blob), new Slicer()];
  const pass = new FileSurvey(chunks);
  try {
    for (let read = pass.advance(); read !== undefined; read = pass.advance()) {
      await (arrival() ?? slicer.breathe());
      signal.throwIfAborted();
      progress(read / blob.size);
    }
    const survey = pass.finish();
    use((name) => lend({ name, blob, survey }, chunks), pass);
  } finally {
    pass.free();
  }
}
