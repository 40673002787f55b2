// The last step of scripts/build: turns the wasm, index.html and www/ into the files of the site.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { customElementsManifest, elementAttributes, typeDeclarations } from './site/element-metadata.js';
import { bundle, bundleWithWasm } from './site/esbuild.js';
import { indexPage, standalonePage, withFirstPaintScript, withPlaygroundStyle } from './site/pages.js';
import { renderPreview } from './site/preview.js';
import { loadWasm } from './site/wasm.js';

/** The size limit of chaos-game.js, the script that other sites embed. */
const MAX_GZIPPED_BYTES = 500_000;

// Trunk sets this for its hooks. It has written its own index.html there, and afterwards moves the contents to dist/.
const trunkStagingDir = process.env.TRUNK_STAGING_DIR;
const outputDir = trunkStagingDir ?? 'dist';
// Under `trunk serve`, Trunk's copy of the page has the script that reloads it after a build.
const indexTemplatePath = join(trunkStagingDir ?? '.', 'index.html');

/** Returns the scripts and style sheets, by file name. */
async function bundleAssets() {
  const texts = { 'element-css': await bundle('www/element/element.css') };
  const [library, playground] = await Promise.all([
    bundleWithWasm('www/chaos-game.ts', { format: 'esm', wasmBuild: 'embed', texts }),
    bundleWithWasm('www/page/main.ts', { format: 'iife', wasmBuild: 'playground', texts }),
  ]);
  return {
    'chaos-game.js': library,
    'playground.js': playground,
    'gif.js': await bundle('www/encoders/gif.ts', { format: 'iife' }),
    'video.js': await bundle('www/encoders/video.ts', { format: 'esm' }),
    'article.js': await bundle('www/article/shrinking-figure.ts', { format: 'esm' }),
    'article.css': await bundle('www/article/article.css'),
  };
}

async function readTemplate(path, firstPaintEntryPoint) {
  return withFirstPaintScript(readFileSync(path, 'utf8'), await bundle(firstPaintEntryPoint, { format: 'iife' }));
}

async function readPlaygroundTemplate(path) {
  const template = await readTemplate(path, 'www/page/placeholder/first-paint.ts');
  return withPlaygroundStyle(template, await bundle('www/page/page.css'));
}

function writeFiles(contentsByName) {
  for (const [name, contents] of Object.entries(contentsByName)) {
    writeFileSync(join(outputDir, name), contents);
  }
}

function checkSize(library) {
  const gzippedBytes = gzipSync(library).length;
  console.log(`chaos-game.js: ${(gzippedBytes / 1000).toFixed(1)} KB gzipped`);
  if (gzippedBytes > MAX_GZIPPED_BYTES) {
    console.error(`That is over the limit of ${MAX_GZIPPED_BYTES} bytes.`);
    process.exitCode = 1;
  }
}

const assets = await bundleAssets();
const pages = {
  'index.html': indexPage(await readPlaygroundTemplate(indexTemplatePath), process.env.SITE_URL),
  'standalone.html': standalonePage(await readPlaygroundTemplate('index.html'), assets),
  'how-it-works.html': await readTemplate('www/article/how-it-works.html', 'www/article/first-paint.ts'),
};

rmSync(outputDir, { recursive: true, force: true });
mkdirSync(outputDir);
writeFiles(assets);
writeFiles(pages);

// These files are made by running the code that was just built.
const core = await loadWasm('playground');
const attributes = elementAttributes(core);
writeFiles({
  'custom-elements.json': customElementsManifest(attributes),
  'chaos-game.d.ts': typeDeclarations(attributes),
  'preview.png': await renderPreview(join(outputDir, 'chaos-game.js'), core),
});

checkSize(assets['chaos-game.js']);
