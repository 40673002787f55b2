// k-mer counting beside its peers. It needs `jellyfish` on the PATH, and `complexcgr` in python3 or in $PYTHON.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { appendFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { ended, peakMemory } from './processes.js';

const K = 10;
const LINE = 80;
const RECORD = 1e6;
const COMPLEXCGR = `
import sys
from complexcgr import FCGR
fcgr = FCGR(k=${K})
sum(fcgr("".join(record.split("\\n")[1:])) for record in open(sys.argv[1]).read().split(">")[1:])`;

/** Lends a FASTA file of random letters to some work. */
async function withFasta(letters, work) {
  const folder = mkdtempSync(join(tmpdir(), 'chaos-game-'));
  const file = join(folder, 'random.fa');
  try {
    for (let made = 0; made < letters; made += RECORD) {
      const record = randomBytes((Math.min(RECORD, letters - made) / LINE) * (LINE + 1));
      for (let at = 0; at < record.length; at++)
        record[at] = at % (LINE + 1) === LINE ? 10 : 'ACGT'.charCodeAt(record[at] & 3);
      appendFileSync(file, `>from ${made}\n${record}`);
    }
    return await work(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const ours = (file) => [
  'target/release/chaos-game',
  'render',
  file,
  '--with',
  `kmer=${K}`,
  '-s',
  `${2 ** K}`,
  '-o',
  `${file}.npy`,
];

/** The best of some runs, in seconds, from the start of the process to its end. */
function timed(name, runs, command) {
  const times = Array.from({ length: runs }, () => {
    const script = 'TIMEFORMAT="%R %U %S"; time "$@"';
    const { status, stderr } = spawnSync('bash', ['-c', script, 'bash', ...command], { encoding: 'utf8' });
    if (status !== 0) throw new Error(`${name} did not run: ${stderr}`);
    const [wall, user, system] = stderr.trim().split('\n').at(-1).split(' ').map(Number);
    return { name, wall, cpu: user + system };
  });
  return times.sort((a, b) => a.wall - b.wall)[0];
}

function checkAgainstJellyfish(file) {
  const cells = readFileSync(`${file}.npy`).subarray(128);
  const expected = Buffer.alloc(cells.length);
  const dump = execFileSync('jellyfish', ['dump', '-c', `${file}.jf`], { encoding: 'utf8', maxBuffer: 1e9 });
  for (const [, word, count] of dump.matchAll(/(\w+) (\d+)/g)) {
    const place = (letters) => [...word].reduceRight((at, letter) => 2 * at + letters.includes(letter), 0);
    expected.writeUInt32LE(Number(count), 4 * (place('AT') * 2 ** K + place('TG')));
  }
  if (!cells.equals(expected)) throw new Error("The counts differ from jellyfish's.");
}

export function againstCounters(letters) {
  return withFasta(letters, (file) => {
    const jellyfish = ['jellyfish', 'count', '-m', K, '-s', 4 ** K, '-t', cpus().length, '-o', `${file}.jf`, file];
    const results = [
      timed('`chaos-game render`', 3, ours(file)),
      timed('`jellyfish count`, on all cores', 3, jellyfish),
      timed('`complexcgr`', 1, [process.env.PYTHON ?? 'python3', '-c', COMPLEXCGR, file]),
    ];
    checkAgainstJellyfish(file);
    return results;
  });
}

/** In megabytes: the command line's, and the tab's at rest and at work. */
export function sequenceMemory(browser, site, letters) {
  return withFasta(letters, async (file) => {
    const [program, ...rest] = ours(file);
    const child = spawn(program, rest, { stdio: 'inherit' });
    const command = await peakMemory([child.pid], ended(child));

    const page = await browser.newPage();
    await page.goto(`${site}?kmer=${K}&sequence=acgt`);
    const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
    const tabs = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
    const before = await peakMemory(tabs, page.waitForTimeout(2000));
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByRole('button', { name: 'Open a file', exact: true }).click(),
    ]);
    await chooser.setFiles(file);
    const during = await peakMemory(tabs, page.locator(`[data-points="${letters}"]`).waitFor({ timeout: 600_000 }));
    await page.close();
    return { command, before, during };
  });
}
