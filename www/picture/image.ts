// The painted pixels of bands, and how they join into one image.
import type { Size } from '#core';

export const RGBA_BYTES = 4;

export interface BandImage {
  /** The row of the picture at which the band starts. */
  top: number;
  image: ImageData;
}

/** Node has no `ImageData`, and gets a plain object of the same shape. */
export function createImage(data: Uint8ClampedArray<ArrayBuffer>, width: number): ImageData {
  if (typeof ImageData === 'function') return new ImageData(data, width);
  return { data, width, height: data.length / RGBA_BYTES / width, colorSpace: 'srgb' } as ImageData;
}

/** A buffer for the first band to be painted in, which has room for `joinBands` to add the others. */
export function blankBand({ width, height }: Size): BandImage {
  return { top: 0, image: createImage(new Uint8ClampedArray(width * height * RGBA_BYTES), width) };
}

/** This uses the first band's buffer if that has the size of the whole, since fresh memory is slow. */
export function joinBands([first, ...others]: BandImage[], { width, height }: Size): ImageData {
  const length = width * height * RGBA_BYTES;
  const firstPixels = first?.image.data ?? new Uint8ClampedArray();
  const hasRoom = firstPixels.buffer.byteLength === length;

  const pixels = hasRoom ? new Uint8ClampedArray(firstPixels.buffer) : new Uint8ClampedArray(length);
  if (!hasRoom) pixels.set(firstPixels);
  for (const { top, image } of others) pixels.set(image.data, top * width * RGBA_BYTES);
  return createImage(pixels, width);
}
