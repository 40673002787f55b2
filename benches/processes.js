// Measures that need the operating system: the command line's speed, and the resident memory of a poster.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';

const POSTER = { link: 'n=6&color=vertex&count=2G', side: 16384 };

const startCommand = (link, side, format) =>
  spawn('target/release/chaos-game', ['render', link, '--size', `${side}`, '--format', format, '-o', '-'], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });

export async function ended(command) {
  const [status] = await once(command, 'exit');
  if (status !== 0) throw new Error(`The command line ended with status ${status}.`);
}

/** The most megabytes that any of these processes holds while the work goes on. */
export async function peakMemory(ids, work) {
  let peak = 0;
  const watch = setInterval(() => {
    // With itself in the list, `ps` does not fail when the others have just ended.
    const lines = execFileSync('ps', ['-o', 'pid=,rss=', '-p', [process.pid, ...ids].join()], { encoding: 'utf8' });
    for (const [, id, kibibytes] of lines.matchAll(/(\d+) +(\d+)/g)) {
      if (ids.includes(Number(id))) peak = Math.max(peak, (kibibytes * 1024) / 1e6);
    }
  }, 50);
  await work.finally(() => clearInterval(watch));
  return peak;
}

/** Points a second on all cores, from the start of the process to the end of its PNG. */
export async function commandRate(link, count) {
  const start = performance.now();
  await ended(startCommand(`${link}&count=${count}`, 1024, 'png'));
  return count / ((performance.now() - start) / 1000);
}

export function commandPosterMemory() {
  const command = startCommand(POSTER.link, POSTER.side, 'png');
  return peakMemory([command.pid], ended(command));
}

/** Of the tab's whole process, workers included: at rest, and during the export. */
export async function pagePosterMemory(browser, site) {
  const page = await browser.newPage();
  await page.goto(`${site}?${POSTER.link}`);
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  for (const label of ['Width', 'Height']) await page.getByLabel(label).fill(`${POSTER.side}`);
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const tabs = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const before = await peakMemory(tabs, page.waitForTimeout(5000));
  await page.getByRole('button', { name: 'Download', exact: true }).click();
  const during = await peakMemory(tabs, page.waitForEvent('download', { timeout: 600_000 }));
  await page.close();
  return { before, during };
}
