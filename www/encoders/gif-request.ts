// The message that the GIF worker takes. It answers with the file as an `ArrayBuffer`, or with the text of an error.

export interface GifRequest {
  width: number;
  height: number;
  frames: GifFrame[];
  /** As `#rrggbb`. Partly transparent pixels are blended over it. */
  background: string;
}

interface GifFrame {
  /** RGBA pixels. */
  data: Uint8ClampedArray<ArrayBuffer>;
  /** How long the frame is shown, in milliseconds. */
  delay: number;
}
