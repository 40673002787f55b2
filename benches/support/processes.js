// Runs the command line, and measures the resident memory of processes.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';

export const COMMAND_LINE = 'target/release/chaos-game';

const SAMPLE_INTERVAL_MS = 50;

/** Waits for a child process to exit, and throws if it failed. */
export async function waitForExit(child) {
  const [status] = await once(child, 'exit');
  if (status !== 0) throw new Error(`The command line ended with status ${status}.`);
}

/** The largest resident size among some processes, in megabytes. */
function maxResidentMegabytes(pids) {
  // `ps` fails if all its processes have ended, so this one is always listed too.
  const listedPids = [process.pid, ...pids].join();
  const output = execFileSync('ps', ['-o', 'pid=,rss=', '-p', listedPids], { encoding: 'utf8' });

  let max = 0;
  for (const [, pid, kibibytes] of output.matchAll(/(\d+) +(\d+)/g)) {
    if (pids.includes(Number(pid))) max = Math.max(max, (Number(kibibytes) * 1024) / 1e6);
  }
  return max;
}

/**
 * Like `maxResidentMegabytes`, less the mapped files. Those are the program's own code, which all its processes share.
 * It needs Linux.
 */
export function maxOwnMegabytes(pids) {
  const ownMegabytes = (pid) => {
    const status = readFileSync(`/proc/${pid}/status`, 'utf8');
    const kibibytesOf = (field) => Number(new RegExp(`${field}:\\s+(\\d+)`).exec(status)[1]);
    return ((kibibytesOf('RssAnon') + kibibytesOf('RssShmem')) * 1024) / 1e6;
  };
  return Math.max(...pids.filter((pid) => existsSync(`/proc/${pid}`)).map(ownMegabytes));
}

/** The peak resident size of any one of some processes, in megabytes, until the promise `work` settles. */
export async function peakMemory(pids, work, measure = maxResidentMegabytes) {
  let peak = 0;
  const sampler = setInterval(() => {
    peak = Math.max(peak, measure(pids));
  }, SAMPLE_INTERVAL_MS);
  try {
    await work;
  } finally {
    clearInterval(sampler);
  }
  return peak;
}

/** The peak resident size of a child process over its whole run, in megabytes. */
export function peakMemoryUntilExit(child) {
  return peakMemory([child.pid], waitForExit(child));
}

/** The ids of Chromium's renderer processes. Each holds a tab and its workers. */
export async function rendererPids(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  return processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
}
