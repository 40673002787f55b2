// The sequence files that links on this thread can play. Each is reference counted, and freed with its last user.
import { addSequenceFile, type FileSummary, removeSequenceFile, type Settings } from '#core';
import { ChunkedBlob } from './chunked-blob.ts';

export interface SequenceFile {
  /** The name by which links refer to the file. */
  name: string;
  blob: Blob;
  summary: FileSummary;
}

/** Ends one use of a file. It must be called only once. */
export type ReleaseFile = () => void;

interface Entry {
  file: SequenceFile;
  chunks: ChunkedBlob;
  userCount: number;
}

const entriesByName = new Map<string, Entry>();

/** Lets links on this thread play a file until it is released. Files of the same name are taken to be the same. */
export function retainFile(file: SequenceFile): ReleaseFile {
  const entry = entriesByName.get(file.name) ?? addEntry(file);
  entry.userCount++;
  return () => {
    entry.userCount--;
    if (entry.userCount === 0) removeEntry(entry);
  };
}

export function registeredFile(name: string): SequenceFile | undefined {
  return entriesByName.get(name)?.file;
}

/** The file that these settings play, if they name one and it is registered. */
export function fileOf({ sequence }: Settings): SequenceFile | undefined {
  return sequence?.file === undefined ? undefined : registeredFile(sequence.file);
}

function addEntry(file: SequenceFile): Entry {
  const chunks = ChunkedBlob.of(file.blob);
  const entry = { file, chunks, userCount: 0 };
  entriesByName.set(file.name, entry);
  addSequenceFile(file.name, file.summary, (offset) => chunks.read(offset));
  return entry;
}

function removeEntry({ file, chunks }: Entry): void {
  entriesByName.delete(file.name);
  removeSequenceFile(file.name);
  chunks.free();
}
