// A small picture in the Export dialog, with the colors and the aspect ratio that the file will have.
import { readSettings, type Size } from '#core';
import { html } from '../../dom/build.ts';
import { LatestTask } from '../../dom/latest-task.ts';
import { render } from '../../picture/api.ts';

const MAX_CSS_SIZE = { width: 400, height: 220 };
const MAX_PIXEL_RATIO = 2;
const MAX_SAMPLES = 8e6;

export class ExportPreview {
  readonly #canvas = html('canvas', { role: 'img', 'aria-label': 'A preview of the file' });
  readonly element = html('div', { class: 'preview' }, this.#canvas);
  readonly #drawing: LatestTask;

  /** Drawing stops when `signal` aborts. */
  constructor(signal: AbortSignal) {
    this.#drawing = new LatestTask(signal);
  }

  show(link: string, fileSize: Size): void {
    // An invalid size or link leaves the last picture in place. The error is reported on Download.
    this.#draw(link, previewSize(fileSize), this.#drawing.start()).catch(() => {});
  }

  async #draw(link: string, size: Size, signal: AbortSignal): Promise<void> {
    const { image } = await render(withLimitedCount(link), { ...size, signal });
    this.#canvas.width = size.width;
    this.#canvas.height = size.height;
    this.#canvas.getContext('2d')?.putImageData(image, 0, 0);
  }
}

/** In device pixels. */
function previewSize({ width, height }: Size): Size {
  const cssScale = Math.min(MAX_CSS_SIZE.width / width, MAX_CSS_SIZE.height / height);
  const scale = cssScale * Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}

/** Keeps the preview quick. A traced or `whole` picture is left alone, because a count would change how it is drawn. */
function withLimitedCount(link: string): string {
  const { stillCount = Number.POSITIVE_INFINITY, isWhole, space } = readSettings(link);
  const needsLimit = stillCount > MAX_SAMPLES && !isWhole && !space?.isTraced;
  return needsLimit ? readSettings(link, { count: `${MAX_SAMPLES}` }).link : link;
}
