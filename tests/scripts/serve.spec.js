// The server of scripts/serve, in a project whose build is a stub.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { findFreePort } from '../browser/support/server.js';
import { expect, test, writeExecutable } from './support/fixtures.js';

/** Saves a file as many editors do: by renaming a new file over it. */
function saveByReplacing(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.new`, text);
  renameSync(`${path}.new`, path);
}

test('every save of a source is rebuilt and served, even in a new directory', async ({ directory }) => {
  const existingSources = ['index.html', 'Cargo.toml', 'src/lib.rs', 'www/page/main.ts'];
  const sources = [...existingSources, 'www/new/main.ts'];
  for (const source of existingSources) {
    saveByReplacing(join(directory, source), '');
  }
  mkdirSync(join(directory, 'dist'));
  writeExecutable(join(directory, 'scripts/build'), `#!/bin/sh\ncat ${sources.join(' ')} >dist/site.txt\n`);

  const port = await findFreePort();
  const server = spawn('node', [resolve('scripts/lib/serve.js'), '--port', String(port)], { cwd: directory });
  const closed = once(server, 'close');
  const fetchSite = async () => {
    const response = await fetch(`http://127.0.0.1:${port}/site.txt`);
    return response.text();
  };

  try {
    // It prints its address once it is watching and serving.
    await once(server.stdout, 'data');
    for (const source of sources) {
      for (const version of [1, 2, 3]) {
        const text = `${source}, version ${version}`;
        saveByReplacing(join(directory, source), text);
        await expect.poll(fetchSite).toContain(text);
      }
    }
  } finally {
    server.kill();
    await closed;
  }
});
