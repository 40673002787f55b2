// The host page's colors, in whatever form its CSS gives them.
import { html } from '../dom/build.ts';

export interface Surroundings {
  /** Light text means a dark page. */
  isDark: boolean;
  /** `--chaos-game-colors`, as a value for `colors`. */
  colors: string;
}

let pixel: CanvasRenderingContext2D | null | undefined;

/** A computed color may be in any color space. A canvas knows them all. */
function rgbOf(color: string): number[] {
  const plain = /^rgba?\((\d+), (\d+), (\d+)/.exec(color);
  if (plain) return plain.slice(1).map(Number);
  pixel ??= html('canvas', { width: 1, height: 1 }).getContext('2d', { willReadFrequently: true });
  if (!pixel) return [0, 0, 0];
  Object.assign(pixel, { globalCompositeOperation: 'copy', fillStyle: color }).fillRect(0, 0, 1, 1);
  return [...pixel.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

/** Splits at the commas that are outside all brackets. */
function itemsOf(list: string): string[] {
  let depth = 0;
  const marked = list.replace(/[(),]/g, (mark) => {
    depth += Number(mark === '(') - Number(mark === ')');
    return mark === ',' && depth === 0 ? ';' : mark;
  });
  return marked.split(';').filter((item) => CSS.supports('color', item));
}

function read(host: Element, probe: HTMLElement): Surroundings {
  const style = getComputedStyle(host);
  const [red = 0, green = 0, blue = 0] = rgbOf(style.color);
  const hexOf = (color: string): string => {
    // The probe resolves what depends on the place, such as `currentColor` and `light-dark()`.
    probe.style.backgroundColor = color;
    return rgbOf(getComputedStyle(probe).backgroundColor)
      .map((byte) => byte.toString(16).padStart(2, '0'))
      .join('');
  };
  const colors = itemsOf(style.getPropertyValue('--chaos-game-colors')).slice(0, 64).map(hexOf).join(';');
  return { isDark: 0.3 * red + 0.6 * green + 0.1 * blue > 140, colors };
}

/** Reports now, and whenever they may have changed. Returns a way to ask again. */
export function followSurroundings(
  host: Element,
  signal: AbortSignal,
  report: (now: Surroundings) => void,
): () => void {
  // No event tells of a new style. But the probe's inherited color has a transition, and that does.
  const probe = html('span', { class: 'probe' });
  host.shadowRoot?.append(probe);
  const look = (): void => report(read(host, probe));
  probe.addEventListener('transitionend', look);
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', look, { signal });
  // A theme may change the figure's colors alone. Switches work by an attribute on some ancestor.
  const switches = new MutationObserver(look);
  for (let node: Node | null = host; node; node = node.parentNode ?? (node as ShadowRoot).host) {
    switches.observe(node, { attributes: true });
  }
  signal.addEventListener('abort', () => {
    switches.disconnect();
    probe.remove();
  });
  look();
  return look;
}
