// Checks that what each release offered in a browser still works. A later release adds tests, and changes none.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test as base, expect } from './support/fixtures.js';
import { pointsOf } from './support/post.js';
import { waitForFrames } from './support/waits.js';

const test = base.extend({
  /** The commit of the release under test, which names its folder. */
  release: ['', { option: true }],

  /** Reads a file of the release's folder, as a Buffer. */
  stored: ({ release }, use) => use((name) => readFileSync(`tests/released/${release}/${name}`)),

  /** A page that shows the release's post.html. */
  post: async ({ page, server, stored }, use) => {
    server.pages.set('/post.html', { body: stored('post.html') });
    await page.goto(`${server.origin}/post.html`);
    await use(page);
  },
});

/** The fields of each row of a tab-separated table, without blank lines and `//` comments. */
function parseTable(file) {
  const lines = file.toString().split('\n');
  return lines.filter((line) => line !== '' && !line.startsWith('//')).map((line) => line.split('\t'));
}

/** The events that the script in post.html has recorded. */
function recordedEvents(post) {
  return post.evaluate(() => window.heard);
}

/** Checks that each element with a `data-shows` attribute draws the picture of that link. */
async function expectFiguresToShowTheirLinks(app, post, figureCount) {
  const figures = await post.locator('[data-shows]').all();
  expect(figures).toHaveLength(figureCount);
  for (const figure of figures) {
    await figure.scrollIntoViewIfNeeded();
    await app.expectPicture(await figure.getAttribute('data-shows'), figure.locator('[part~=canvas]'));
  }
}

async function expectIframeToShow(app, post, link) {
  await post.locator('iframe').scrollIntoViewIfNeeded();
  await app.expectPicture(link, post.frameLocator('iframe').locator('[part~=canvas]'));
}

/** Waits until an element has shown more than 20 different pictures. */
async function expectElementToAnimate(app, element) {
  const canvas = element.locator('[part~=canvas]');
  await canvas.scrollIntoViewIfNeeded();
  await app.expectAnimation(20, canvas);
}

/** Checks that each control shows, without a warning. `namesByLink` gives a link the controls that apply to it. */
async function expectControlsToShow(post, namesByLink) {
  const warnings = [];
  post.on('console', (message) => {
    if (message.text().includes('<chaos-game>')) warnings.push(message.text());
  });
  for (const [link, names] of Object.entries(namesByLink)) {
    for (const name of names.split(' ')) {
      const markup = `<chaos-game link="${link}" count="9" controls="${name}"></chaos-game>`;
      await post.evaluate((markup) => document.body.setHTMLUnsafe(markup), markup);
      await expect(post.locator('[part~=controls] > *').first(), name).toBeVisible();
    }
  }
  expect(warnings).toEqual([]);
}

/** Checks that chaos-game.js gives each link of a table of records the canonical form in its second column. */
async function expectCanonicalLinks(library, table) {
  const rows = parseTable(table);
  const typedLinks = rows.map(([typed]) => typed);
  const canonicalLinks = rows.map(([, canonical]) => canonical);
  const canonicalize = (links) => Promise.all(links.map(async (link) => (await describe(link)).link));
  expect(rows).not.toHaveLength(0);
  expect(await library.evaluate(canonicalize, typedLinks)).toEqual(canonicalLinks);
}

test.describe('d68f2db', () => {
  test.use({ release: 'd68f2db' });

  test('every attribute draws what it drew, and so do the shared snippets', async ({ app, post }) => {
    await expectFiguresToShowTheirLinks(app, post, 8);
    await expectIframeToShow(app, post, 'n=6&count=50k&seed=9');
    await expect(post.getByRole('img', { name: 'A star' })).toHaveCount(1);
    await expect(post.getByRole('img', { name: 'A dragon' })).toHaveCount(1);
    await expect(post.locator('#styled [part~=link]')).toHaveAttribute('href', /^https:\/\/example.org\/game\/\?n=5&/);
    await expect(post.locator('#polygon [part~=link]')).toHaveAttribute('href', /\/game\/\?n=4&extra=center&/);
  });

  test('done and error events fire, and do not bubble', async ({ post }) => {
    const done = { type: 'done', id: 'styled', bubbles: false, points: 50_000 };
    await expect.poll(() => recordedEvents(post)).toContainEqual(done);
    const error = { type: 'error', id: 'bad', bubbles: false, key: 'r', message: expect.stringContaining('7') };
    await expect.poll(() => recordedEvents(post)).toContainEqual(error);
  });

  test('pause() and play() stop and resume drawing', async ({ post }) => {
    // At 50 points a second, a figure that is playing gains about 15 points in this many frames.
    const FRAMES = 20;
    const slow = post.locator('#slow');
    await slow.scrollIntoViewIfNeeded();
    await expect.poll(() => pointsOf(slow)).toBeGreaterThan(0);

    await slow.evaluate((element) => element.pause());
    // Points that were being played at the pause still arrive.
    await waitForFrames(post, FRAMES);
    const pointsAtPause = await pointsOf(slow);
    await waitForFrames(post, FRAMES);
    expect(await pointsOf(slow)).toBe(pointsAtPause);

    await slow.evaluate((element) => element.play());
    await expect.poll(() => pointsOf(slow)).toBeGreaterThan(pointsAtPause);
  });

  test('a morph moves', async ({ app, post }) => {
    await expectElementToAnimate(app, post.locator('#morph'));
  });

  test('every part and property can be styled', async ({ post, stored }) => {
    const markup = stored('post.html').toString();
    const parts = [...markup.matchAll(/::part\((\w+)\)/g)].map(([, part]) => part);
    expect(parts).toHaveLength(16);
    for (const part of parts) {
      await expect(post.locator(`#styled [part~=${part}]`).first()).toHaveCSS('--part', part);
    }

    const controls = post.locator('#styled [part~=controls]');
    await expect(controls).toHaveCSS('background-color', 'rgb(1, 2, 3)');
    await expect(controls).toHaveCSS('color', 'rgb(4, 5, 6)');
    await expect(controls).toHaveCSS('font', '17px monospace');
    await expect(controls.locator('input:checked + span').last()).toHaveCSS('background-color', 'rgb(7, 8, 9)');
  });

  test('every control name shows a control', async ({ post }) => {
    await expectControlsToShow(post, {
      'n=5&ban=0&markers=on':
        'preset n points extra jump r turn weights rule ban when moves hole sweep morph ' +
        'palette color exposure gamma bg markers count speed seed play zoom step vertices rings dimension',
      'preset=julia': 'julia',
      'preset=fern': 'ifs',
    });
  });

  test('the playground opens the files that it wrote', async ({ app, stored }) => {
    await app.open('n=7');
    await app.drop('biased.ifs', stored('biased.ifs'));
    await app.expectLink('ifs=0.5,0,0,0.5,0,0,0.25;0.5,0,0,0.5,1,0,0.25;0.5,0,0,0.5,0,1,0.5');
    await app.drop('star.png', stored('star.png'));
    await app.expectLink('n=5&rule=no-neighbor-after-repeat&count=300&seed=1&palette=ember');
  });

  test('the page reads every stored link as the library does', async ({ library, stored }) => {
    await expectCanonicalLinks(library, stored('links.tsv'));
  });
});

test.describe('2e48719', () => {
  test.use({ release: '2e48719' });

  test.beforeEach(({ server, stored }) => {
    server.pages.set('/two.fa', { body: stored('sequences/two.fa') });
  });

  test('every attribute and --chaos-game-colors draw what they drew', async ({ app, post }) => {
    await expectFiguresToShowTheirLinks(app, post, 11);
    await expect(post.locator('#goal')).toHaveJSProperty('value', 'start=0,0&goal=0;1&step=0');
  });

  test('an iframe takes its theme and controls from its link', async ({ app, post }) => {
    await expectIframeToShow(app, post, 'n=6&count=50k&seed=9&theme=dark');
    await expect(post.frameLocator('iframe').getByRole('slider', { name: 'Ratio slider' })).toBeVisible();
  });

  test('a solid spins', async ({ app, post }) => {
    await expectElementToAnimate(app, post.locator('#spin'));
  });

  test("value follows the reader's changes, which fire input and change", async ({ app, post }) => {
    await post.locator('#edited').scrollIntoViewIfNeeded();
    await app.type('Ratio', '0.6');
    await expect(post.locator('#edited')).toHaveJSProperty('value', 'n=5&r=0.6');
    for (const type of ['input', 'change']) {
      await expect.poll(() => recordedEvents(post)).toContainEqual({ type, id: 'edited', bubbles: true });
    }
  });

  test('a script or a link in the prose sets value, and fires no event', async ({ app, post }) => {
    const element = post.locator('#edited');
    await element.scrollIntoViewIfNeeded();
    await expect(app.field('Ratio')).toBeVisible();

    await element.evaluate((element) => {
      element.value = 'N=7&R=60%';
    });
    await expect(element).toHaveJSProperty('value', 'n=7&r=0.6');
    await post.getByRole('link', { name: 'A link in the prose' }).click();
    await expect(element).toHaveJSProperty('value', 'n=6&r=0.7');

    const events = await recordedEvents(post);
    expect(events.filter(({ id }) => id === 'edited')).toEqual([]);
  });

  test('a src that cannot be read is an error with that key', async ({ post }) => {
    await post.locator('#missing').scrollIntoViewIfNeeded();
    const error = { type: 'error', id: 'missing', bubbles: false, key: 'src' };
    await expect.poll(() => recordedEvents(post)).toContainEqual(error);
  });

  test('every control name shows a control', async ({ post }) => {
    await expectControlsToShow(post, {
      'n=5': 'forbid odds avoid cutout colors rotate whole solid dice',
      'solid=cube': 'camera shade spin',
      'preset=frond': 'ifs3',
      'sequence=gattaca': 'sequence alphabet kmer',
    });
  });

  test('the playground opens the stored exports and tables', async ({ app, stored }) => {
    const linksByFile = new Map(parseTable(stored('files.tsv')));
    await app.open('n=7');
    for (const file of ['exports/pyramid.ifs', 'tables/paper.tex', 'tables/space.csv', 'exports/pyramid.png']) {
      await app.drop(basename(file), stored(file));
      await expect.poll(() => app.link(), { message: file }).toBe(linksByFile.get(file));
    }
  });

  test('the playground opens a link after #', async ({ app, page, server }) => {
    const link = `kmer=4&sequence=${'gattacaccgt'.repeat(200)}`;
    await page.goto(`${server.site}#${link}`);
    await app.expectPicture(link);
  });

  test('the page reads every stored link and preset as the library does', async ({ library, stored }) => {
    await expectCanonicalLinks(library, stored('links.tsv'));
    await expectCanonicalLinks(library, stored('presets.tsv'));
  });

  test('describe() gives the length of a sequence', async ({ library }) => {
    const description = await library.evaluate(() => describe('sequence=gattnaca'));
    expect(description.sequence).toEqual({ letters: 7, skipped: 1 });
  });

  test('a program that uses every added type compiles', () => {
    // Inside this package, the import of 'chaos-game' resolves to the declarations in dist/.
    const flags = ['--strict', '--noEmit', '--module', 'preserve', '--jsx', 'react-jsx'];
    const tsc = spawnSync('node_modules/.bin/tsc', [...flags, 'tests/released/2e48719/program.tsx']);
    expect(tsc.status, String(tsc.stdout)).toBe(0);
  });
});
