/** What the GIF worker is sent. It answers with the file's bytes, or with the text of an error. */
export interface GifOrder {
  width: number;
  height: number;
  /** RGBA, and milliseconds. */
  frames: { data: Uint8ClampedArray<ArrayBuffer>; delay: number }[];
}
