/** What the GIF worker is sent. It answers with the file's bytes, or with the text of an error. */
export interface GifOrder {
  width: number;
  height: number;
  /** RGBA. */
  frames: Uint8ClampedArray<ArrayBuffer>[];
  /** Milliseconds for each frame. */
  delay: number;
}
