export interface RenderOptions {
  /** In pixels, from 1 to 16,384, and at most 2^26 pixels in all. */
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
  /** An upper bound unless it is `exact`. Side jumps, holes, sweeps and Julia sets have none. */
  dimension?: { value: number; exact: boolean };
}

/** Plays a link to its end, on the same engine as the page. Rejects with an Error that names the cause. */
export function render(link: string, options: RenderOptions): Promise<Rendered>;

/** Checks a link without drawing it. Rejects as `render` does. */
export function describe(link: string): Promise<Description>;

export interface ChaosGameEventMap extends Omit<HTMLElementEventMap, 'error'> {
  /** The picture is finished. */
  done: CustomEvent<{ points: number }>;
  /** The figure cannot be drawn. `key` is the link key to blame, or empty. */
  error: CustomEvent<{ message: string; key: string }>;
}

/** `<chaos-game>`. Importing this module defines it, wherever there are custom elements. */
export interface ChaosGameElement extends Omit<HTMLElement, 'addEventListener'> {
  /** How many points have been played. The attribute of this name is another thing: the vertices. */
  readonly points: number;
  /** Goes on drawing, or starts over if the picture is finished. */
  play(): void;
  pause(): void;
  addEventListener: (<K extends keyof ChaosGameEventMap>(
    type: K,
    listener: (event: ChaosGameEventMap[K]) => void,
    options?: boolean | AddEventListenerOptions,
  ) => void) &
    HTMLElement['addEventListener'];
}

declare global {
  interface HTMLElementTagNameMap {
    'chaos-game': ChaosGameElement;
  }
}
