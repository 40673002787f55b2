import { expect, test } from './support/fixtures.js';

test('render gives counts, an image, the points and the view', async ({ library }) => {
  const result = await library.evaluate(async () => {
    const { counts, image, points, view } = await render('r=1&weights=1;0;3&count=4000&view=0,0,2', {
      width: 21,
      height: 11,
    });
    const lit = [...counts.entries()]
      .filter(([, count]) => count)
      .map(([at, count]) => [at % 21, Math.floor(at / 21), count]);
    return { lit, points, view, types: [counts.constructor.name, image.constructor.name, image.width, image.height] };
  });
  // 2.75 pixels to a unit: the top vertex (0, 1), and the bottom left one (−0.866, −0.5).
  const lit = [
    [10, 2, expect.closeTo(3000, -2.5)],
    [8, 6, expect.closeTo(1000, -2.5)],
  ];
  expect(result).toEqual({ lit, points: 4000, view: [0, 0, 2], types: ['Uint32Array', 'ImageData', 21, 11] });
});

test('counts and pixels are the same on 1, 2, 3 and 8 workers', async ({ library }) => {
  const links = [
    'n=6&count=20M',
    'preset=star&count=3k&color=vertex',
    'preset=julia&count=1M',
    'view=0,1,1e-11&count=9M',
    'n=5',
    'preset=sponge',
    'preset=frond&color=vertex&count=2M',
    'solid=octahedron&shade=xray&count=9M',
  ];
  for (const link of links) {
    const hashes = await library.evaluate(async (link) => {
      const hashes = [];
      for (const workers of [1, 2, 3, 8]) {
        const { counts, image } = await render(`${link}&seed=5`, { width: 333, height: 250, workers });
        hashes.push(`${counts.some(Boolean)} ${hashOf(counts)} ${hashOf(image.data)}`);
      }
      return hashes;
    }, link);
    expect(hashes[0]).toMatch(/^true/);
    expect(hashes, link).toEqual(Array(4).fill(hashes[0]));
  }
});

test('describe gives the canonical link and warnings', async ({ library }) => {
  const { link, warnings } = await library.evaluate(() => describe('https://example.org/?R=50%&amp;N=5&wieghts=1'));
  expect(link).toBe('n=5');
  expect(warnings).toEqual([expect.stringContaining('weights')]);
});

test('both reject with an Error that names the cause', async ({ library }) => {
  const failure = (name, ...rest) =>
    library.evaluate(
      ([name, rest]) => window[name](...rest).catch((error) => error instanceof Error && error.message),
      [name, rest],
    );
  const size = { width: 9, height: 9 };
  for (const [link, cause] of [
    ['r=3', /r=3.*below 2/],
    ['turn=150', /infinity/],
    ['ban=0,1,2', /halt/],
    ['view=0,1,1e-20', /precision/],
    [5, /string/],
  ]) {
    expect(await failure('render', link, size)).toMatch(cause);
    expect(await failure('describe', link)).toMatch(cause);
  }
  for (const width of [0, 1.5, -1, 1e9, undefined, '9'])
    expect(await failure('render', '', { ...size, width })).toMatch(/width/);
  expect(await failure('render', '', { ...size, workers: 0 })).toMatch(/workers/);
  expect(await failure('render', '')).toMatch(/width/);
});

test('a signal stops a render, and others go on', async ({ library }) => {
  const outcomes = await library.evaluate(() => {
    const size = { width: 200, height: 200 };
    const outcome = (link, signal) =>
      render(link, { ...size, signal }).then(
        ({ points }) => points,
        ({ name }) => name,
      );
    return Promise.all([
      outcome('count=1T', AbortSignal.timeout(300)),
      outcome('count=1T', AbortSignal.abort()),
      outcome('count=5M'),
    ]);
  });
  expect(outcomes).toEqual(['TimeoutError', 'AbortError', 5e6]);
});

test('an empty view gives zeros, whatever the count', async ({ library }) => {
  const isLit = await library.evaluate(async () =>
    (await render('view=0,0,0.1&count=1T', { width: 99, height: 99 })).counts.some(Boolean),
  );
  expect(isLit).toBe(false);
});

test('workers stop when they are idle', async ({ library }) => {
  await library.evaluate(() => render('count=1k', { width: 9, height: 9, workers: 3 }).then(() => {}));
  expect(library.workers()).toHaveLength(3);
  await expect.poll(() => library.workers().length).toBe(0);
});

test('extreme input gives a picture or a message', async ({ library }) => {
  const outcome = (link, side = 64) =>
    library.evaluate(
      ([link, side]) =>
        render(`${link}&count=1000`, { width: side, height: side }).then(
          ({ counts }) => counts.reduce((sum, count) => sum + count),
          ({ message }) => message,
        ),
      [link, side],
    );
  const drawn = [
    'points=1,1;1,1;1,1',
    'points=0,0;1,1;2,2',
    'points=1e300,0;-1e300,0;0,1e300',
    'points=0,0;1e-300,0;0,1e-300',
  ];
  for (const link of [...drawn, 'weights=0;0;1', 'weights=1e9;1;1', 'r=1', 'r=1.9999', 'n=32&ban=0;1;2']) {
    expect(await outcome(link), link).toBe(1000);
  }
  for (const [link, cause] of [
    ['r=NaN', /r=NaN/],
    ['points=0,0;Infinity,1', /points=/],
    ['weights=0;0;0', /not all zero/],
    ['r=1e-9', /close to 0/],
    ['r=1.999999', /close to 0 or 2/],
    ['r=1&turn=90', /infinity/],
    ['n=64&ban=0;0;0', /2\^20/],
    ['hole=0,0,5', /blocks every jump/],
  ]) {
    expect(await outcome(link), link).toMatch(cause);
  }
  expect(await outcome('n=3', 100_000)).toMatch(/16384/);
  expect(await outcome('n=3', 16_384)).toMatch(/too large/);
});

test('describe gives the dimension where the rule does', async ({ library }) => {
  expect((await library.evaluate(() => describe('preset=carpet'))).dimension).toEqual({
    value: expect.closeTo(1.89279, 5),
    exact: true,
  });
  expect(await library.evaluate(() => describe('preset=julia'))).not.toHaveProperty('dimension');
});
