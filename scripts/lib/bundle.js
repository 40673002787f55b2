// The build's last step: turns the wasm and the shell into self-contained scripts.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import zopfli from '@gfx/zopfli';
import { build } from 'esbuild';
import { extras } from './extras.js';

const MOST_GZIPPED_BYTES = 300_000;
const WASM_FEATURES =
  'simd bulk-memory nontrapping-float-to-int sign-ext mutable-globals reference-types multivalue'.split(' ');

const site = 'dist';
// package.json's "imports" lead tsc to the types here.
const generated = 'target/bindings';

/** The entry may import the bindings of `core` as `#core`, and `texts` as `#text/NAME`. */
async function bundle(entry, { format, core, texts } = {}) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    format,
    bundle: true,
    write: false,
    minify: true,
    charset: 'ascii',
    target: ['es2022', 'chrome111', 'firefox115', 'safari16.4'],
    // The bindings name their wasm file by this, but are always handed the module.
    define: { 'import.meta.url': '""' },
    logLevel: 'warning',
    plugins: [
      {
        name: 'generated',
        setup({ onResolve, onLoad }) {
          onResolve({ filter: /^#core$/ }, () => ({ path: resolve(generated, `${core}.js`) }));
          onResolve({ filter: /^#text\// }, ({ path }) => ({ path: path.slice('#text/'.length), namespace: 'text' }));
          onLoad({ filter: /./, namespace: 'text' }, ({ path }) => ({ contents: texts[path], loader: 'text' }));
        },
      },
    ],
  });
  return outputFiles[0].text;
}

/** The wasm, optimized and packed as text. That is slow, so it is kept until the wasm or this script changes. */
async function packed(core) {
  const [wasm, optimized] = ['bg', 'optimized'].map((kind) => join(generated, `${core}_${kind}.wasm`));
  const hash = createHash('sha256')
    .update(readFileSync(wasm))
    .update(readFileSync(new URL(import.meta.url)));
  const kept = join(generated, `${hash.digest('hex')}.txt`);
  if (!existsSync(kept)) {
    // A hot loop that is merged into its one caller runs out of registers.
    const flags = ['-Os', '--one-caller-inline-max-function-size=0', '--strip-producers'];
    flags.push(...WASM_FEATURES.map((feature) => `--enable-${feature}`));
    await promisify(execFile)('node_modules/.bin/wasm-opt', [...flags, wasm, '-o', optimized]);
    // Deflated first: gzip cannot find the repeats in base64.
    const deflated = await zopfli.zlibAsync(readFileSync(optimized), { numiterations: 5 });
    writeFileSync(kept, Buffer.from(deflated).toString('base64'));
  }
  return readFileSync(kept, 'utf8');
}

/** A script with a build of the core inside, and a worker for it. */
async function withCore(core, entry, format, texts) {
  const wasm = await packed(core);
  const worker = await bundle('www/worker/main.ts', { format: 'iife', core });
  return bundle(entry, { format, core, texts: { ...texts, wasm, worker } });
}

const texts = { 'element-css': await bundle('www/element/element.css') };
const [library, script] = await Promise.all([
  withCore('embed', 'www/chaos-game.ts', 'esm', texts),
  withCore('playground', 'www/page/main.ts', 'iife', texts),
]);
const gif = await bundle('www/encoders/gif.ts', { format: 'iife' });
const video = await bundle('www/encoders/video.ts', { format: 'esm' });
const style = await bundle('www/page/page.css');

const page = readFileSync('www/page/index.html', 'utf8');
const standalone = page
  .replace(/<a href="how-it-works.html".*<\/a>/, '')
  .replace('<link rel="stylesheet" href="playground.css" />', () => `<style>${style}</style>`)
  .replace(
    '<script src="playground.js"></script>',
    () =>
      `<script id="gif-script" type="text/plain">${gif}</script><script id="video-script" type="text/plain">${video}</script><script>${script}</script>`,
  );

const files = {
  // Link previews want a whole address.
  'index.html': page.replace(
    'content="preview.png"',
    `content="${(process.env.SITE_URL ?? '').replace(/[^/]$/, '$&/')}preview.png"`,
  ),
  'chaos-game.js': library,
  'playground.js': script,
  'playground.css': style,
  'gif.js': gif,
  'video.js': video,
  'standalone.html': standalone,
  'article.js': await bundle('www/article/shrink.ts', { format: 'esm' }),
  'article.css': await bundle('www/article/article.css'),
};
rmSync(site, { recursive: true, force: true });
mkdirSync(site);
for (const [name, text] of Object.entries(files)) writeFileSync(join(site, name), text);
const made = await extras(join(generated, 'playground'), join(site, 'chaos-game.js'));
for (const [name, content] of Object.entries(made)) writeFileSync(join(site, name), content);
copyFileSync('www/article/how-it-works.html', join(site, 'how-it-works.html'));

const gzipped = gzipSync(library).length;
console.log(`chaos-game.js: ${(gzipped / 1000).toFixed(1)} KB gzipped`);
if (gzipped > MOST_GZIPPED_BYTES) {
  console.error(`That is over the limit of ${MOST_GZIPPED_BYTES} bytes.`);
  process.exitCode = 1;
}
