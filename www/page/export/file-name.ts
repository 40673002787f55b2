// Names a download for its figure. A name has only a to z, digits and hyphens, so it suits any file system and URL.
import { readSettings, type Settings } from '#core';
import { withoutAccents } from '../../dom/format.ts';

const MAX_WORDS_LENGTH = 40;
const HASH_DIGITS = 5;

/**
 * A file name with no extension, such as `fern` or `5-corners-a3f90`. Only an unchanged preset has no hash of its link.
 * The hash keeps the pictures of one post apart, and keeps a name from being one that Windows reserves, such as `con`.
 */
export function baseFileName(settings: Settings): string {
  const { link, preset } = settings;
  if (preset && link === readSettings(`preset=${preset}`).link) return preset;
  return `${hyphenate(describeGame(settings)) || 'figure'}-${hashOf(link)}`;
}

function describeGame({ preset, sequence, space, definingKey, polygon, targetLabels, fields }: Settings): string {
  if (sequence) return sequence.file?.replace(/(\.\w+)?(\.gz)?$/i, '') ?? 'sequence';
  if (preset) return preset;
  if (space?.solid) return space.solid;
  if (fields.map) return 'formula';
  if (polygon) return `${polygon.vertices.length} corners`;
  return definingKey && !definingKey.startsWith('ifs') ? definingKey : `${targetLabels.length} maps`;
}

/** Accents are dropped, and any other character that is not an ASCII letter or digit separates words. */
function hyphenate(text: string): string {
  const plainText = withoutAccents(text).toLowerCase().slice(0, MAX_WORDS_LENGTH);
  return plainText.match(/[a-z\d]+/g)?.join('-') ?? '';
}

/** The 32-bit FNV-1a hash, as its first few hexadecimal digits. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0').slice(0, HASH_DIGITS);
}
