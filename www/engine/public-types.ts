export interface RenderOptions {
  /** In pixels, from 1 to 16,384. */
  width: number;
  height: number;
  /** By default one for each core, up to 8. The counts do not depend on it. */
  workers?: number | undefined;
  signal?: AbortSignal | undefined;
}

export interface Rendered {
  /** Landings per pixel, row by row from the top. They saturate, and never wrap. */
  counts: Uint32Array;
  image: ImageData;
  /** How many points were played. */
  points: number;
  /** The view that was used: its center, and half the length of its shorter side. */
  view: [number, number, number];
}

export interface Description {
  /** The canonical link. */
  link: string;
  /** What was ignored in reading it. */
  warnings: string[];
}
