// Compiles and starts the wasm core, once for everything on the page. The build embeds it, deflated and in base64.
import init from '#core';
import packedWasm from '#text/wasm';

/** A wasm module that is valid only with SIMD: it has one function, with a local of type v128. */
const SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 6, 1, 4, 1, 1, 123, 11];

let loading: Promise<WebAssembly.Module> | undefined;

/** The functions of `#core` can be called once this has resolved. The module is for starting workers. */
export function loadCore(): Promise<WebAssembly.Module> {
  loading ??= load();
  return loading;
}

async function load(): Promise<WebAssembly.Module> {
  const hasSimd = typeof WebAssembly === 'object' && WebAssembly.validate(Uint8Array.from(SIMD_PROBE));
  if (!hasSimd || typeof DecompressionStream !== 'function') {
    throw new Error('This figure needs WebAssembly SIMD, which browsers have had since 2023: please update yours.');
  }

  const module = await WebAssembly.compile(await unpack(packedWasm)).catch((cause: unknown) => {
    throw new Error(`WebAssembly could not start. A Content-Security-Policy must allow 'wasm-unsafe-eval'. (${cause})`);
  });
  await init({ module_or_path: module });
  return module;
}

function unpack(base64: string): Promise<ArrayBuffer> {
  const inflated = new Response(decodeBase64(base64)).body?.pipeThrough(new DecompressionStream('deflate'));
  return new Response(inflated).arrayBuffer();
}

/** A plain loop is faster than `Uint8Array.from` with a callback, which would delay the first picture. */
function decodeBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
