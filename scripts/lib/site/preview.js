// Renders preview.png, the picture that other sites show beside a link to the playground.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const LINK = 'preset=star&palette=ember&seed=1';
const WIDTH = 1200;
const HEIGHT = 630;

/** Draws with the chaos-game.js at `libraryPath`, and encodes with `core`, the playground's wasm. */
export async function renderPreview(libraryPath, core) {
  const library = await import(pathToFileURL(resolve(libraryPath)));
  const { image } = await library.render(LINK, { width: WIDTH, height: HEIGHT });

  const encoder = new core.PngEncoder(LINK, { width: WIDTH, height: HEIGHT });
  const body = encoder.encode(new Uint8Array(image.data.buffer));
  const trailer = encoder.finish();
  return Buffer.concat([body, trailer]);
}
