// The real Trunk must give the same site as scripts/build, which has written dist/ before these tests run.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findFreePort } from '../browser/support/server.js';
import { test as base, expect, run, writeExecutable } from './support/fixtures.js';

// Trunk reads NO_COLOR as a boolean, and rejects the usual value, 1.
const TRUNK_ENV = { ...process.env, NO_COLOR: 'true', TRUNK_SKIP_VERSION_CHECK: 'true' };
const BUILD_TIMEOUT_MS = 240_000;

/** A running `trunk serve`. */
class TrunkServer {
  log = '';
  #process;
  #closed;
  #origin;

  async start(cwd, extraArgs) {
    const port = await findFreePort();
    this.#origin = `http://127.0.0.1:${port}`;

    const args = ['serve', '--port', String(port), '--disable-address-lookup', ...extraArgs];
    this.#process = spawn('trunk', args, { cwd, env: TRUNK_ENV, detached: true });
    this.#closed = once(this.#process, 'close');
    for (const stream of [this.#process.stdout, this.#process.stderr]) {
      stream.on('data', (chunk) => {
        this.log += chunk;
      });
    }

    // The server starts after the first build.
    await expect(() => this.get('')).toPass({ timeout: BUILD_TIMEOUT_MS });
  }

  get(name) {
    return fetch(`${this.#origin}/${name}`);
  }

  async getText(name) {
    const response = await this.get(name);
    return response.text();
  }

  /** Ends Trunk's process group, which includes any build that it is running. */
  async stop() {
    if (this.#process?.exitCode === null) {
      process.kill(-this.#process.pid);
    }
    await this.#closed;
  }
}

const test = base.extend({
  // It depends on `directory` so that it stops before that is removed.
  trunk: async ({ directory: _ }, use, testInfo) => {
    const server = new TrunkServer();
    await use(server);
    await server.stop();
    await testInfo.attach('trunk.log', { body: server.log });
  },
});

test.describe.configure({ timeout: BUILD_TIMEOUT_MS + 60_000 });

function sha256(bytes) {
  return createHash('sha256').update(bytes).digest('hex');
}

/** Returns the hash of each file in `directory`, by name. */
function hashFiles(directory) {
  const names = readdirSync(directory);
  return Object.fromEntries(names.map((name) => [name, sha256(readFileSync(join(directory, name)))]));
}

test('`trunk build --release` writes the same bytes as scripts/build', async ({ directory }) => {
  const expected = hashFiles('dist');
  expect(Object.keys(expected)).toEqual(expect.arrayContaining(['index.html', 'playground.js', 'chaos-game.js']));

  const { status, output } = await run('trunk', ['build', '--release', '--dist', directory], { env: TRUNK_ENV });
  expect(status, output).toBe(0);
  expect(hashFiles(directory)).toEqual(expected);
});

test('`trunk serve` serves the same bytes, plus its reload script in index.html', async ({ trunk, directory }) => {
  await trunk.start('.', ['--dist', directory]);

  const { 'index.html': _, ...otherFiles } = hashFiles('dist');
  for (const [name, hash] of Object.entries(otherFiles)) {
    const response = await trunk.get(name);
    expect(sha256(await response.bytes()), name).toBe(hash);
  }

  const page = await trunk.getText('');
  // The page has an inline script of its own, which the match must not start in.
  const reloadScript = /<script>"use strict";(?:(?!<\/script>).)*\.well-known\/trunk\/ws.*<\/script>/s;
  expect(page).toMatch(reloadScript);
  expect(page.replace(reloadScript, '')).toBe(readFileSync('dist/index.html', 'utf8'));

  const missing = await trunk.get('missing.js');
  expect(missing.status).toBe(404);
});

/** Creates a project with the real Trunk.toml and index.html, whose build is instant: it concatenates two sources. */
function createStubProject(directory) {
  for (const file of ['Trunk.toml', 'index.html']) {
    copyFileSync(file, join(directory, file));
  }
  for (const name of ['src', 'www', 'target']) {
    mkdirSync(join(directory, name));
  }
  writeFileSync(join(directory, 'Cargo.toml'), '[package]\nname = "stub"\nedition = "2024"\n');
  writeFileSync(join(directory, 'src/lib.rs'), 'old rust,');
  writeFileSync(join(directory, 'www/main.ts'), 'old script');
  // Like the real build, it writes to target/ as well as to the site.
  const build = 'cat src/lib.rs www/main.ts >target/site.txt; cp target/site.txt "$TRUNK_STAGING_DIR"';
  writeExecutable(join(directory, 'scripts/build'), build);
}

test('`trunk serve` rebuilds when a source changes, and not for its own output', async ({ trunk, directory }) => {
  createStubProject(directory);
  await trunk.start(directory, ['--verbose']);
  expect(await trunk.getText('site.txt')).toBe('old rust,old script');

  writeFileSync(join(directory, 'src/lib.rs'), 'new rust,');
  await expect.poll(() => trunk.getText('site.txt')).toBe('new rust,old script');
  writeFileSync(join(directory, 'www/main.ts'), 'new script');
  await expect.poll(() => trunk.getText('site.txt')).toBe('new rust,new script');
  writeFileSync(join(directory, 'index.html'), `${readFileSync('index.html', 'utf8')}<!-- edited -->`);
  await expect.poll(() => trunk.getText('')).toContain('<!-- edited -->');

  // Trunk handles changes in order, so it has already seen whatever the earlier builds wrote.
  const acceptedChanges = trunk.log.matchAll(/accepted change in ".*\/([^/"]+)"/g);
  const changedFiles = new Set(Array.from(acceptedChanges, (match) => match[1]));
  expect([...changedFiles]).toEqual(['lib.rs', 'main.ts', 'index.html']);
});
