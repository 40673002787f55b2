// dist/gif.js: a worker that makes a looping GIF. It is loaded only when one is asked for.
import { encode } from 'modern-gif';
import type { GifOrder } from './order.ts';

self.onmessage = async ({ data: { width, height, frames, delay } }: MessageEvent<GifOrder>): Promise<void> => {
  try {
    self.postMessage(await encode({ width, height, frames: frames.map((data) => ({ data, delay })) }));
  } catch (error) {
    self.postMessage(String(error));
  }
};
