// Lets the core, which reads synchronously, read a blob, which loads asynchronously. When a chunk has not loaded, the
// core stops early, and its caller awaits `takePendingRead()` before it goes on.
import { generalProblem, linkError } from './link-error.ts';

const CHUNK_BYTES = 1 << 19;
/** For all the blobs of a thread together. A file that fits can be printed, which cannot wait for a chunk. */
const MAX_CACHED_BYTES = 1 << 24;
const UNREADABLE = 'The sequence file can no longer be read. If it was changed or moved, open it again.';

interface Chunk {
  /** Undefined until `loaded` resolves. */
  bytes: Uint8Array | undefined;
  loaded: Promise<void>;
  size: number;
  /** Removes the chunk from its blob. */
  forget(): void;
}

/** From the least recently used to the most. */
const cachedChunks = new Set<Chunk>();
let cachedBytes = 0;
const instances = new WeakMap<Blob, ChunkedBlob>();
let pendingRead: Promise<void> | undefined;

/** If the core has just asked for a chunk that has not loaded, returns a promise that resolves when it has. */
export function takePendingRead(): Promise<void> | undefined {
  const read = pendingRead;
  pendingRead = undefined;
  return read;
}

export class ChunkedBlob {
  readonly #blob: Blob;
  readonly #chunksByOffset = new Map<number, Chunk>();

  private constructor(blob: Blob) {
    this.#blob = blob;
  }

  /** All readers of a blob share its chunks. */
  static of(blob: Blob): ChunkedBlob {
    const chunked = instances.get(blob) ?? new ChunkedBlob(blob);
    instances.set(blob, chunked);
    return chunked;
  }

  /** The chunk that starts at `offset`, or undefined until it has loaded. It prefetches the next one. */
  read(offset: number): Uint8Array | undefined {
    if (offset >= this.#blob.size) return new Uint8Array();
    const { bytes, loaded } = this.#chunkAt(offset);
    if (!bytes) pendingRead = loaded;
    else if (offset + CHUNK_BYTES < this.#blob.size) this.#chunkAt(offset + CHUNK_BYTES);
    return bytes;
  }

  /** Removes the blob's chunks from the cache. */
  free(): void {
    for (const chunk of this.#chunksByOffset.values()) evict(chunk);
  }

  #chunkAt(offset: number): Chunk {
    const chunk = this.#chunksByOffset.get(offset) ?? this.#load(offset);
    markAsUsed(chunk);
    return chunk;
  }

  #load(offset: number): Chunk {
    const onLoad = (buffer: ArrayBuffer): void => {
      chunk.bytes = new Uint8Array(buffer);
    };
    const onError = (): never => {
      throw linkError(generalProblem(UNREADABLE));
    };
    const slice = this.#blob.slice(offset, offset + CHUNK_BYTES);
    const chunk: Chunk = {
      bytes: undefined,
      loaded: slice.arrayBuffer().then(onLoad, onError),
      size: slice.size,
      forget: () => this.#chunksByOffset.delete(offset),
    };
    // A prefetched chunk may never be awaited, and its failure must not count as an unhandled rejection.
    chunk.loaded.catch(() => {});
    this.#chunksByOffset.set(offset, chunk);
    return chunk;
  }
}

/** Puts a chunk at the end of the cache, and makes room for it. */
function markAsUsed(chunk: Chunk): void {
  const wasCached = cachedChunks.delete(chunk);
  if (!wasCached) cachedBytes += chunk.size;
  cachedChunks.add(chunk);

  for (const oldest of cachedChunks) {
    if (cachedBytes <= MAX_CACHED_BYTES) break;
    evict(oldest);
  }
}

function evict(chunk: Chunk): void {
  cachedChunks.delete(chunk);
  cachedBytes -= chunk.size;
  chunk.forget();
}
