// Counts from the native command line, to compare with those from a browser.
import { execFileSync } from 'node:child_process';

const NPY_HEADER_BYTES = 128;
const MAX_OUTPUT_BYTES = 1 << 28;

/** Renders a link with the command line, and returns the count of each pixel. */
export function nativeCounts(link, { width, height }) {
  const cargoArguments = ['run', '--quiet', '--bin', 'chaos-game', '--'];
  const renderArguments = ['render', link, '--size', `${width}x${height}`, '--format', 'npy', '-o', '-'];
  const file = execFileSync('cargo', [...cargoArguments, ...renderArguments], { maxBuffer: MAX_OUTPUT_BYTES });
  // A Uint32Array needs an aligned buffer, so the bytes are copied.
  const bytes = Uint8Array.from(file.subarray(NPY_HEADER_BYTES));
  return new Uint32Array(bytes.buffer);
}

/** The same hash as `hashOf` in page-helpers.js. */
export function hashOf(numbers) {
  return numbers.reduce((hash, number) => (Math.imul(hash, 31) + number) | 0, 0);
}
