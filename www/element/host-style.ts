// Reads the colors that the host page's CSS gives an element, and watches them for changes.
import { html } from '../dom/build.ts';
import { readThenWrite } from '../dom/read-then-write.ts';

/** Of 255. Text that is lighter than this means a dark page. */
const LIGHT_TEXT_LUMA = 140;
/** The most that the `colors` key takes. */
const MAX_COLORS = 64;

export interface HostStyle {
  isDark: boolean;
  /** `--chaos-game-colors`, converted to a value for the `colors` key. */
  colors: string;
}

/**
 * Calls `onChange` before the next paint, and then whenever the style may have changed, until `signal` aborts.
 * Returns a function that reads the style again and calls it.
 */
export function watchHostStyle(host: Element, signal: AbortSignal, onChange: (style: HostStyle) => void): () => void {
  const probe = html('span', { class: 'probe' });
  host.shadowRoot?.append(probe);
  const report = (style: HostStyle): void => {
    if (!signal.aborted) onChange(style);
  };
  const reread = (): void => readThenWrite(() => readHostStyle(host, probe), report);

  // There is no event for a change of style, but the probe's inherited color has a transition, which fires one.
  probe.addEventListener('transitionend', reread);
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', reread, { signal });

  // A theme may change only `--chaos-game-colors`. Pages switch themes with an attribute on an ancestor.
  const observer = new MutationObserver(reread);
  for (let node: Node | null = host; node; node = node.parentNode ?? (node as ShadowRoot).host) {
    observer.observe(node, { attributes: true });
  }

  signal.addEventListener('abort', () => {
    observer.disconnect();
    probe.remove();
  });
  reread();
  return reread;
}

function readHostStyle(host: Element, probe: HTMLElement): HostStyle {
  const style = getComputedStyle(host);
  const [red = 0, green = 0, blue = 0] = toRgb(style.color);
  const textLuma = 0.3 * red + 0.6 * green + 0.1 * blue;

  const items = splitAtTopLevelCommas(style.getPropertyValue('--chaos-game-colors'));
  const colors = items.filter((item) => CSS.supports('color', item)).slice(0, MAX_COLORS);
  return { isDark: textLuma > LIGHT_TEXT_LUMA, colors: colors.map((color) => resolveToHex(color, probe)).join(';') };
}

/** Splits at the commas that are outside all parentheses. */
function splitAtTopLevelCommas(list: string): string[] {
  let depth = 0;
  let separated = '';
  for (const character of list) {
    if (character === '(') depth++;
    if (character === ')') depth--;
    separated += character === ',' && depth === 0 ? ';' : character;
  }
  return separated.split(';');
}

/** Returns `rrggbb`. The probe resolves colors that depend on context, such as `currentColor` and `light-dark()`. */
function resolveToHex(color: string, probe: HTMLElement): string {
  probe.style.backgroundColor = color;
  const rgb = toRgb(getComputedStyle(probe).backgroundColor);
  return rgb.map((byte) => byte.toString(16).padStart(2, '0')).join('');
}

let scratchContext: CanvasRenderingContext2D | null | undefined;

/** Converts a computed color to three sRGB bytes. */
function toRgb(color: string): number[] {
  const match = /^rgba?\((\d+), (\d+), (\d+)/.exec(color);
  if (match) return match.slice(1).map(Number);

  // The color is in another color space. A canvas can convert from all of them.
  scratchContext ??= html('canvas', { width: 1, height: 1 }).getContext('2d', { willReadFrequently: true });
  if (!scratchContext) return [0, 0, 0];
  scratchContext.globalCompositeOperation = 'copy';
  scratchContext.fillStyle = color;
  scratchContext.fillRect(0, 0, 1, 1);
  return [...scratchContext.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}
