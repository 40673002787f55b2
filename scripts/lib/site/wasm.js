// Loads and packs the output of wasm-bindgen. A `wasmBuild` is 'embed' or 'playground'.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import zopfli from '@gfx/zopfli';

// scripts/build writes here. The "imports" of package.json point tsc to the types in the same directory.
const BINDINGS_DIR = 'target/bindings';

const WASM_FEATURES = [
  'simd',
  'bulk-memory',
  'nontrapping-float-to-int',
  'sign-ext',
  'mutable-globals',
  'reference-types',
  'multivalue',
];

const WASM_OPT_FLAGS = [
  '-Os',
  // A hot loop that is inlined into its only caller runs out of registers.
  '--one-caller-inline-max-function-size=0',
  // This puts the instances of a generic function side by side, where they compress well.
  '--reorder-functions-by-name',
  '--strip-producers',
  ...WASM_FEATURES.map((feature) => `--enable-${feature}`),
];

const execFileAsync = promisify(execFile);

/** Returns the path of the JavaScript module that wraps the wasm. */
export function bindingsPath(wasmBuild) {
  return resolve(BINDINGS_DIR, `${wasmBuild}.js`);
}

function wasmPath(wasmBuild) {
  return resolve(BINDINGS_DIR, `${wasmBuild}_bg.wasm`);
}

/** Instantiates the wasm in this process, and returns its bindings. */
export async function loadWasm(wasmBuild) {
  const bindings = await import(pathToFileURL(bindingsPath(wasmBuild)));
  bindings.initSync({ module: readFileSync(wasmPath(wasmBuild)) });
  return bindings;
}

async function optimize(wasmBuild) {
  const optimizedPath = resolve(BINDINGS_DIR, `${wasmBuild}_optimized.wasm`);
  await execFileAsync('node_modules/.bin/wasm-opt', [...WASM_OPT_FLAGS, wasmPath(wasmBuild), '-o', optimizedPath]);
  return readFileSync(optimizedPath);
}

/** Returns the wasm optimized, deflated and in base64. The result is cached until the wasm or this file changes. */
export async function packWasm(wasmBuild) {
  const hash = createHash('sha256');
  hash.update(readFileSync(wasmPath(wasmBuild)));
  hash.update(readFileSync(new URL(import.meta.url)));
  const cachePath = resolve(BINDINGS_DIR, `${hash.digest('hex')}.txt`);

  if (!existsSync(cachePath)) {
    const optimized = await optimize(wasmBuild);
    // Deflate before encoding, because a server's gzip cannot find the repeats in base64.
    const deflated = await zopfli.zlibAsync(optimized, { numiterations: 5 });
    writeFileSync(cachePath, Buffer.from(deflated).toString('base64'));
  }
  return readFileSync(cachePath, 'utf8');
}
