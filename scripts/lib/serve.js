// Serves dist/, and runs scripts/build whenever a source file changes.
import { spawnSync } from 'node:child_process';
import { watch } from 'node:fs';
import { parseArgs } from 'node:util';
import { context } from 'esbuild';

// Trunk.toml lists the same paths.
const WATCHED_PATHS = ['src', 'www', 'index.html', 'Cargo.toml'];
const DEBOUNCE_MS = 200;

const { values: flags } = parseArgs({
  options: {
    port: { type: 'string', default: '8080' },
    address: { type: 'string', default: '127.0.0.1' },
  },
});

// With nothing to build, esbuild is a plain static file server.
const server = await context({});
const { port } = await server.serve({ servedir: 'dist', host: flags.address, port: Number(flags.port) });
console.log(`The playground is at http://${flags.address}:${port}/`);

let debounceTimer;

function scheduleBuild() {
  clearTimeout(debounceTimer);
  debounceTimer = setTimeout(() => spawnSync('scripts/build', { stdio: 'inherit' }), DEBOUNCE_MS);
}

for (const path of WATCHED_PATHS) {
  watch(path, { recursive: true }, scheduleBuild);
}
