// A small picture of what will be saved, in its shape.
import { readSettings } from '#core';
import { html } from '../../dom/build.ts';
import { render } from '../../picture/api.ts';
import type { Size } from '../../picture/drawing.ts';

/** In CSS pixels. */
const ROOM = { width: 400, height: 220 };
const MOST_POINTS = 8e6;

export function exportPreview(closing: AbortSignal): { element: HTMLElement; show(link: string, size: Size): void } {
  const canvas = html('canvas', { role: 'img', 'aria-label': 'A preview of the file' });
  let job = new AbortController();
  closing.addEventListener('abort', () => job.abort());
  const draw = async (link: string, full: Size, signal: AbortSignal): Promise<void> => {
    const scale = Math.min(ROOM.width / full.width, ROOM.height / full.height) * Math.min(devicePixelRatio, 2);
    const size = { width: Math.ceil(full.width * scale), height: Math.ceil(full.height * scale) };
    const { stillCount = Number.POSITIVE_INFINITY, isWhole, space } = readSettings(link);
    const isLong = stillCount > MOST_POINTS && !isWhole && !space?.isTraced;
    const { image } = await render(readSettings(link, isLong ? { count: `${MOST_POINTS}` } : {}).link, {
      ...size,
      signal,
    });
    Object.assign(canvas, size).getContext('2d')?.putImageData(image, 0, 0);
  };
  return {
    element: html('div', { class: 'preview' }, canvas),
    show(link, size) {
      job.abort();
      job = new AbortController();
      // What is wrong with a size or a link is said when the file is asked for.
      draw(link, size, job.signal).catch(() => {});
    },
  };
}
