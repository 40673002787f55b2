// The first pass over a sequence file, which checks it and counts its letters. The file is never uploaded.
import { FileScanner, nameInLink } from '#core';
import type { Operation } from '../picture/operation.ts';
import { chunkReader, registerFile, takePendingRead } from '../worker/sequence-files.ts';
import { TimeSlicer } from '../worker/time-slicer.ts';

/** Lets links play the scanned file under this name. */
export type RegisterFile = (name: string) => void;

const reservedNames = new Set<string>();

/** Returns an unused name for a file. Names are never reused, because Undo can bring back a link to an earlier file. */
export function reserveName(fileName: string): string {
  let name = nameInLink(fileName);
  for (let copy = 2; reservedNames.has(name); copy++) name = nameInLink(`${copy}-${fileName}`);
  reservedNames.add(name);
  return name;
}

/** Rejects if the file is not a sequence. Otherwise it calls `onScanned`, after which the scanner is freed. */
export async function scanFile(
  blob: Blob,
  { signal, progress }: Operation,
  onScanned: (register: RegisterFile, scanner: FileScanner) => void,
): Promise<void> {
  const slicer = new TimeSlicer();
  const readChunk = chunkReader(blob);
  const scanner = new FileScanner(readChunk);
  try {
    for (let bytesRead = scanner.advance(); bytesRead !== undefined; bytesRead = scanner.advance()) {
      await (takePendingRead() ?? slicer.yieldIfDue());
      signal.throwIfAborted();
      progress(bytesRead / blob.size);
    }

    // Passing on the reader keeps its cache, in which step mode needs the first chunk.
    const summary = scanner.finish();
    onScanned((name) => registerFile({ name, blob, summary }, readChunk), scanner);
  } finally {
    scanner.free();
  }
}
