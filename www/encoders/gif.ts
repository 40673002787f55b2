// The entry point of dist/gif.js: a worker that encodes a looping GIF. It is loaded only when one is exported.
import { encode } from 'modern-gif';
import type { GifRequest } from './gif-request.ts';

self.onmessage = async ({ data: { width, height, frames } }: MessageEvent<GifRequest>): Promise<void> => {
  try {
    self.postMessage(await encode({ width, height, frames }));
  } catch (error) {
    self.postMessage(String(error));
  }
};
