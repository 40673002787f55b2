// Prints the tables of docs/performance.md. Arguments choose sections; with none, all run.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { launchOptions } from '../tests/browser/support/chromium.js';
import { ENGINES } from '../tests/browser/support/engines.js';
import { serve } from '../tests/browser/support/server.js';
import { liveRate, memory, responsiveness, turning } from './live.js';
import { commandPosterMemory, commandRate, pagePosterMemory } from './processes.js';
import { againstCounters, sequenceMemory } from './sequences.js';

const ALL_WORKERS = Math.min(cpus().length, 8);

const server = await serve({
  '/some/folder/': 'dist',
  '/benches/': 'benches',
  '/baseline/': process.env.BASELINE ?? 'benches',
});
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage();
await page.goto(server.blank);

const inPage = (name, ...rest) =>
  page.evaluate(async ([name, rest]) => (await import('/benches/kernel.js'))[name](...rest), [name, rest]);
const inFinished = (tab, name, ...rest) =>
  tab.evaluate(async ([name, rest]) => (await import('/benches/finished.js'))[name](...rest), [name, rest]);
const millions = (rate) => (rate >= 1e7 ? (rate / 1e6).toFixed(0) : String(Number((rate / 1e6).toPrecision(2))));
const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
const percent = (ratio) => `${ratio >= 0.1 ? Math.round(ratio * 100) : Number((ratio * 100).toPrecision(1))}%`;
const geometricMean = (values) => values.reduce((product, value) => product * value) ** (1 / values.length);

function table(heading, rows) {
  for (const cells of [heading, heading.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
  console.log();
}

/** Games like the slow presets. */
const SLOW_GAMES = ['n=12&r=0.2', 'julia=-0.390541,-0.586788', 'julia=-0.8,0.156', 'n=5&hole=0,0,0.2', 'n=5&sweep=0.7'];

const sections = {
  async finished() {
    const presets = execFileSync('target/release/chaos-game', ['presets'], { encoding: 'utf8' }).match(/^\S+/gm);
    const links = process.env.LINKS?.split(' ') ?? [...presets.map((name) => `preset=${name}`), ...SLOW_GAMES];
    const [hexagon] = await inFinished(page, 'finished', 'n=6').then(() => inFinished(page, 'finished', 'n=6'));
    const all = [];
    for (const link of links) all.push([link, ...(await inFinished(page, 'finished', link))]);
    const figures = (key, digits, builds) => builds.map((build) => build?.[key].toFixed(digits) ?? '');
    const line = ([link, ...builds]) => [
      `\`${link}\``,
      ...figures('seconds', 2, builds),
      times(builds[0].seconds / hexagon.seconds),
      ...figures('noise', 1, builds),
    ];
    const median = (build, key) => {
      const values = all
        .filter(([link, , baseline]) => link.startsWith('preset') && (baseline || !process.env.BASELINE))
        .map((row) => row[build]?.[key]);
      return values.sort((a, b) => a - b)[values.length >> 1];
    };
    const middle = [1, 2].map(
      (build) => median(build, 'seconds') && { seconds: median(build, 'seconds'), noise: median(build, 'noise') },
    );
    all.sort((a, b) => b[1].seconds - a[1].seconds);
    table(
      ['a finished picture', 'seconds', 'baseline', 'against `n=6`', 'noise', 'baseline'],
      [['the median preset', ...middle], ...all].map(line),
    );
  },

  async workers() {
    const slowed = await browser.newPage();
    await slowed.goto(server.blank);
    await inFinished(slowed, 'slowEverySecondWorker');
    const rows = [];
    for (const link of [
      'n=3&count=400M',
      'n=5&rule=no-repeat&count=400M',
      'n=6&count=400M',
      'preset=keyhole&count=40M',
      'preset=julia&count=80M',
      'preset=comet-trails&count=100M',
    ]) {
      const [one, two, uneven] = [
        await inFinished(page, 'seconds', link, 1),
        await inFinished(page, 'seconds', link, 2),
        await inFinished(slowed, 'seconds', link, 2),
      ];
      const gains = (over) =>
        [0, 1].map((build) => (Number.isFinite(over[build]) ? times(one[build] / over[build]) : ''));
      rows.push([
        `\`${link}\``,
        ...gains(two),
        ...gains(uneven),
        one
          .filter(Number.isFinite)
          .map((time) => time.toFixed(2))
          .join(', '),
      ]);
    }
    await slowed.close();
    table(
      ['against one worker', 'two', 'baseline', 'two, one at a third of its speed', 'baseline', 'seconds on one'],
      rows,
    );
  },

  async kernel() {
    const games = await inPage('againstPeers');
    const rateRow = (label, key) => [label, ...games.map((game) => millions(game[key])), ''];
    const ratioRow = (label, above, below, format) => {
      const ratios = games.map((game) => game[above] / game[below]);
      return [label, ...ratios.map(format), format(geometricMean(ratios))];
    };
    table(
      ['million points a second', ...games.map(({ link }) => `\`${link}\``), 'geometric mean'],
      [
        rateRow('baseline', 'baseline'),
        rateRow('limit', 'limit'),
        rateRow('one worker', 'one'),
        ratioRow('one worker against the baseline', 'one', 'baseline', times),
        ratioRow('one worker against the limit', 'one', 'limit', percent),
        ratioRow('`color=vertex` against `color=density`', 'vertex', 'one', percent),
      ],
    );
  },

  async scaling() {
    const count = 1e9;
    const best = await inPage('rates', {
      triangle: ['n=3', { count }],
      hexagon: ['n=6', { count }],
      large: ['n=6', { count, width: 3840, height: 2160 }],
      rule: ['n=12&ban=0;1,-1;6', { count }],
      slow: ['n=12&r=0.2', { count: 1e8 }],
      julia: ['preset=julia', { count: 1e8 }],
      moves: ['preset=doily', { count: 4e8 }],
      sweep: ['preset=comet-trails', { count: 2e8 }],
      hole: ['preset=keyhole', { count: 3e7 }],
      fern: ['preset=fern', { count: 4e8 }],
      forbid: ['n=4&forbid=0,2;1,1,3;0,1,2,3', { count }],
      odds: ['preset=tartan', { count }],
      bannedMaps: ['preset=levy&rule=no-triple', { count }],
    });
    table(
      ['one worker', 'ratio'],
      [
        ['3840×2160 against 1024×1024, `n=6`', percent(best.large / best.hexagon)],
        ['`n=12&ban=0;1,-1;6` against `n=3`', percent(best.rule / best.triangle)],
        ['`n=4&forbid=0,2;1,1,3;0,1,2,3` against `n=3`', percent(best.forbid / best.triangle)],
        ['`preset=tartan` (odds) against `n=3`', percent(best.odds / best.triangle)],
        ['`preset=levy&rule=no-triple` against `n=3`', percent(best.bannedMaps / best.triangle)],
        ['`n=12&r=0.2` against `n=3`', percent(best.slow / best.triangle)],
        ['`preset=julia` against `n=3`', percent(best.julia / best.triangle)],
        ['`preset=fern` against `n=3`', percent(best.fern / best.triangle)],
        ['`preset=doily` (moves) against `n=3`', percent(best.moves / best.triangle)],
        ['`preset=comet-trails` (sweep) against `n=3`', percent(best.sweep / best.triangle)],
        ['`preset=keyhole` (hole) against `n=3`', percent(best.hole / best.triangle)],
      ],
    );
  },

  async zoom() {
    const depths = [1, 3, 6, 12];
    const rows = [];
    const separate = ['n=3', 'preset=biased', 'preset=square-lace', 'n=3&r=0.6&turn=10', 'n=3&r=1.4'];
    for (const link of [
      ...separate,
      'n=6',
      'n=5',
      'n=12&r=0.2',
      'preset=cantor-dust',
      'n=5&jump=side&r=0.8',
      'preset=julia',
    ]) {
      const [whole, ...zoomed] = await inPage('zoomed', link, depths);
      rows.push([`\`${link}\``, millions(whole), ...depths.map((_, index) => percent((zoomed[index] ?? 0) / whole))]);
    }
    table(['landings in view', 'million a second at 1×', ...depths.map((depth) => `1e${depth}×`)], rows);
  },

  async page() {
    const count = 2e9;
    const { rendered } = await inPage('rates', { rendered: ['n=6', { count, workers: ALL_WORKERS }] });
    const live = await liveRate(browser, server.site, 'n=6', count);
    const { p95, longest } = await responsiveness(browser, server.site, [1024, 1024]);
    table(
      ['the live page, `n=6` at 1024×1024', 'result'],
      [
        ['its rate against `render`', percent(live / rendered)],
        [
          'a change of ratio to its picture, 95th percentile',
          `${p95.toFixed(0)} ms, ${(p95 / (1000 / 60)).toFixed(1)} frames`,
        ],
        ['main-thread tasks over 50 ms, drawing or dragging', longest ? `up to ${longest} ms` : 'none'],
      ],
    );
  },

  async space() {
    const count = 1e9;
    const best = await inPage(
      'rates',
      {
        flat: ['n=3', { count }],
        xray: ['solid=tetrahedron&shade=xray', { count }],
        solid: ['solid=tetrahedron', { count }],
      },
      8,
    );
    table(
      ['one worker, points a second', 'ratio'],
      [
        ['`solid=tetrahedron&shade=xray` against `n=3`', percent(best.xray / best.flat)],
        ['`shade=solid` against `xray`', percent(best.solid / best.xray)],
      ],
    );
    const rows = [];
    for (const link of process.env.LINKS?.split(' ') ?? ['preset=sponge', 'preset=frond', 'preset=sponge&shade=xray']) {
      const { perSecond, side, sharpMs, longest } = await turning(browser, server.site, link);
      rows.push([
        `\`${link}\``,
        perSecond.toFixed(0),
        side,
        sharpMs.toFixed(0),
        longest ? `up to ${longest} ms` : 'none',
      ]);
    }
    table(['turning by hand', 'pictures a second', 'pixels a side', 'ms until sharp', 'tasks over 50 ms'], rows);
  },

  async browsers() {
    const rows = [];
    for (const [name, launch] of Object.entries(ENGINES)) {
      const engine = await launch();
      await engine.goto(server.blank);
      const games = await engine.run(async () => (await import('/benches/kernel.js')).againstBaseline());
      await engine.close();
      const ratios = games.map(({ one, baseline }) => one / baseline);
      rows.push([
        `${name} ${engine.version}`,
        games.map(({ one }) => millions(one)).join(', '),
        ...ratios.map(times),
        times(geometricMean(ratios)),
      ]);
    }
    table(
      [
        'one worker against the baseline',
        'million points a second',
        '`n=3`',
        '`n=5&rule=no-repeat`',
        '`n=6`',
        'geometric mean',
      ],
      rows,
    );
  },

  async exports() {
    const count = 2e9;
    let [native, inBrowser] = [0, 0];
    for (let run = 0; run < 4; run++) {
      native = Math.max(native, await commandRate('n=6', count));
      inBrowser = Math.max(inBrowser, await inPage('rate', 'n=6', { count, workers: ALL_WORKERS }));
    }
    const { before, during } = await pagePosterMemory(browser, server.site);
    table(
      ['exports', 'result'],
      [
        ['the command line against `render`, `n=6` on all cores', percent(native / inBrowser)],
        ['a 16384×16384 PNG, on the command line', `${Math.round(await commandPosterMemory())} MB`],
        [
          'the same, in the playground',
          `${Math.round(during - before)} MB, on top of the tab's ${Math.round(before)} MB`,
        ],
      ],
    );
  },

  async sequences() {
    const letters = Number(process.env.LETTERS ?? 2e7);
    const results = await againstCounters(letters);
    const seconds = (time) => time.toFixed(2);
    table(
      [`10-mers of ${millions(letters)} million letters`, 'seconds', 'CPU seconds', 'against the command line'],
      results.map(({ name, wall, cpu }) => [name, seconds(wall), seconds(cpu), times(wall / results[0].wall)]),
    );
    const { command, before, during } = await sequenceMemory(browser, server.site, 25e7);
    table(
      ['10-mers of 250 million letters', 'most memory'],
      [
        ['on the command line', `${Math.round(command)} MB`],
        ['in the playground', `${Math.round(during - before)} MB, on top of the tab's ${Math.round(before)} MB`],
      ],
    );
  },

  async memory() {
    const readings = await memory(browser, server.site, 1000);
    table(
      ['changes of game and size', '1–250', '251–500', '501–750', '751–1000'],
      [['most MB, eight workers', ...readings.map(Math.round)]],
    );
  },
};

const wanted = process.argv.slice(2);
try {
  const unknown = wanted.find((name) => !(name in sections));
  if (unknown) throw new Error(`There is no section "${unknown}". Choose from: ${Object.keys(sections).join(', ')}.`);
  console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  for (const name of wanted.length ? wanted : Object.keys(sections)) await sections[name]();
} finally {
  await browser.close();
  server.close();
}
