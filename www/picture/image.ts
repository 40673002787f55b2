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

export function joinBands(bands: BandImage[], { width, height }: Size): ImageData {
  if (bands.length === 1 && bands[0]) return bands[0].image;

  const pixels = new Uint8ClampedArray(width * height * RGBA_BYTES);
  for (const { top, image } of bands) pixels.set(image.data, top * width * RGBA_BYTES);
  return createImage(pixels, width);
}
