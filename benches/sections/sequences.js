// k-mer counting: its speed compared with other programs, and its memory on a large file.
//
// It needs `jellyfish` on the PATH, and the `complexcgr` package in python3 or in $PYTHON.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { withRandomFasta } from '../support/fasta.js';
import { addedTabMemory, megabytes, millions, printTable, times } from '../support/format.js';
import { COMMAND_LINE, peakMemory, peakMemoryUntilExit, rendererPids } from '../support/processes.js';

const K = 10;
/** The k-mer grid has one cell for each k-mer. */
const GRID_SIDE = 2 ** K;
const NPY_HEADER_BYTES = 128;

const DEFAULT_SPEED_LETTERS = 20e6;
const MEMORY_LETTERS = 250e6;
/** How long the tab's memory is sampled before the file is opened. */
const IDLE_WINDOW_MS = 2000;
const PLAY_TIMEOUT_MS = 600_000;

const COMPLEXCGR_SCRIPT = `
import sys
from complexcgr import FCGR
fcgr = FCGR(k=${K})
sum(fcgr("".join(record.split("\\n")[1:])) for record in open(sys.argv[1]).read().split(">")[1:])`;

function commandLineArguments(file) {
  return ['render', file, '--with', `kmer=${K}`, '-s', `${GRID_SIDE}`, '-o', `${file}.npy`];
}

/** Runs a command several times, and returns the wall-clock and CPU seconds of the fastest run. */
function timeCommand(name, repeats, command) {
  const script = 'TIMEFORMAT="%R %U %S"; time "$@"';
  let best;
  for (let repeat = 0; repeat < repeats; repeat++) {
    const { status, stderr } = spawnSync('bash', ['-c', script, 'bash', ...command], { encoding: 'utf8' });
    if (status !== 0) throw new Error(`${name} did not run: ${stderr}`);

    const timeLine = stderr.trim().split('\n').at(-1);
    const [wall, user, system] = timeLine.split(' ').map(Number);
    if (!best || wall < best.wall) best = { name, wall, cpu: user + system };
  }
  return best;
}

/** The index of a k-mer's cell. Each letter gives one bit of the row and one of the column, lowest bit first. */
function cellIndex(kmer) {
  let row = 0;
  let column = 0;
  for (const [position, letter] of [...kmer].entries()) {
    if ('AT'.includes(letter)) row += 2 ** position;
    if ('TG'.includes(letter)) column += 2 ** position;
  }
  return row * GRID_SIDE + column;
}

/** Compares the outputs that the command line and jellyfish have written beside the file. */
function assertCountsMatchJellyfish(file) {
  const actual = readFileSync(`${file}.npy`).subarray(NPY_HEADER_BYTES);
  const expected = Buffer.alloc(actual.length);
  const dump = execFileSync('jellyfish', ['dump', '-c', `${file}.jf`], { encoding: 'utf8', maxBuffer: 1e9 });
  for (const [, kmer, count] of dump.matchAll(/(\w+) (\d+)/g)) {
    expected.writeUInt32LE(Number(count), cellIndex(kmer) * Uint32Array.BYTES_PER_ELEMENT);
  }
  if (!actual.equals(expected)) throw new Error("The counts differ from jellyfish's.");
}

/** Times each program on a file. The command line comes first. */
function timeKmerCounters(file) {
  const jellyfish = ['jellyfish', 'count', '-m', K, '-s', 4 ** K, '-t', cpus().length, '-o', `${file}.jf`, file];
  const complexCgr = [process.env.PYTHON ?? 'python3', '-c', COMPLEXCGR_SCRIPT, file];
  const results = [
    timeCommand('`chaos-game render`', 3, [COMMAND_LINE, ...commandLineArguments(file)]),
    timeCommand('`jellyfish count`, on all cores', 3, jellyfish),
    timeCommand('`complexcgr`', 1, complexCgr),
  ];
  assertCountsMatchJellyfish(file);
  return results;
}

async function printSpeed() {
  const letters = Number(process.env.LETTERS ?? DEFAULT_SPEED_LETTERS);
  const results = await withRandomFasta(letters, timeKmerCounters);
  const [commandLine] = results;
  printTable(
    [`${K}-mers of ${millions(letters)} million letters`, 'seconds', 'CPU seconds', 'against the command line'],
    results.map(({ name, wall, cpu }) => [name, wall.toFixed(2), cpu.toFixed(2), times(wall / commandLine.wall)]),
  );
}

/** The peak megabytes of the tab's process, before the file is opened and while it is played. */
async function playgroundMemory({ browser, server }, file) {
  const page = await browser.newPage();
  await page.goto(`${server.site}?kmer=${K}&sequence=acgt`);
  const pids = await rendererPids(browser);
  const idle = await peakMemory(pids, page.waitForTimeout(IDLE_WINDOW_MS));

  const chooserEvent = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open a file', exact: true }).click();
  const chooser = await chooserEvent;
  await chooser.setFiles(file);
  const finished = page.locator(`[data-points="${MEMORY_LETTERS}"]`).waitFor({ timeout: PLAY_TIMEOUT_MS });
  const working = await peakMemory(pids, finished);
  await page.close();
  return { idle, working };
}

async function printMemory(context, file) {
  const child = spawn(COMMAND_LINE, commandLineArguments(file), { stdio: 'inherit' });
  const commandLineMemory = await peakMemoryUntilExit(child);
  const tabMemory = await playgroundMemory(context, file);
  printTable(
    [`${K}-mers of ${millions(MEMORY_LETTERS)} million letters`, 'most memory'],
    [
      ['on the command line', megabytes(commandLineMemory)],
      ['in the playground', addedTabMemory(tabMemory)],
    ],
  );
}

export async function benchSequences(context) {
  await printSpeed();
  await withRandomFasta(MEMORY_LETTERS, (file) => printMemory(context, file));
}
