// The entry point of dist/gif.js: a worker that encodes a looping GIF. It is loaded only when one is exported.
import { encode } from 'modern-gif';
import type { GifRequest } from './gif-request.ts';

self.onmessage = async ({ data: request }: MessageEvent<GifRequest>): Promise<void> => {
  const { width, height, frames, background } = request;
  try {
    for (const { data } of frames) removePartialAlpha(data, background);
    self.postMessage(await encode({ width, height, frames }));
  } catch (error) {
    self.postMessage(String(error));
  }
};

/** GIF has 1-bit alpha. This blends each partly transparent pixel over `background`. */
function removePartialAlpha(rgba: Uint8ClampedArray, background: string): void {
  const backgroundRgb = [1, 3, 5].map((start) => Number.parseInt(background.slice(start, start + 2), 16));
  for (let offset = 0; offset < rgba.length; offset += 4) {
    const alpha = (rgba[offset + 3] ?? 0) / 255;
    if (alpha === 0 || alpha === 1) continue;

    for (const [channel, backgroundValue] of backgroundRgb.entries()) {
      const value = rgba[offset + channel] ?? 0;
      rgba[offset + channel] = backgroundValue + (value - backgroundValue) * alpha;
    }
    rgba[offset + 3] = 255;
  }
}
