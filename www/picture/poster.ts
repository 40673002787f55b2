// A PNG of any size, played and encoded window by window. It never touches a canvas.
import { freshSeed, PngEncoder, planPoster, type Rows } from '#core';
import { Slicer } from '../worker/slicer.ts';
import { readStrictly } from './api.ts';
import { Drawing, type Size, type Strip } from './drawing.ts';
import { defaultWorkers } from './workers.ts';

const BYTES_PER_SLICE = 1 << 17;
const POINTS_PER_REPORT = 2 ** 26;

export interface Task {
  signal: AbortSignal;
  /** From 0 to 1, or undefined while it cannot be told. */
  progress(part: number | undefined): void;
}

export async function makePng(link: string, size: Size, { signal, progress }: Task): Promise<Blob> {
  const { windows, count } = planPoster(link, size.width, size.height);
  const settings = { ...readStrictly(link), count };
  const [seed, slicer] = [freshSeed(), new Slicer()];
  // Each window is played and encoded, and all but the top one are played once before, for the exposure.
  const stages = 3 * windows.length - 1;
  let stage = 0;
  let drawing: Drawing | undefined;

  const play = async (rows: Rows): Promise<Drawing> => {
    drawing = await Drawing.open(settings, { ...size, rows, workers: defaultWorkers(), seed, replaces: drawing });
    const step = drawing.layout.isEmpty
      ? Number.POSITIVE_INFINITY
      : POINTS_PER_REPORT / 2 ** Math.ceil(Math.log2(drawing.layout.cost));
    while (!drawing.standing.isDone) {
      signal.throwIfAborted();
      await drawing.playToward(drawing.played + step);
      progress((stage + drawing.standing.progress) / stages);
    }
    stage++;
    return drawing;
  };

  const encoder = new PngEncoder(link, size.width, size.height);
  const parts: Blob[] = [];
  const encode = async ({ top, image: { data } }: Strip, [first, last]: Rows): Promise<void> => {
    for (let at = 0; at < data.length; at += BYTES_PER_SLICE) {
      await slicer.breathe();
      signal.throwIfAborted();
      const bytes = encoder.encodePixels(new Uint8Array(data.buffer, at, Math.min(BYTES_PER_SLICE, data.length - at)));
      // A blob leaves the page's memory, and the browser may keep it on disk.
      if (bytes.length) parts.push(new Blob([bytes]));
      progress((stage + (top + at / 4 / size.width - first) / (last - first)) / stages);
    }
  };

  try {
    const censuses: Uint32Array[] = [];
    for (const rows of windows.toReversed()) censuses.push((await play(rows)).censuses);
    let strips: Strip[] = [];
    for (const [index, rows] of windows.entries()) {
      const played = index === 0 && drawing ? drawing : await play(rows);
      strips = await played.paint(link, false, strips, censuses);
      for (const strip of strips) await encode(strip, rows);
      stage++;
    }
  } catch (error) {
    encoder.free();
    throw error;
  } finally {
    drawing?.close();
  }
  return new Blob([...parts, encoder.lastBytes()], { type: 'image/png' });
}
