import type { Size } from '../engine/drawing.ts';

/** iPads refuse a larger canvas. */
const MOST_PIXELS = 4096 * 4096;
const LONGEST_SIDE = 16384;

/** Reports an element's size in device pixels, or undefined while it has none, until `signal` aborts. */
export function watchPixelSize(
  element: HTMLElement,
  signal: AbortSignal,
  report: (size: Size | undefined) => void,
): void {
  const observer = new ResizeObserver(([entry]) => entry && report(pixelSize(entry)));
  const observe = (): void => {
    observer.unobserve(element);
    try {
      observer.observe(element, { box: 'device-pixel-content-box' });
    } catch {
      // Safari has no such box.
      observer.observe(element);
    }
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', observe, { once: true, signal });
  };
  observe();
  signal.addEventListener('abort', () => observer.disconnect());
}

function pixelSize({ contentRect, devicePixelContentBoxSize }: ResizeObserverEntry): Size | undefined {
  // The browser knows how it snaps the box to pixels, but tells the wrong size when a pixel ratio is emulated.
  const side = (css: number, snapped = Number.NaN): number =>
    Math.abs(snapped - css * devicePixelRatio) <= 1 ? snapped : Math.round(css * devicePixelRatio);
  const width = side(contentRect.width, devicePixelContentBoxSize?.[0]?.inlineSize);
  const height = side(contentRect.height, devicePixelContentBoxSize?.[0]?.blockSize);
  const scale = Math.min(1, Math.sqrt(MOST_PIXELS / (width * height)), LONGEST_SIDE / Math.max(width, height));
  const size = { width: Math.floor(width * scale), height: Math.floor(height * scale) };
  return size.width > 0 && size.height > 0 ? size : undefined;
}
