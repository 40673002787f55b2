// Shows what an exported file will hold: a small picture or clip, the SVG itself, or the first lines of data.
import { readSettings, type Size } from '#core';
import { html } from '../../dom/build.ts';
import { messageOf } from '../../dom/format.ts';
import { LatestTask } from '../../dom/latest-task.ts';
import { render } from '../../picture/api.ts';
import type { Operation } from '../../picture/operation.ts';
import { reducedMotionQuery } from '../motion/reduced-motion.ts';
import type { AnimationFrame } from './animation/frame.ts';
import { checkSeconds, VIDEO_LIMITS } from './encoders.ts';
import type { ExportFormat, ExportRequest } from './formats.ts';

const MAX_CSS_SIZE = { width: 400, height: 220 };
const MAX_PIXEL_RATIO = 2;
const MAX_SAMPLES = 8e6;
const MIN_FRAME_MS = 60;
const MAX_FRAMES = 80;
/** More than fills the preview. */
const TEXT_BYTES = 1500;
const LABEL = 'A preview of the file';

export class ExportPreview {
  readonly element = html('div', { class: 'preview' });
  readonly #canvas = html('canvas', { role: 'img', 'aria-label': LABEL });
  readonly #task: LatestTask;

  /** Its work stops when `signal` aborts. */
  constructor(signal: AbortSignal) {
    this.#task = new LatestTask(signal);
  }

  show(format: ExportFormat, request: ExportRequest): void {
    const signal = this.#task.start();
    this.element.ariaBusy = 'true';
    this.#make(format, request, { signal, progress: () => {} }).catch((error: unknown) => {
      if (!signal.aborted) this.#display(html('p', { class: 'aside' }, messageOf(error)));
    });
  }

  async #make(format: ExportFormat, request: ExportRequest, operation: Operation): Promise<void> {
    const { signal } = operation;
    if (format.preview === 'animation' && !reducedMotionQuery.matches) return this.#playClip(request, operation);
    if (format.preview === 'animation' || format.preview === 'pixels') {
      const { image } = await render(withLimitedCount(request.link), { ...previewSize(request.size), signal });
      return this.#draw(image);
    }

    const file = await format.createFile(request, operation);
    const content = format.preview === 'image' ? imageOf(file, signal) : await firstLinesOf(file);
    signal.throwIfAborted();
    this.#display(content);
  }

  /** The first pass shows each frame as it is made, and the later ones repeat those. */
  async #playClip({ link, size, clip, seconds }: ExportRequest, operation: Operation): Promise<void> {
    checkSeconds(seconds, { ...VIDEO_LIMITS, subject: 'A clip' });
    const totalMs = 1000 * seconds;
    const timing = { totalMs, frameMs: Math.max(totalMs / MAX_FRAMES, MIN_FRAME_MS) };

    let dueTime = 0;
    const showWhenDue = async ({ image, ms }: AnimationFrame): Promise<void> => {
      await new Promise((resolve) => setTimeout(resolve, dueTime - performance.now()));
      operation.signal.throwIfAborted();
      this.#draw(image);
      dueTime = performance.now() + ms;
    };

    const frames: AnimationFrame[] = [];
    for await (const frame of clip.frames(withLimitedCount(link), previewSize(size), timing, operation)) {
      frames.push(frame);
      await showWhenDue(frame);
    }
    while (true) {
      for (const frame of frames) await showWhenDue(frame);
    }
  }

  #draw(image: ImageData): void {
    this.#canvas.width = image.width;
    this.#canvas.height = image.height;
    this.#canvas.getContext('2d')?.putImageData(image, 0, 0);
    this.#display(this.#canvas);
  }

  #display(content: HTMLElement): void {
    if (this.element.firstChild !== content) this.element.replaceChildren(content);
    this.element.ariaBusy = 'false';
  }
}

function imageOf(file: Blob, signal: AbortSignal): HTMLElement {
  const url = URL.createObjectURL(file);
  signal.addEventListener('abort', () => URL.revokeObjectURL(url));
  return html('img', { src: url, alt: LABEL });
}

async function firstLinesOf(file: Blob): Promise<HTMLElement> {
  return html('pre', {}, await file.slice(0, TEXT_BYTES).text());
}

/** In device pixels. */
function previewSize({ width, height }: Size): Size {
  if (!(width > 0 && height > 0)) throw new Error('Give a width and a height.');
  const cssScale = Math.min(MAX_CSS_SIZE.width / width, MAX_CSS_SIZE.height / height);
  const scale = cssScale * Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}

/** Keeps the preview quick. A traced or `whole` picture is left alone, because a count would change how it is drawn. */
function withLimitedCount(link: string): string {
  const { stillCount = 0, isWhole, space } = readSettings(link);
  const needsLimit = stillCount > MAX_SAMPLES && !isWhole && !space?.isTraced;
  return needsLimit ? readSettings(link, { count: `${MAX_SAMPLES}` }).link : link;
}
