// Measures an element in device pixels, so that a canvas can match the screen pixel for pixel.
import type { Size } from '#core';

/** iPads refuse a larger canvas. */
const MAX_PIXELS = 4096 * 4096;
const MAX_SIDE = 16384;

/**
 * Calls `onResize` with the element's size in device pixels, or with undefined while it has no area, until `signal`
 * aborts. That happens at most once a frame, so this also returns a function that measures the element immediately.
 */
export function watchPixelSize(
  element: HTMLElement,
  signal: AbortSignal,
  onResize: (size: Size | undefined) => void,
): () => Size | undefined {
  let lastObserved: { size: Size | undefined; cssSize: Size } | undefined;
  const observer = new ResizeObserver(([entry]) => {
    if (!entry) return;
    const size = canvasSize(entry.contentRect, entry.devicePixelContentBoxSize?.[0]);
    lastObserved = { size, cssSize: entry.contentRect };
    onResize(size);
  });

  const observe = (): void => {
    observer.unobserve(element);
    try {
      observer.observe(element, { box: 'device-pixel-content-box' });
    } catch {
      // Safari does not support that box.
      observer.observe(element);
    }
    // Observing again forces a report when the pixel ratio changes, even if the size in CSS pixels does not.
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', observe, { once: true, signal });
  };
  observe();
  signal.addEventListener('abort', () => observer.disconnect());

  return () => {
    const cssSize = { width: element.clientWidth, height: element.clientHeight };
    // The observer's size is the more exact one, for as long as it is current.
    if (lastObserved && isWithinOnePixel(lastObserved.cssSize, cssSize)) return lastObserved.size;
    return canvasSize(cssSize);
  };
}

function isWithinOnePixel(a: Size, b: Size): boolean {
  return Math.abs(a.width - b.width) < 1 && Math.abs(a.height - b.height) < 1;
}

/** The size in device pixels, scaled down if it exceeds the limits of a canvas. */
function canvasSize(cssSize: Size, deviceSize?: ResizeObserverSize): Size | undefined {
  const width = toDevicePixels(cssSize.width, deviceSize?.inlineSize);
  const height = toDevicePixels(cssSize.height, deviceSize?.blockSize);
  const scale = Math.min(1, Math.sqrt(MAX_PIXELS / (width * height)), MAX_SIDE / Math.max(width, height));
  const size = { width: Math.floor(width * scale), height: Math.floor(height * scale) };
  return size.width > 0 && size.height > 0 ? size : undefined;
}

/** The length that the browser reports accounts for pixel snapping, but is wrong when the pixel ratio is emulated. */
function toDevicePixels(cssLength: number, reportedLength: number | undefined): number {
  const expected = cssLength * devicePixelRatio;
  const isPlausible = reportedLength !== undefined && Math.abs(reportedLength - expected) <= 1;
  return isPlausible ? reportedLength : Math.round(expected);
}
