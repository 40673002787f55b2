// On a terminal, the scripts ask before they change the system. The terminal is real, and the installers are mocks.
import { expect, test } from './support/fixtures.js';

const PROMPT = '[y/N]';
const YES = 'y\n';
const NO = 'n\n';

const APT_COMMANDS = [
  'sudo apt-get update -qq',
  'sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends librsvg2-bin',
];

/** Each kind of change: the function that makes it, the system it is made on, and the commands that it runs. */
const SYSTEM_CHANGES = [
  { name: 'apt', code: 'need_librsvg', system: 'Linux', commands: APT_COMMANDS },
  { name: 'Homebrew', code: 'need_librsvg', system: 'Darwin', commands: ['brew install librsvg'] },
  {
    name: "rustup's wasm target",
    code: 'need_rust',
    system: 'Linux',
    commands: ['rustup target add wasm32-unknown-unknown'],
  },
  {
    name: "rustup's linters",
    code: 'need_rust_linters',
    system: 'Linux',
    commands: ['rustup component add rustfmt clippy'],
  },
];

test.beforeEach(({ machine }) => {
  for (const installer of ['sudo', 'apt-get', 'brew', 'rustup']) {
    machine.mock(installer);
  }
  machine.mock('playwright', 'echo 1.0');
});

/** Splits a terminal's output at its only prompt. */
function splitAtPrompt(output) {
  const parts = output.split(PROMPT);
  expect(parts, output).toHaveLength(2);
  return { before: parts[0], after: parts[1] };
}

for (const { name, code, system, commands } of SYSTEM_CHANGES) {
  test.describe(name, () => {
    const commandList = commands.map((command) => `    ${command}\n`).join('');

    test.beforeEach(({ machine }) => {
      machine.stub('uname', `echo ${system}`);
    });

    test('"yes" runs exactly the commands that were shown', async ({ machine }) => {
      const { status, output, calls } = await machine.runOnTerminal(code, YES);
      expect(status, output).toBe(0);
      expect(splitAtPrompt(output).before).toContain(commandList);
      expect(calls).toEqual(commands);
    });

    test('"no" runs nothing, and says what to run by hand', async ({ machine }) => {
      const { status, output, calls } = await machine.runOnTerminal(code, NO);
      expect(status).toBe(1);
      expect(splitAtPrompt(output).after).toContain(`by hand, run this, and then try again:\n${commandList}`);
      expect(calls).toEqual([]);
    });

    test('with no terminal, there is no prompt', async ({ machine }) => {
      const { status, output, calls } = await machine.run(code);
      expect(status, output).toBe(0);
      expect(output).not.toContain(PROMPT);
      expect(calls).toEqual(commands);
    });
  });
}

test('Enter, Ctrl-D and any unclear answer mean no', async ({ machine }) => {
  const ctrlD = '\x04';
  for (const answer of ['\n', ctrlD, 'you decide\n']) {
    const { status, calls } = await machine.runOnTerminal('need_librsvg', answer);
    expect(status).toBe(1);
    expect(calls).toEqual([]);
  }
});

test('the prompt appears even if the input and output are redirected', async ({ machine }) => {
  const { output, calls } = await machine.runOnTerminal('need_librsvg </dev/null >/dev/null 2>&1', NO);
  expect(output).toContain(PROMPT);
  expect(calls).toEqual([]);
});

test('CHAOS_GAME_ASSUME_YES=1 agrees in advance', async ({ machine }) => {
  const { status, output, calls } = await machine.runOnTerminal('need_librsvg', NO, { CHAOS_GAME_ASSUME_YES: '1' });
  expect(status, output).toBe(0);
  expect(output).not.toContain(PROMPT);
  expect(calls).toEqual(APT_COMMANDS);
});

test('root is asked too, and does not use sudo', async ({ machine }) => {
  machine.stub('id', 'echo 0');
  const { output, calls } = await machine.runOnTerminal('need_librsvg', YES);
  expect(splitAtPrompt(output).before).not.toContain('sudo');
  expect(calls).toEqual(['apt-get update -qq', 'apt-get install -y -qq --no-install-recommends librsvg2-bin']);
});

test('there is no prompt for a program that is installed', async ({ machine }) => {
  machine.stub('rsvg-convert', '');
  expect(await machine.runOnTerminal('need_librsvg', NO)).toEqual({ status: 0, output: '', calls: [] });
});

test.describe("the system libraries of Playwright's browsers", () => {
  test('"yes" installs them, after a prompt that mentions sudo', async ({ machine }) => {
    const { status, output, calls } = await machine.runOnTerminal('need_firefox_and_webkit', YES);
    expect(status, output).toBe(0);
    expect(splitAtPrompt(output).before).toMatch(/playwright install-deps firefox webkit .*sudo apt-get install/);
    expect(calls).toEqual(['playwright install-deps firefox webkit', 'playwright install firefox webkit']);
  });

  test('"no" continues without them, and says how to install them', async ({ machine }) => {
    const { status, output, calls } = await machine.runOnTerminal('need_firefox_and_webkit', NO);
    expect(status, output).toBe(0);
    expect(splitAtPrompt(output).after).toContain('by hand: npx playwright install-deps firefox webkit');
    expect(calls).toEqual(['playwright install firefox webkit']);
  });
});

test.describe('a wasm standard library built from source', () => {
  const wasmLibraries = 'target/wasm32-unknown-unknown/release/deps';
  const destination = '/mock-sysroot/lib/rustlib/wasm32-unknown-unknown/lib';

  test.beforeEach(({ machine }) => {
    machine.stub('rustc', 'echo /mock-sysroot');
    const build = `mkdir -p ${wasmLibraries}; cd ${wasmLibraries}; touch libempty-0.rlib libstd.rlib libstd.rmeta`;
    machine.stub('cargo', `if [ "$1" = build ]; then ${build}; fi`);
  });

  test('"yes" copies it into the sysroot that was shown', async ({ machine }) => {
    const { status, output, calls } = await machine.runOnTerminal('build_wasm_std', YES);
    expect(status, output).toBe(0);
    expect(splitAtPrompt(output).before).toContain(`sudo mkdir -p ${destination}\n`);
    expect(calls).toEqual([
      `sudo mkdir -p ${destination}`,
      expect.stringMatching(`^sudo cp \\S+/libstd.rlib \\S+/libstd.rmeta ${destination}$`),
    ]);
  });

  test('"no" leaves the sysroot alone, and points to rustup', async ({ machine }) => {
    const { status, output, calls } = await machine.runOnTerminal('build_wasm_std', NO);
    expect(status).toBe(1);
    expect(splitAtPrompt(output).after).toContain('rustup target add wasm32-unknown-unknown');
    expect(calls).toEqual([]);
  });
});
