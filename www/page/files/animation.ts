// A morph as a looping GIF, played frame by frame.
import { freshSeed } from '#core';
import type { GifOrder } from '../../gif/order.ts';
import { readStrictly } from '../../picture/api.ts';
import { Drawing, type Size, wholeImage } from '../../picture/drawing.ts';
import type { Task } from '../../picture/poster.ts';
import { defaultWorkers } from '../../picture/workers.ts';
import { phaseAt } from '../../player/morph.ts';

export const LONGEST_GIF_SIDE = 800;
/** There and back, so about half of them are played. */
const FRAMES = 100;
const FRAME_MS = 50;
const POINTS_PER_PIXEL = 60;

/** standalone.html holds the script as text, since it can load no other file. */
async function encoderScript(): Promise<string> {
  const inline = document.getElementById('gif-script')?.textContent;
  if (inline) return inline;
  const response = await fetch('gif.js');
  if (!response.ok) throw new Error('The GIF encoder, gif.js, could not be loaded.');
  return response.text();
}

async function encode(order: GifOrder, script: string, signal: AbortSignal): Promise<ArrayBuffer> {
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  const worker = new Worker(url);
  try {
    return await new Promise((resolve, reject) => {
      const fail = (cause: string): void => reject(new Error(`The GIF could not be made: ${cause}`));
      signal.addEventListener('abort', () => reject(signal.reason));
      worker.onerror = ({ message }): void => fail(message ?? 'its worker did not start');
      worker.onmessage = ({ data }: MessageEvent<ArrayBuffer | string>): void =>
        typeof data === 'string' ? fail(data) : resolve(data);
      worker.postMessage(order, [...new Set(order.frames.map(({ buffer }) => buffer))]);
    });
  } finally {
    worker.terminate();
    URL.revokeObjectURL(url);
  }
}

export async function makeGif(link: string, size: Size, { signal, progress }: Task): Promise<Blob> {
  if (Math.max(size.width, size.height) > LONGEST_GIF_SIDE)
    throw new Error(`A GIF may have up to ${LONGEST_GIF_SIDE} pixels a side.`);
  const script = await encoderScript();
  const count = readStrictly(link).count ?? Math.max(size.width * size.height, 1) * POINTS_PER_PIXEL;
  const [settings, seed] = [readStrictly(link, ['count', `${Math.ceil(count)}`]), freshSeed()];
  const outward: GifOrder['frames'] = [];
  for (let frame = 0; frame <= FRAMES / 2; frame++) {
    signal.throwIfAborted();
    const drawing = await Drawing.open(settings, {
      ...size,
      workers: defaultWorkers(),
      seed,
      phase: phaseAt(frame / FRAMES),
    });
    try {
      await drawing.playToEnd(signal);
      outward.push(wholeImage(await drawing.paint(link, false), size).data);
    } finally {
      drawing.close();
    }
    progress(frame / FRAMES);
  }
  signal.throwIfAborted();
  progress(undefined);
  const frames = [...outward, ...outward.slice(1, -1).reverse()];
  return new Blob([await encode({ ...size, frames, delay: FRAME_MS }, script, signal)], { type: 'image/gif' });
}
