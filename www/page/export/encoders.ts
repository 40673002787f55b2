// Encodes an animation as a GIF or a video. The encoders are separate scripts, which are loaded on demand.
import { backdrop, type Size } from '#core';
import type { GifRequest } from '../../encoders/gif-request.ts';
import type * as VideoEncoderModule from '../../encoders/video.ts';
import type { Operation } from '../../picture/operation.ts';
import type { Animation, Timing } from './animation/frame.ts';

interface Limits {
  subject: string;
  /** In pixels. */
  side: number;
  seconds: number;
}

export const GIF_LIMITS: Limits = { subject: 'A GIF', side: 800, seconds: 20 };
export const VIDEO_LIMITS: Limits = { subject: 'A video', side: 3840, seconds: 60 };
const MIN_SECONDS = 1;

/** A GIF's frames are all in memory at once, so a long one has fewer a second. Its times are in steps of 10 ms. */
const MAX_GIF_FRAMES = 200;
const MIN_GIF_FRAME_MS = 50;
const GIF_TIME_STEP_MS = 10;
const VIDEO_FRAME_MS = 40;

type AnimationMaker = (timing: Timing) => Animation;

interface ClipOptions {
  size: Size;
  seconds: number;
}

/** `link` gives the background color. */
export async function makeGif(
  animate: AnimationMaker,
  { link, size, seconds }: ClipOptions & { link: string },
  operation: Operation,
): Promise<Blob> {
  checkSize(size, GIF_LIMITS);
  checkSeconds(seconds, GIF_LIMITS);
  const totalMs = 1000 * seconds;
  const stepsPerFrame = Math.ceil(totalMs / MAX_GIF_FRAMES / GIF_TIME_STEP_MS);
  const frameMs = Math.max(stepsPerFrame * GIF_TIME_STEP_MS, MIN_GIF_FRAME_MS);

  return withScriptUrl('gif', async (scriptUrl) => {
    const frames: GifRequest['frames'] = [];
    for await (const { image, ms } of animate({ totalMs, frameMs })) frames.push({ data: image.data, delay: ms });

    // The encoder reports no progress.
    operation.progress(undefined);
    const background = backdrop(link, 'light').color;
    const bytes = await runGifWorker(scriptUrl, { ...size, frames, background }, operation.signal);
    return new Blob([bytes], { type: 'image/gif' });
  });
}

export async function makeVideo(animate: AnimationMaker, { size, seconds }: ClipOptions): Promise<Blob> {
  checkSize(size, VIDEO_LIMITS);
  checkSeconds(seconds, VIDEO_LIMITS);
  if (size.width % 2 || size.height % 2) throw new Error('A video’s width and height must be even numbers.');
  return withScriptUrl('video', async (scriptUrl) => {
    const { encodeVideo }: typeof VideoEncoderModule = await import(scriptUrl);
    return encodeVideo(animate({ totalMs: 1000 * seconds, frameMs: VIDEO_FRAME_MS }), size, VIDEO_FRAME_MS);
  });
}

function checkSize({ width, height }: Size, { subject, side }: Limits): void {
  if (Math.max(width, height) > side) throw new Error(`${subject} may have up to ${side} pixels a side.`);
}

export function checkSeconds(seconds: number, limits: Limits): void {
  if (seconds >= MIN_SECONDS && seconds <= limits.seconds) return;
  throw new Error(`${limits.subject} may last from ${MIN_SECONDS} to ${limits.seconds} seconds.`);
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

    const buffers = request.frames.map(({ data }) => data.buffer);
    worker.postMessage(request, buffers);
  });
  return result.finally(() => worker.terminate());
}
