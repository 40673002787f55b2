// The sequence files that this thread's core may read. It asks for them chunk by chunk, and never holds one whole.
import { type ChunkAt, lendFile } from '#core';
import { linkError } from './messages.ts';

const CHUNK_BYTES = 1 << 19;
/** Of one file. A play that was cut short leaves the chunk that it would have read next. */
const MOST_CHUNKS_KEPT = 6;

export interface LentFile {
  /** As links write it. */
  name: string;
  blob: Blob;
  survey: Float64Array;
}

interface Chunk {
  bytes?: Uint8Array;
  arrival: Promise<void>;
}

const lent = new Map<string | undefined, LentFile>();
let awaited: Promise<void> | undefined;

/** Resolves when the chunk that the core has just gone without is there. */
export function arrival(): Promise<void> | undefined {
  const promise = awaited;
  awaited = undefined;
  return promise;
}

export function chunksOf(blob: Blob): ChunkAt {
  const chunks = new Map<number, Chunk>();
  const ask = (offset: number): Chunk => {
    const chunk: Chunk = chunks.get(offset) ?? {
      arrival: blob
        .slice(offset, offset + CHUNK_BYTES)
        .arrayBuffer()
        .then(
          (buffer) => {
            chunk.bytes = new Uint8Array(buffer);
          },
          () => {
            throw linkError('The sequence file can no longer be read. If it was changed or moved, open it again.');
          },
        ),
    };
    chunk.arrival.catch(() => {});
    chunks.delete(offset);
    chunks.set(offset, chunk);
    // The first stays, for step mode, which cannot wait.
    if (chunks.size > MOST_CHUNKS_KEPT) chunks.delete([...chunks.keys()].find((kept) => kept > 0) ?? 0);
    return chunk;
  };
  return (offset) => {
    if (offset >= blob.size) return new Uint8Array();
    const chunk = ask(offset);
    if (chunk.bytes) ask(offset + CHUNK_BYTES);
    else awaited = chunk.arrival;
    return chunk.bytes;
  };
}

export function lend(file: LentFile | undefined, chunks?: ChunkAt): void {
  if (!file || lent.has(file.name)) return;
  lent.set(file.name, file);
  lendFile(file.name, file.survey, chunks ?? chunksOf(file.blob));
}

export function lentFile(name: string | undefined): LentFile | undefined {
  return lent.get(name);
}
