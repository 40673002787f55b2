// The sequence files that links on this thread can play. The core reads a file in chunks, and never holds all of it.
//
// The core reads synchronously, but a blob loads asynchronously. So when a chunk has not loaded, the core stops early,
// and its caller awaits `takePendingRead()` before it goes on.
import { addSequenceFile, type ChunkReader, type FileSummary } from '#core';
import { generalProblem, linkError } from './link-error.ts';

const CHUNK_BYTES = 1 << 19;
/** For each file. The cache needs a limit, because each interrupted picture leaves the chunk that it prefetched. */
const MAX_CACHED_CHUNKS = 6;
const UNREADABLE = 'The sequence file can no longer be read. If it was changed or moved, open it again.';

export interface SequenceFile {
  /** The name by which links refer to the file. */
  name: string;
  blob: Blob;
  summary: FileSummary;
}

interface Chunk {
  /** Undefined until `loaded` resolves. */
  bytes: Uint8Array | undefined;
  loaded: Promise<void>;
}

const filesByName = new Map<string, SequenceFile>();
let pendingRead: Promise<void> | undefined;

/** Lets links on this thread play a file. Does nothing if its name is already registered. */
export function registerFile(file: SequenceFile, readChunk = chunkReader(file.blob)): void {
  if (filesByName.has(file.name)) return;
  filesByName.set(file.name, file);
  addSequenceFile(file.name, file.summary, readChunk);
}

export function registeredFile(name: string): SequenceFile | undefined {
  return filesByName.get(name);
}

/** If the core has just asked for a chunk that has not loaded, returns a promise that resolves when it has. */
export function takePendingRead(): Promise<void> | undefined {
  const read = pendingRead;
  pendingRead = undefined;
  return read;
}

/** Reads a blob through a least-recently-used cache, and prefetches one chunk ahead. */
export function chunkReader(blob: Blob): ChunkReader {
  const cache = new Map<number, Chunk>();

  const chunkAt = (offset: number): Chunk => {
    const chunk = cache.get(offset) ?? loadChunk(blob, offset);
    // A Map keeps the order of insertion, so this moves the chunk to the end.
    cache.delete(offset);
    cache.set(offset, chunk);

    if (cache.size > MAX_CACHED_CHUNKS) {
      // The first chunk is never evicted, because step mode reads it and cannot wait.
      const oldestOffset = [...cache.keys()].find((cachedOffset) => cachedOffset > 0);
      cache.delete(oldestOffset ?? 0);
    }
    return chunk;
  };

  return (offset) => {
    if (offset >= blob.size) return new Uint8Array();
    const { bytes, loaded } = chunkAt(offset);
    if (bytes) chunkAt(offset + CHUNK_BYTES);
    else pendingRead = loaded;
    return bytes;
  };
}

function loadChunk(blob: Blob, offset: number): Chunk {
  const onLoad = (buffer: ArrayBuffer): void => {
    chunk.bytes = new Uint8Array(buffer);
  };
  const onError = (): never => {
    throw linkError(generalProblem(UNREADABLE));
  };
  const slice = blob.slice(offset, offset + CHUNK_BYTES);
  const chunk: Chunk = { bytes: undefined, loaded: slice.arrayBuffer().then(onLoad, onError) };
  // A prefetched chunk may never be awaited, and its failure must not count as an unhandled rejection.
  chunk.loaded.catch(() => {});
  return chunk;
}
