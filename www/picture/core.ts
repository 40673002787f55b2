// Loads the wasm core, once for everything on the page.
import init from '#core';
import packed from '#text/wasm';

/** A module with one function, which has a v128 local. */
const SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 6, 1, 4, 1, 1, 123, 11];

let loading: Promise<WebAssembly.Module> | undefined;

/** The functions of `#core` work once this has resolved. */
export function loadCore(): Promise<WebAssembly.Module> {
  loading ??= load();
  return loading;
}

async function load(): Promise<WebAssembly.Module> {
  const hasSimd = typeof WebAssembly === 'object' && WebAssembly.validate(Uint8Array.from(SIMD_PROBE));
  if (!hasSimd || typeof DecompressionStream !== 'function') {
    throw new Error('This figure needs WebAssembly SIMD, which browsers have had since 2023: please update yours.');
  }
  const deflated = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  const bytes = await new Response(
    new Response(deflated).body?.pipeThrough(new DecompressionStream('deflate')),
  ).arrayBuffer();
  const module = await WebAssembly.compile(bytes).catch((cause: unknown) => {
    throw new Error(`WebAssembly could not start. A Content-Security-Policy must allow 'wasm-unsafe-eval'. (${cause})`);
  });
  await init({ module_or_path: module });
  return module;
}
