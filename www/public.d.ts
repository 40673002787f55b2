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
  /** In Node, a plain object with the same fields. */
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
  /** An upper bound unless it is `exact`. Side jumps, holes, sweeps, formulas, Julia sets, circles and groups have none. */
  dimension?: { value: number; exact: boolean };
  /** For a link that plays a sequence: the letters that each make a jump, and those that are not in the alphabet. */
  sequence?: { letters: number; skipped: number };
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
export interface ChaosGameElement extends HTMLElement {
  /** How many points have been played. The attribute of this name is another thing: the vertices. */
  readonly points: number;
  /** The canonical link of what is shown, with the reader's changes. Setting it replaces the figure. */
  value: string;
  /** Goes on drawing, or starts over if the picture is finished. */
  play(): void;
  pause(): void;
  addEventListener: Listening<AddEventListenerOptions> & HTMLElement['addEventListener'];
  removeEventListener: Listening<EventListenerOptions> & HTMLElement['removeEventListener'];
}

type Listening<Options> = <K extends keyof ChaosGameEventMap>(
  type: K,
  listener: (event: ChaosGameEventMap[K]) => void,
  options?: boolean | Options,
) => void;

/** The build puts the attributes' names here. */
type AttributeName = string;

export type ChaosGameAttributes = { [Name in AttributeName]?: string | number | boolean | undefined };

declare global {
  interface HTMLElementTagNameMap {
    'chaos-game': ChaosGameElement;
  }
}

/** What React gives any element, if it is there. */
type ReactProps<Elements> = Elements extends { div: infer Props }
  ? Omit<Props, AttributeName | 'ref' | 'onChange' | 'onInput'>
  : unknown;
type Handler<Event> = (event: Event & { currentTarget: ChaosGameElement }) => void;

/** The event that React passes to a handler of this name, with the element as its target. */
type ReactEvent<Elements, Name extends string> = Elements extends {
  div: { [Prop in Name]?: ((event: infer Event) => void) | undefined };
}
  ? Omit<Event, 'target' | 'currentTarget'> & { target: ChaosGameElement }
  : object;

// Where react is installed without its types, TypeScript refuses to add to them. Elsewhere there is no error to expect.
// @ts-ignore
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'chaos-game': ReactProps<IntrinsicElements> &
        ChaosGameAttributes & {
          ref?: { current: ChaosGameElement | null } | ((element: ChaosGameElement | null) => void);
          onInput?: Handler<ReactEvent<IntrinsicElements, 'onInput'>>;
          onChange?: Handler<ReactEvent<IntrinsicElements, 'onChange'>>;
          ondone?: Handler<ChaosGameEventMap['done']>;
          onerror?: Handler<ChaosGameEventMap['error']>;
        };
    }
  }
}
