// The set-up scripts in a newcomer's shell. Programs that would download or compile are stand-ins that log their calls.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test as base, expect } from '@playwright/test';

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'chaos-game-setup-'));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
});

function put(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: 0o755 });
}

function run(command, options = {}) {
  const { status, stdout, stderr } = spawnSync('bash', ['-ec', command], { encoding: 'utf8', ...options });
  return { status, output: stdout + stderr };
}

/** Runs a command after tools.sh, with an empty tools folder but for the stand-ins. Returns its output and their calls. */
function withStandIns(folder, standIns, command, env = {}) {
  put(join(folder, 'calls'), '');
  for (const [name, body] of Object.entries(standIns)) {
    put(join(folder, 'bin', name), `#!/bin/sh\necho "${name} $*" >>"${folder}/calls"\n${body}\n`);
  }
  const result = run(`. scripts/lib/tools.sh; ${command}`, {
    env: { ...process.env, CHAOS_GAME_TOOLS: folder, ...env },
  });
  expect(result.status, result.output).toBe(0);
  return { ...result, calls: readFileSync(join(folder, 'calls'), 'utf8') };
}

test("the shell's RUSTFLAGS do not reach the build", ({ folder }) => {
  const env = { RUSTFLAGS: '-Ctarget-cpu=native', CARGO_ENCODED_RUSTFLAGS: '-g' };
  expect(withStandIns(folder, {}, 'env', env).output).not.toContain('RUSTFLAGS=');
});

test('the site cannot be built without SIMD', () => {
  test.slow();
  const command = 'cargo check --lib --target $WASM --no-default-features --features embed --target-dir target/scalar';
  const { status, output } = run(`. scripts/lib/tools.sh; RUSTFLAGS=-g ${command}`);
  expect(output).toContain("The site's wasm needs SIMD");
  expect(status).not.toBe(0);
});

test('a tool is kept at the right version, else downloaded, else compiled', ({ folder }) => {
  const calls = (version, binstall) =>
    withStandIns(
      folder,
      { tool: `echo tool ${version}`, cargo: '', 'cargo-binstall': binstall },
      'need_program tool crate 1.2',
    ).calls.replaceAll('tool --version\n', '');
  expect(calls('1.2', '')).toBe('');
  expect(calls('11.2', `printf '#!/bin/sh\\necho tool 1.2' >"${folder}/bin/tool"`)).toMatch(
    /^cargo-binstall .*crate@1.2\n$/,
  );
  expect(calls('1.1', 'exit 1')).toMatch(/\ncargo install .*crate --version 1.2\n$/);
});

test('a long step reports its progress, and keeps its exit status', ({ folder }) => {
  const command = "with_progress waiting sh -c 'sleep 2.5; exit 3' || echo status $?";
  const { output } = withStandIns(folder, {}, command, { PROGRESS_SECONDS: '1' });
  expect(output).toContain('waiting: 0:01 so far');
  expect(output).toContain('status 3');
});

test('off Debian, downloaded browsers get their system libraries', ({ folder }) => {
  put(join(folder, 'os-release'), 'ID=ubuntu\nID_LIKE=debian\n');
  const standIns = { playwright: 'echo 1.0', 'apt-get': '', uname: 'echo Linux' };
  const { calls } = withStandIns(folder, standIns, 'need_other_browsers', { OS_RELEASE: join(folder, 'os-release') });
  expect(calls).toContain('playwright install-deps firefox webkit\nplaywright install firefox webkit\n');
});

test('npm builds the package when it comes from git, and not for an install in the checkout', ({ folder }) => {
  const [checkout, user] = [join(folder, 'checkout'), join(folder, 'user')];
  const { devDependencies: _, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  put(join(checkout, 'package.json'), JSON.stringify(manifest));
  put(join(checkout, 'scripts/build'), '#!/bin/sh\nmkdir -p dist && echo built >dist/chaos-game.js\n');
  for (const file of ['scripts/lib/prepare', '.gitignore']) cpSync(file, join(checkout, file));
  const commit = 'git init -q; git add .; git -c user.name=test -c user.email=test@example.org commit -qm test';
  expect(run(`npm install --offline; npm ci --offline; ${commit}`, { cwd: checkout }).status).toBe(0);
  expect(existsSync(join(checkout, 'dist'))).toBe(false);

  put(join(user, 'package.json'), '{}');
  run(`npm install --offline "git+file://${checkout}"`, { cwd: user });
  expect(readFileSync(join(user, 'node_modules/chaos-game/dist/chaos-game.js'), 'utf8')).toBe('built\n');
});
