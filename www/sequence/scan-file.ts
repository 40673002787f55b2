// The first pass over a sequence file, which checks it and counts its letters. The file is never uploaded.
import { FileScanner, nameInLink } from '#core';
import type { Operation } from '../picture/operation.ts';
import { ChunkedBlob, takePendingRead } from '../worker/chunked-blob.ts';
import { type ReleaseFile, retainFile } from '../worker/sequence-files.ts';
import { TimeSlicer } from '../worker/time-slicer.ts';

/** Lets links play the scanned file under this name, until it is released. */
export type RegisterFile = (name: string) => ReleaseFile;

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
  const chunks = ChunkedBlob.of(blob);
  const scanner = new FileScanner((offset) => chunks.read(offset));
  let isRegistered = false;
  try {
    for (let bytesRead = scanner.advance(); bytesRead !== undefined; bytesRead = scanner.advance()) {
      await (takePendingRead() ?? slicer.yieldIfDue());
      signal.throwIfAborted();
      progress(bytesRead / blob.size);
    }

    const summary = scanner.finish();
    const register: RegisterFile = (name) => {
      isRegistered = true;
      return retainFile({ name, blob, summary });
    };
    onScanned(register, scanner);
  } finally {
    scanner.free();
    if (!isRegistered) chunks.free();
  }
}
