// The frames of an exported animation, and how to render one.
import type { Settings } from '#core';
import { Drawing, type DrawingOptions } from '../../../picture/drawing.ts';
import { joinBands } from '../../../picture/image.ts';

export interface AnimationFrame {
  image: ImageData;
  /** How long the frame is shown. */
  ms: number;
}

export interface Timing {
  totalMs: number;
  /** The duration of the shortest frame. */
  frameMs: number;
}

/** Nothing is rendered until an encoder asks for the first frame. */
export type Animation = AsyncGenerator<AnimationFrame>;

/** Plays a game to its end, and returns the picture. */
export async function renderFinishedImage(
  settings: Settings,
  options: DrawingOptions,
  signal: AbortSignal,
): Promise<ImageData> {
  signal.throwIfAborted();
  const drawing = await Drawing.open(settings, options);
  try {
    await drawing.playToEnd(signal);
    return await currentImage(drawing);
  } finally {
    drawing.close();
  }
}

/** The picture of the points that have been played so far. */
export async function currentImage(drawing: Drawing): Promise<ImageData> {
  return joinBands(await drawing.paint(drawing.settings.link, 'light'), drawing.size);
}
