// Bundles the TypeScript and CSS of www/ into self-contained, minified files.
import { build } from 'esbuild';
import { bindingsPath, packWasm } from './wasm.js';

const TEXT_IMPORT_PREFIX = '#text/';

/** A plugin that resolves `#core` to the bindings of `wasmBuild`, and `#text/NAME` to the string `texts[NAME]`. */
function generatedImports(wasmBuild, texts) {
  return {
    name: 'generated-imports',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^#core$/ }, () => ({ path: bindingsPath(wasmBuild) }));
      onResolve({ filter: new RegExp(`^${TEXT_IMPORT_PREFIX}`) }, ({ path }) => ({
        path: path.slice(TEXT_IMPORT_PREFIX.length),
        namespace: 'text',
      }));
      onLoad({ filter: /./, namespace: 'text' }, ({ path }) => ({ contents: texts[path], loader: 'text' }));
    },
  };
}

/** Returns the text of `entryPoint` bundled with all that it imports. */
export async function bundle(entryPoint, { format, wasmBuild, texts } = {}) {
  const { outputFiles } = await build({
    entryPoints: [entryPoint],
    format,
    bundle: true,
    write: false,
    minify: true,
    charset: 'ascii',
    target: ['es2022', 'chrome111', 'firefox115', 'safari16.4'],
    // The bindings use this only to fetch their .wasm file, which never happens: they are always given the module.
    define: { 'import.meta.url': '""' },
    logLevel: 'warning',
    plugins: [generatedImports(wasmBuild, texts)],
  });
  return outputFiles[0].text;
}

/** Like `bundle`, and also provides the packed wasm as `#text/wasm` and its worker's script as `#text/worker`. */
export async function bundleWithWasm(entryPoint, { format, wasmBuild, texts }) {
  const wasm = await packWasm(wasmBuild);
  const worker = await bundle(`www/worker/${wasmBuild}.ts`, { format: 'iife', wasmBuild });
  return bundle(entryPoint, { format, wasmBuild, texts: { ...texts, wasm, worker } });
}
