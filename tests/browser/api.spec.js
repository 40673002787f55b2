// The functions that chaos-game.js exports: `render` and `describe`.
import { expect, test } from './support/fixtures.js';

test('render returns the counts, an image, the number of points and the view', async ({ library }) => {
  const result = await library.evaluate(async () => {
    const size = { width: 21, height: 11 };
    const { counts, image, points, view } = await render('r=1&weights=1;0;3&count=4000&view=0,0,2', size);
    const hitPixels = [];
    for (const [index, count] of counts.entries()) {
      if (count > 0) hitPixels.push({ x: index % size.width, y: Math.floor(index / size.width), count });
    }
    return {
      hitPixels,
      points,
      view,
      countsType: counts.constructor.name,
      image: { type: image.constructor.name, width: image.width, height: image.height },
    };
  });

  expect(result).toEqual({
    // At 2.75 pixels to a unit, these are the top vertex (0, 1) and the bottom left one (−0.866, −0.5).
    hitPixels: [
      { x: 10, y: 2, count: expect.closeTo(3000, -2.5) },
      { x: 8, y: 6, count: expect.closeTo(1000, -2.5) },
    ],
    points: 4000,
    view: [0, 0, 2],
    countsType: 'Uint32Array',
    image: { type: 'ImageData', width: 21, height: 11 },
  });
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
  const summarizeRender = async ({ link, workers }) => {
    const { counts, image } = await render(`${link}&seed=5`, { width: 333, height: 250, workers });
    return { hasHits: counts.some((count) => count > 0), countsHash: hashOf(counts), imageHash: hashOf(image.data) };
  };

  for (const link of links) {
    const onOneWorker = await library.evaluate(summarizeRender, { link, workers: 1 });
    expect(onOneWorker.hasHits, link).toBe(true);
    for (const workers of [2, 3, 8]) {
      const summary = await library.evaluate(summarizeRender, { link, workers });
      expect(summary, `${link} on ${workers} workers`).toEqual(onOneWorker);
    }
  }
});

test('describe returns the canonical link and warnings', async ({ library }) => {
  const { link, warnings } = await library.evaluate(() => describe('https://example.org/?R=50%&amp;N=5&wieghts=1'));
  expect(link).toBe('n=5');
  expect(warnings).toEqual([expect.stringContaining('weights')]);
});

test('describe returns the dimension only if the game has a formula for it', async ({ library }) => {
  const carpet = await library.evaluate(() => describe('preset=carpet'));
  expect(carpet.dimension).toEqual({ value: expect.closeTo(1.89279, 5), exact: true });

  const julia = await library.evaluate(() => describe('preset=julia'));
  expect(julia).not.toHaveProperty('dimension');
});

test('render and describe reject bad arguments with an Error that names the cause', async ({ library }) => {
  /** Gives the message only if the call rejects with an Error. */
  const callAndCatch = ({ name, args }) =>
    window[name](...args).then(
      () => undefined,
      (error) => (error instanceof Error ? error.message : undefined),
    );
  const errorMessage = (name, ...args) => library.evaluate(callAndCatch, { name, args });
  const size = { width: 9, height: 9 };

  const badLinks = [
    ['r=3', /r=3.*below 2/],
    ['turn=150', /infinity/],
    ['ban=0,1,2', /halt/],
    ['view=0,1,1e-20', /precision/],
    [5, /string/],
  ];
  for (const [link, cause] of badLinks) {
    expect(await errorMessage('render', link, size)).toMatch(cause);
    expect(await errorMessage('describe', link)).toMatch(cause);
  }

  for (const width of [0, 1.5, -1, 1e9, undefined, '9']) {
    expect(await errorMessage('render', '', { ...size, width })).toMatch(/width/);
  }
  expect(await errorMessage('render', '', { ...size, workers: 0 })).toMatch(/workers/);
  expect(await errorMessage('render', '')).toMatch(/width/);
});

test('an abort signal stops its own render and no other', async ({ library }) => {
  const outcomes = await library.evaluate(() => {
    const pointsOrErrorName = (link, signal) =>
      render(link, { width: 200, height: 200, signal }).then(
        ({ points }) => points,
        ({ name }) => name,
      );
    return Promise.all([
      pointsOrErrorName('count=1T', AbortSignal.timeout(300)),
      pointsOrErrorName('count=1T', AbortSignal.abort()),
      pointsOrErrorName('count=5M'),
    ]);
  });
  expect(outcomes).toEqual(['TimeoutError', 'AbortError', 5e6]);
});

test('an empty view gives all zeros, even with a count too large to play', async ({ library }) => {
  const hasHits = await library.evaluate(async () => {
    const { counts } = await render('view=0,0,0.1&count=1T', { width: 99, height: 99 });
    return counts.some((count) => count > 0);
  });
  expect(hasHits).toBe(false);
});

test('idle workers are terminated', async ({ library }) => {
  await library.evaluate(async () => {
    await render('count=1k', { width: 9, height: 9, workers: 3 });
  });
  expect(library.workers()).toHaveLength(3);
  await expect.poll(() => library.workers().length).toBe(0);
});

test('extreme input gives either a picture or an error message', async ({ library }) => {
  const renderAndCatch = ({ link, side }) =>
    render(`${link}&count=1000`, { width: side, height: side }).then(
      ({ counts }) => counts.reduce((sum, count) => sum + count),
      ({ message }) => message,
    );
  const hitsOrMessage = (link, side = 64) => library.evaluate(renderAndCatch, { link, side });

  const validLinks = [
    'points=1,1;1,1;1,1',
    'points=0,0;1,1;2,2',
    'points=1e300,0;-1e300,0;0,1e300',
    'points=0,0;1e-300,0;0,1e-300',
    'weights=0;0;1',
    'weights=1e9;1;1',
    'r=1',
    'r=1.9999',
    'n=32&ban=0;1;2',
  ];
  for (const link of validLinks) {
    expect(await hitsOrMessage(link), link).toBe(1000);
  }

  const invalidLinks = [
    ['r=NaN', /r=NaN/],
    ['points=0,0;Infinity,1', /points=/],
    ['weights=0;0;0', /not all zero/],
    ['r=1e-9', /close to 0/],
    ['r=1.999999', /close to 0 or 2/],
    ['r=1&turn=90', /infinity/],
    ['n=64&ban=0;0;0', /2\^20/],
    ['hole=0,0,5', /blocks every jump/],
  ];
  for (const [link, cause] of invalidLinks) {
    expect(await hitsOrMessage(link), link).toMatch(cause);
  }

  expect(await hitsOrMessage('n=3', 100_000)).toMatch(/16384/);
  expect(await hitsOrMessage('n=3', 16_384)).toMatch(/too large/);
});
