// Encodes an animation as a GIF or a video. The encoders are separate scripts, which are loaded on demand.
import { backdrop, type Size } from '#core';
import type { GifRequest } from '../../encoders/gif-request.ts';
import type * as VideoEncoderModule from '../../encoders/video.ts';
import type { Operation } from '../../picture/operation.ts';
import type { Animation } from './animation/frame.ts';

export const MAX_GIF_SIDE = 800;
const MAX_VIDEO_SIDE = 3840;
/** The duration of the shortest frame. */
export const GIF_FRAME_MS = 80;
export const VIDEO_FRAME_MS = 40;

/** `link` gives the background color. */
export async function makeGif(animation: Animation, link: string, size: Size, operation: Operation): Promise<Blob> {
  checkSize(size, MAX_GIF_SIDE, 'A GIF');
  return withScriptUrl('gif', async (scriptUrl) => {
    const frames: GifRequest['frames'] = [];
    for await (const { image, ms } of animation) frames.push({ data: image.data, delay: ms });

    // The encoder reports no progress.
    operation.progress(undefined);
    const background = backdrop(link, 'light').color;
    const bytes = await runGifWorker(scriptUrl, { ...size, frames, background }, operation.signal);
    return new Blob([bytes], { type: 'image/gif' });
  });
}

export async function makeVideo(animation: Animation, size: Size): Promise<Blob> {
  checkSize(size, MAX_VIDEO_SIDE, 'A video');
  if (size.width % 2 || size.height % 2) throw new Error('A video’s width and height must be even numbers.');
  return withScriptUrl('video', async (scriptUrl) => {
    const { encodeVideo }: typeof VideoEncoderModule = await import(scriptUrl);
    return encodeVideo(animation, size, VIDEO_FRAME_MS);
  });
}

function checkSize({ width, height }: Size, maxSide: number, subject: string): void {
  if (Math.max(width, height) > maxSide) throw new Error(`${subject} may have up to ${maxSide} pixels a side.`);
}

/** Calls `use` with a blob URL of an encoder's script, and revokes the URL afterward. */
async function withScriptUrl(name: 'gif' | 'video', use: (url: string) => Promise<Blob>): Promise<Blob> {
  const script = await loadScriptText(name);
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  try {
    return await use(url);
  } finally {
    URL.revokeObjectURL(url);
  }
}

async function loadScriptText(name: string): Promise<string> {
  // standalone.html cannot load other files, so it contains the scripts as text.
  const inlineText = document.getElementById(`${name}-script`)?.textContent;
  if (inlineText) return inlineText;

  const response = await fetch(`${name}.js`);
  if (!response.ok) throw new Error(`The encoder, ${name}.js, could not be loaded.`);
  return response.text();
}

/** The frames' buffers are transferred to the worker, and cannot be used afterward. */
async function runGifWorker(scriptUrl: string, request: GifRequest, signal: AbortSignal): Promise<ArrayBuffer> {
  signal.throwIfAborted();
  const worker = new Worker(scriptUrl);
  const result = new Promise<ArrayBuffer>((resolve, reject) => {
    const fail = (reason: string): void => reject(new Error(`The GIF could not be made: ${reason}`));
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = ({ message }): void => fail(message ?? 'its worker did not start');
    worker.onmessage = ({ data }: MessageEvent<ArrayBuffer | string>): void => {
      if (typeof data === 'string') fail(data);
      else resolve(data);
    };

    // A loop shows some frames twice, but a buffer may be in the transfer list only once.
    const buffers = new Set(request.frames.map(({ data }) => data.buffer));
    worker.postMessage(request, [...buffers]);
  });
  return result.finally(() => worker.terminate());
}
