// Turns a film into a file, with an encoder that is loaded on demand.
import { backdrop } from '#core';
import type { GifOrder } from '../../encoders/gif-order.ts';
import type * as Video from '../../encoders/video.ts';
import type { Size } from '../../picture/drawing.ts';
import type { Task } from '../../picture/poster.ts';
import type { Film } from './film.ts';

export const LONGEST_GIF_SIDE = 800;
const LONGEST_VIDEO_SIDE = 3840;
const GIF_FRAME_MS = 80;
const VIDEO_FRAME_MS = 40;

/** Runs a task with an address for an encoder's script. standalone.html holds them as text, since it can load no other file. */
async function withScript<T>(name: string, task: (url: string) => Promise<T>): Promise<T> {
  const fetched = async (): Promise<string> => {
    const response = await fetch(`${name}.js`);
    if (!response.ok) throw new Error(`The encoder, ${name}.js, could not be loaded.`);
    return response.text();
  };
  const script = document.getElementById(`${name}-script`)?.textContent || (await fetched());
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  return task(url).finally(() => URL.revokeObjectURL(url));
}

function encodeGif(order: GifOrder, url: string, signal: AbortSignal): Promise<ArrayBuffer> {
  const worker = new Worker(url);
  return new Promise<ArrayBuffer>((resolve, reject) => {
    const fail = (cause: string): void => reject(new Error(`The GIF could not be made: ${cause}`));
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = ({ message }): void => fail(message ?? 'its worker did not start');
    worker.onmessage = ({ data }: MessageEvent<ArrayBuffer | string>): void =>
      typeof data === 'string' ? fail(data) : resolve(data);
    worker.postMessage(order, [...new Set(order.frames.map(({ data }) => data.buffer))]);
  }).finally(() => worker.terminate());
}

/** A GIF's pixel is clear or solid. So one that is partly clear takes the color that it has on the intended ground. */
function solidify(rgba: Uint8ClampedArray, ground: string): void {
  const under = [1, 3, 5].map((at) => Number.parseInt(ground.slice(at, at + 2), 16));
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = (rgba[at + 3] ?? 0) / 255;
    if (alpha === 0 || alpha === 1) continue;
    rgba.set([...under.map((channel, offset) => channel + ((rgba[at + offset] ?? 0) - channel) * alpha), 255], at);
  }
}

function checkSize({ width, height }: Size, longest: number, what: string): void {
  if (Math.max(width, height) > longest) throw new Error(`${what} may have up to ${longest} pixels a side.`);
}

export async function makeGif(film: Film, link: string, size: Size, task: Task): Promise<Blob> {
  checkSize(size, LONGEST_GIF_SIDE, 'A GIF');
  return withScript('gif', async (url) => {
    const frames: GifOrder['frames'] = [];
    for await (const { image, ms } of film(link, size, GIF_FRAME_MS, task)) {
      solidify(image.data, backdrop(link, 'light').color);
      frames.push({ data: image.data, delay: ms });
    }
    task.progress(undefined);
    return new Blob([await encodeGif({ ...size, frames }, url, task.signal)], { type: 'image/gif' });
  });
}

export async function makeVideo(film: Film, link: string, size: Size, task: Task): Promise<Blob> {
  checkSize(size, LONGEST_VIDEO_SIDE, 'A video');
  if (size.width % 2 || size.height % 2) throw new Error('A video’s width and height must be even numbers.');
  return withScript('video', async (url) => {
    const { encodeVideo }: typeof Video = await import(url);
    return encodeVideo(film(link, size, VIDEO_FRAME_MS, task), size, VIDEO_FRAME_MS);
  });
}
