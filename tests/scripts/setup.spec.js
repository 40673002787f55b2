// How the scripts find and install their tools. permission.spec.js covers the prompts.
import { expect, run, test } from './support/fixtures.js';

test("the shell's RUSTFLAGS do not reach the build", async ({ machine }) => {
  const env = { RUSTFLAGS: '-Ctarget-cpu=native', CARGO_ENCODED_RUSTFLAGS: '-g' };
  const { status, output } = await machine.run('env', env);
  expect(status, output).toBe(0);
  expect(output).not.toContain('RUSTFLAGS=');
});

test('the site cannot be built without SIMD', async () => {
  test.slow();
  const check = 'cargo check --lib --target $WASM_TARGET --no-default-features --features embed';
  // Any RUSTFLAGS replace the flags that enable SIMD.
  const script = `. scripts/lib/tools.sh; RUSTFLAGS=-g ${check} --target-dir target/scalar`;
  const { status, output } = await run('bash', ['-c', script]);
  expect(output).toContain("The site's wasm needs SIMD");
  expect(status).not.toBe(0);
});

test.describe('a program from crates.io', () => {
  async function callsToInstall(machine) {
    machine.mock('cargo');
    const { status, output, calls } = await machine.run('need_cargo_program tool crate 1.2');
    expect(status, output).toBe(0);
    return calls;
  }

  test('is kept if it has the right version', async ({ machine }) => {
    machine.stub('tool', 'echo tool 1.2');
    machine.mock('cargo-binstall');
    expect(await callsToInstall(machine)).toEqual([]);
  });

  test('is downloaded if it has another version', async ({ machine }) => {
    machine.stub('tool', 'echo tool 11.2');
    machine.mock('cargo-binstall', `printf '#!/bin/sh\\necho tool 1.2' >"$CHAOS_GAME_TOOLS/bin/tool"`);
    expect(await callsToInstall(machine)).toEqual([expect.stringMatching(/^cargo-binstall .*crate@1.2$/)]);
  });

  test('is compiled if the download fails', async ({ machine }) => {
    machine.stub('tool', 'echo tool 1.1');
    machine.mock('cargo-binstall', 'exit 1');
    expect(await callsToInstall(machine)).toEqual([
      expect.stringMatching(/^cargo-binstall /),
      expect.stringMatching(/^cargo install .*crate --version 1.2$/),
    ]);
  });
});

test('a long step reports its progress, and keeps its exit status', async ({ machine }) => {
  // The step ends once the first report is in the file.
  const step = `sh -c 'until grep -q "so far" "$TMPDIR/progress"; do sleep 0.1; done; exit 3'`;
  const script = `
    with_progress waiting ${step} 2>"$TMPDIR/progress" || echo "status $?"
    grep "so far" "$TMPDIR/progress"`;
  const { status, output } = await machine.run(script, { PROGRESS_SECONDS: '1' });
  expect(status, output).toBe(0);
  expect(output).toContain('waiting: 0:01 so far');
  expect(output).toContain('status 3');
});

test('on Ubuntu, downloaded browsers get their system libraries, once', async ({ machine }) => {
  machine.mock('playwright', 'echo 1.0');
  machine.mock('apt-get');

  const first = await machine.run('need_firefox_and_webkit');
  expect(first.status, first.output).toBe(0);
  expect(first.calls).toEqual(['playwright install-deps firefox webkit', 'playwright install firefox webkit']);

  const second = await machine.run('need_firefox_and_webkit');
  expect(second.calls).toEqual(['playwright install firefox webkit']);
});

test.describe('on macOS', () => {
  test.beforeEach(({ machine }) => {
    machine.stub('uname', 'echo Darwin');
  });

  test('librsvg comes from Homebrew', async ({ machine }) => {
    machine.mock('brew');
    const { status, output, calls } = await machine.run('need_librsvg');
    expect(status, output).toBe(0);
    expect(calls).toEqual(['brew install librsvg']);
  });

  test('without Homebrew, the error says what to install', async ({ machine }) => {
    const { status, output } = await machine.run('need_librsvg');
    expect(status).toBe(1);
    expect(output).toContain('brew install librsvg');
  });

  test('downloaded browsers need no system libraries', async ({ machine }) => {
    machine.mock('playwright');
    const { status, output, calls } = await machine.run('need_firefox_and_webkit');
    expect(status, output).toBe(0);
    expect(calls).toEqual(['playwright install firefox webkit']);
  });
});
