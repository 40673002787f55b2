// Serves dist/, and runs scripts/build whenever a source file changes.
import { spawnSync } from 'node:child_process';
import { readdirSync, watch } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { context } from 'esbuild';

// Trunk.toml lists the same paths.
const WATCHED_DIRECTORIES = ['src', 'www'];
const WATCHED_FILES = ['index.html', 'Cargo.toml'];
const DEBOUNCE_MS = 200;

const { values: flags } = parseArgs({
  options: {
    port: { type: 'string', default: '8080' },
    address: { type: 'string', default: '127.0.0.1' },
  },
});

// Each directory has its own watcher. On Linux, a watcher of a file ends when an editor saves by replacing the file,
// and Node's recursive watcher is made of such watchers.
const directoryWatchers = [];
let debounceTimer;

function watchTree(directory) {
  directoryWatchers.push(watch(directory, scheduleBuild));
  for (const entry of readdirSync(directory, { withFileTypes: true })) {
    if (entry.isDirectory()) {
      watchTree(join(directory, entry.name));
    }
  }
}

function resetDirectoryWatchers() {
  for (const watcher of directoryWatchers.splice(0)) {
    watcher.close();
  }
  for (const directory of WATCHED_DIRECTORIES) {
    watchTree(directory);
  }
}

function build() {
  // The change may have added or removed a directory.
  resetDirectoryWatchers();
  spawnSync('scripts/build', { stdio: 'inherit' });
}

function scheduleBuild() {
  clearTimeout(debounceTimer);
  debounceTimer = setTimeout(build, DEBOUNCE_MS);
}

resetDirectoryWatchers();
watch('.', (_event, name) => {
  if (WATCHED_FILES.includes(name)) {
    scheduleBuild();
  }
});

// With nothing to build, esbuild is a plain static file server.
const server = await context({});
const { port } = await server.serve({ servedir: 'dist', host: flags.address, port: Number(flags.port) });
console.log(`The playground is at http://${flags.address}:${port}/`);
