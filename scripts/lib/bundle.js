// Trunk's last step: turns its wasm and the shell into self-contained scripts.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync, gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const site = process.env.TRUNK_STAGING_DIR;
const isRelease = process.env.TRUNK_PROFILE === 'release';
// package.json's "imports" point here.
const generated = 'target/web';

const WASM_FEATURES = [
  'simd',
  'bulk-memory',
  'nontrapping-float-to-int',
  'sign-ext',
  'mutable-globals',
  'reference-types',
  'multivalue',
];

function packWasm() {
  mkdirSync(generated, { recursive: true });
  for (const file of readdirSync(site).filter((name) => name.startsWith('chaos-game'))) {
    renameSync(join(site, file), join(generated, file));
  }
  const wasm = join(generated, 'chaos-game_bg.wasm');
  if (isRelease) {
    const features = WASM_FEATURES.map((feature) => `--enable-${feature}`);
    execFileSync('node_modules/.bin/wasm-opt', ['-O2', '--strip-producers', ...features, wasm, '-o', wasm], {
      stdio: 'inherit',
    });
  }
  // Deflated first: gzip cannot find the repeats in base64.
  writeText('wasm', deflateSync(readFileSync(wasm), { level: 9 }).toString('base64'));
}

function writeText(name, text) {
  writeFileSync(join(generated, `${name}.js`), `export default ${JSON.stringify(text)};\n`);
}

async function bundle(entry, options) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    minify: isRelease,
    target: ['es2022', 'chrome111', 'firefox114', 'safari16.4'],
    // The bindings name their wasm file by this, but are always handed the module.
    define: { 'import.meta.url': '""' },
    logLevel: 'warning',
    ...options,
  });
  return outputFiles[0].text;
}

packWasm();
writeText('worker', await bundle('www/worker/main.ts', { format: 'iife' }));

const library = await bundle('www/chaos-game.ts', { format: 'esm' });
writeFileSync(join(site, 'chaos-game.js'), library);
writeFileSync(join(site, 'playground.js'), await bundle('www/page/main.ts', { format: 'iife' }));
writeFileSync(join(site, 'playground.css'), await bundle('www/page/page.css'));
console.log(`chaos-game.js: ${(gzipSync(library).length / 1000).toFixed(1)} KB gzipped`);
