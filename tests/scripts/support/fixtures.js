// Fixtures for testing the scripts: a temporary directory, and a machine whose installers are mocks.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { test as base } from '@playwright/test';

/** The only real programs on a mock machine's PATH. None of them can install anything. */
const REAL_PROGRAMS = 'bash dirname env grep ln ls mkdir mktemp perl rm rmdir sed sh sleep touch tr'.split(' ');

/** Writes an executable file, and creates its directory if need be. */
export function writeExecutable(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: 0o755 });
}

/** Runs a program with no controlling terminal. Returns its exit status, and its stdout and stderr together. */
export async function run(program, args, options = {}) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'], detached: true, ...options });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8');
    stream.on('data', (text) => {
      output += text;
    });
  }
  const [status] = await once(child, 'close');
  return { status, output };
}

/** Runs scripts/lib/tools.sh as an ordinary user on Ubuntu, with only `REAL_PROGRAMS` and mocks on the PATH. */
class MockMachine {
  constructor(directory) {
    this.directory = directory;
    this.callLog = join(directory, 'calls');
    this.realBin = join(directory, 'real-bin');

    mkdirSync(this.realBin);
    const lookUp = `for program in ${REAL_PROGRAMS.join(' ')}; do type -P $program; done`;
    const paths = execFileSync('bash', ['-ec', lookUp], { encoding: 'utf8' }).trim().split('\n');
    for (const path of paths) {
      symlinkSync(path, join(this.realBin, basename(path)));
    }

    writeFileSync(join(directory, 'os-release'), 'ID=ubuntu\nID_LIKE=debian\n');
    this.stub('id', 'echo 1000');
    this.stub('uname', 'echo Linux');
  }

  /** Installs a program that runs the shell code `body`. */
  stub(name, body) {
    writeExecutable(join(this.directory, 'bin', name), `#!/bin/sh\n${body}\n`);
  }

  /** Like `stub`, but its calls are recorded, except those that only ask for its version. */
  mock(name, body = '') {
    this.stub(name, `[ "$1" = --version ] || echo "${name} $*" >>"${this.callLog}"\n${body}`);
  }

  /** Runs shell code with no terminal. Returns its `status`, its `output`, and the mocks' command lines as `calls`. */
  run(code, env = {}) {
    return this.#runCommand(this.#shellCommand(code, env));
  }

  /** Like `run`, but on a pseudo-terminal, where `answer` is typed at every prompt. */
  runOnTerminal(code, answer, env = {}) {
    const terminal = ['python3', 'tests/scripts/support/terminal.py', answer];
    return this.#runCommand([...terminal, ...this.#shellCommand(code, env)]);
  }

  #shellCommand(code, env) {
    const variables = { PATH: this.realBin, TMPDIR: this.directory, CHAOS_GAME_TOOLS: this.directory, ...env };
    const assignments = Object.entries(variables).map(([name, value]) => `${name}=${value}`);
    const script = `
      . scripts/lib/tools.sh
      OS_RELEASE_FILE=$TOOLS_DIR/os-release
      DEBIAN_RUST_DIR=$TOOLS_DIR/debian-bin
      ${code}`;
    return ['env', '-i', ...assignments, 'bash', '--norc', '-c', script];
  }

  async #runCommand([program, ...args]) {
    writeFileSync(this.callLog, '');
    const result = await run(program, args);
    const calls = readFileSync(this.callLog, 'utf8').split('\n').filter(Boolean);
    return { ...result, calls };
  }
}

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  directory: async ({}, use) => {
    const directory = mkdtempSync(join(tmpdir(), 'chaos-game-scripts-'));
    await use(directory);
    rmSync(directory, { recursive: true });
  },
  machine: async ({ directory }, use) => {
    await use(new MockMachine(directory));
  },
});

export { expect } from '@playwright/test';
