// Batches reads of style and layout. A read that follows a write makes the browser lay out the page again, so elements
// that each did both in turn would take time and memory that grow with the square of their number.

/**
 * Calls `read` in a microtask, and `write` with its result in a later one, both before the next paint. Microtasks run in
 * order, so of the calls that are made together, all read before any writes.
 */
export function readThenWrite<T>(read: () => T, write: (value: T) => void): void {
  queueMicrotask(() => {
    const value = read();
    queueMicrotask(() => write(value));
  });
}
