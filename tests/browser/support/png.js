// Reads the header of a PNG file.

/** Byte offsets in the IHDR chunk, which always comes first. */
const WIDTH_OFFSET = 16;
const HEIGHT_OFFSET = 20;

export function pngSize(bytes) {
  return { width: bytes.readUInt32BE(WIDTH_OFFSET), height: bytes.readUInt32BE(HEIGHT_OFFSET) };
}
