import type { Size, Strip } from './drawing.ts';

/** Node has no ImageData, and gets a plain object of the same shape. */
export function imageOf(data: Uint8ClampedArray<ArrayBuffer>, width: number): ImageData {
  if (typeof ImageData === 'function') return new ImageData(data, width);
  return { data, width, height: data.length / 4 / width, colorSpace: 'srgb' } as ImageData;
}

export function wholeImage(strips: Strip[], { width, height }: Size): ImageData {
  if (strips.length === 1 && strips[0]) return strips[0].image;
  const whole = new Uint8ClampedArray(width * height * 4);
  for (const { top, image } of strips) whole.set(image.data, top * width * 4);
  return imageOf(whole, width);
}
