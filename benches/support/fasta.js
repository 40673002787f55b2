// Generates FASTA files of random DNA.
import { randomBytes } from 'node:crypto';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const LETTERS_PER_LINE = 80;
const LETTERS_PER_RECORD = 1e6;
const NEWLINE = '\n'.charCodeAt(0);

/** Lines of random bases, as bytes. `letters` must fill whole lines. */
function randomLines(letters) {
  const bytesPerLine = LETTERS_PER_LINE + 1;
  const bytes = randomBytes((letters / LETTERS_PER_LINE) * bytesPerLine);
  for (let index = 0; index < bytes.length; index++) {
    const isEndOfLine = index % bytesPerLine === LETTERS_PER_LINE;
    bytes[index] = isEndOfLine ? NEWLINE : 'ACGT'.charCodeAt(bytes[index] % 4);
  }
  return bytes;
}

/** Writes a file in a temporary folder, calls `use` with its path, and then deletes the folder. */
export async function withRandomFasta(letters, use) {
  const folder = mkdtempSync(join(tmpdir(), 'chaos-game-'));
  const file = join(folder, 'random.fa');
  try {
    for (let written = 0; written < letters; written += LETTERS_PER_RECORD) {
      const lines = randomLines(Math.min(LETTERS_PER_RECORD, letters - written));
      appendFileSync(file, `>from ${written}\n${lines}`);
    }
    return await use(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
