import type { Size } from '../picture/drawing.ts';

/** iPads refuse a larger canvas. */
const MOST_PIXELS = 4096 * 4096;
const LONGEST_SIDE = 16384;

/**
 * Reports an element's size in device pixels, or undefined while it has none, until `signal` aborts.
 * Reports come only once a frame, so it also returns a way to ask for the size at this very moment.
 */
export function watchPixelSize(
  element: HTMLElement,
  signal: AbortSignal,
  report: (size: Size | undefined) => void,
): () => Size | undefined {
  let reported: { size: Size | undefined; width: number; height: number } | undefined;
  const observer = new ResizeObserver(([entry]) => {
    if (!entry) return;
    const size = pixelSize(entry.contentRect, entry.devicePixelContentBoxSize?.[0]);
    reported = { size, width: element.clientWidth, height: element.clientHeight };
    report(size);
  });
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
  return () => {
    const { clientWidth: width, clientHeight: height } = element;
    return width === reported?.width && height === reported.height ? reported.size : pixelSize({ width, height });
  };
}

function pixelSize(box: Size, onDevice?: ResizeObserverSize): Size | undefined {
  // The browser knows how it snaps the box to pixels, but tells the wrong size when a pixel ratio is emulated.
  const side = (css: number, snapped = Number.NaN): number =>
    Math.abs(snapped - css * devicePixelRatio) <= 1 ? snapped : Math.round(css * devicePixelRatio);
  const width = side(box.width, onDevice?.inlineSize);
  const height = side(box.height, onDevice?.blockSize);
  const scale = Math.min(1, Math.sqrt(MOST_PIXELS / (width * height)), LONGEST_SIDE / Math.max(width, height));
  const size = { width: Math.floor(width * scale), height: Math.floor(height * scale) };
  return size.width > 0 && size.height > 0 ? size : undefined;
}
