// Whether the playground's memory grows over many changes of game and size, at up to 3840×2160 on eight workers.
import { printTable } from '../support/format.js';
import { openPlayground } from '../support/playground.js';

const WIDTH = 3840;
const HEIGHT = 2160;
const WORKERS = 8;
const CHANGES_PER_COLUMN = 250;
const COLUMNS = 4;
/** One picture's RGBA pixels, on their way from the workers to the canvas. */
const IMAGE_BYTES = WIDTH * HEIGHT * 4;

/**
 * Runs in the page: makes each worker keep its wasm memory in `self.memory`. It relies on workers being started from
 * a Blob, and on their calling `new WebAssembly.Instance`.
 */
function exposeWorkerMemory() {
  const prelude = `
    WebAssembly.Instance = class extends WebAssembly.Instance {
      constructor(...args) {
        super(...args);
        self.memory = this.exports.memory;
      }
    };`;
  window.Blob = class extends Blob {
    constructor(parts, options) {
      super([prelude, ...parts], options);
    }
  };
}

/** Runs in the page: switches to another preset and stage size, and waits for a picture. */
async function applyChange(change) {
  // Every fifth change is at full size. The others shrink the stage by a pseudorandom margin.
  const margin = change % 5 === 0 ? 0 : (change * 617) % 1500;
  document.getElementById('figure').style.margin = `0 ${margin}px ${Math.floor(margin / 2)}px 0`;

  const presets = document.querySelectorAll('select[name=preset] option:enabled');
  const preset = presets[change % presets.length].value;
  const coloring = change % 2 === 1 ? '&color=vertex' : '';
  history.replaceState(null, '', `?preset=${preset}&count=2M&seed=${change}${coloring}`);
  dispatchEvent(new PopStateEvent('popstate'));
  await nextPaint();
}

/** The workers' wasm memories, which never shrink, plus one picture's pixels. */
async function megabytesInUse(page) {
  // A worker that is just starting or has just been replaced cannot be read, and counts as nothing.
  const readBytes = (worker) => worker.evaluate(() => self.memory.buffer.byteLength).catch(() => 0);
  const workerBytes = await Promise.all(page.workers().map(readBytes));
  const wasmBytes = workerBytes.reduce((sum, bytes) => sum + bytes);
  return (wasmBytes + IMAGE_BYTES) / 1e6;
}

export async function benchMemory({ browser, server }) {
  const options = { width: WIDTH, height: HEIGHT, workers: WORKERS, initScript: exposeWorkerMemory };
  const page = await openPlayground(browser, `${server.site}?n=6&count=2M`, options);

  const heading = ['changes of game and size'];
  const row = ['most MB, eight workers'];
  for (let column = 0; column < COLUMNS; column++) {
    const firstChange = column * CHANGES_PER_COLUMN + 1;
    const lastChange = (column + 1) * CHANGES_PER_COLUMN;
    let peak = 0;
    for (let change = firstChange; change <= lastChange; change++) {
      await page.evaluate(applyChange, change);
      peak = Math.max(peak, await megabytesInUse(page));
    }
    heading.push(`${firstChange}–${lastChange}`);
    row.push(Math.round(peak));
  }
  await page.close();

  printTable(heading, [row]);
}
