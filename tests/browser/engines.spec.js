// The playground, the element and `render` in each of the three browser engines.
import { expect, test } from '@playwright/test';
import { hashOf, nativeCounts } from './support/command-line.js';
import { ENGINES } from './support/engines.js';
import { serve } from './support/server.js';

// The configured options are Chromium's, and Playwright would pass them to the other engines too.
test.use({ launchOptions: {} });

const SIZE = { width: 321, height: 200 };
/** 2^64 − 1. */
const MAX_SEED = '18446744073709551615';

/** One link for each code path by which points are sampled. */
const LINKS = [
  'n=3&count=10M',
  'n=7&r=opt&turn=11&weights=1;2;3;4;5;6;7&count=1M',
  'n=12&ban=0;1,-1;6&count=9M',
  'n=5&jump=side&r=0.8&view=0.2,0.5,0.01&count=1M',
  'n=6&view=0.1,0.2,1e-12&count=1M',
  'r=1.99&count=1M',
  'preset=fern&start=9,9&count=1M',
  'preset=fireworks&count=300k',
  'preset=doily&hole=0,0.8,0.1&count=300k',
  'preset=stencil&avoid=2&rotate=20&count=5M',
  'n=5&weights=1;2;3;4;5&hole=0,0,0.2&color=vertex&count=1M',
  'weights=8;1;1&hole=0,-0.4,0.2&view=-0.8660245,-0.4999992,1e-6&count=1M',
  'preset=tartan&forbid=0,1,2&count=1M',
  'preset=julia&count=1M',
  'julia=0,0&view=0.6,0.8,1e-9&count=100k',
  'n=5&map=z+(r+0.15sin(3d)+0.05log(u))*exp(0.1i*arg(z))*(t-z)+0.1s&allow=v<d&count=1M',
  'map=(sin(1.4y)-cos(2.3x),sin(2.4x)-cos(2.1y))&count=1M',
  'map=if(u<0.01,1/0,tanh(z+t)^0.7/2+mod(3x,0.1))&rotate=9&count=1M',
  'weights=8;1;1&map=t+(z-t)*(0.5+0.1sin(d)*log(2+cosh(z)))&view=-0.8660245,-0.4999992,1e-6&count=1M',
  'map=z+0.9(t-z)/d&dice=lcg&count=100k',
  'preset=gasket&count=1M',
  'preset=porthole&rotate=9&count=1M',
  'preset=tendrils&weights=1;2;3;4&view=0.3,0,0.3&count=1M',
  'preset=sponge&count=5M',
  'solid=icosahedron&r=0.6&rule=no-neighbor&camera=70,-20&rotate=9&shade=xray&count=1M',
  'preset=frond&view=0,3,0.5&start=1,2,3&count=1M',
].map((link) => `${link}&seed=${MAX_SEED}`);

/** Runs in the page: the fraction of the figure's canvas that is drawn on. */
function measureInk() {
  const root = document.querySelector('chaos-game')?.shadowRoot ?? document;
  const canvas = root.querySelector('.stage > canvas');
  if (!canvas?.width) return 0;
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  const pixels = new Uint32Array(data.buffer);
  return pixels.filter((pixel) => pixel !== pixels[0]).length / pixels.length;
}

/** Runs in the page: counts the messages from workers in `window.replies`. */
function countWorkerReplies() {
  window.replies = 0;
  window.Worker = class extends Worker {
    constructor(url) {
      super(url);
      this.addEventListener('message', () => window.replies++);
    }
  };
}

/** Runs in the page: `hashOf` the counts that `render` gives. */
async function hashRenderedCounts({ scriptUrl, link, size }) {
  const { render } = await import(scriptUrl);
  const { counts } = await render(link, size);
  return counts.reduce((hash, count) => (Math.imul(hash, 31) + count) | 0, 0);
}

for (const [name, launch] of Object.entries(ENGINES)) {
  test(`${name} draws the playground and the element, and its counts equal the command line's`, async () => {
    const cdn = await serve();
    const blog = await serve({});
    const engine = await launch();
    try {
      await engine.goto(`${cdn.site}?preset=star`);
      await expect.poll(() => engine.run(measureInk)).toBeGreaterThan(0.05);

      const scriptUrl = `${cdn.site}chaos-game.js`;
      const body = `<!doctype html>
        <script>(${countWorkerReplies})()</script>
        <script type="module" src="${scriptUrl}"></script>
        <chaos-game preset="star" controls="all"></chaos-game>`;
      blog.pages.set('/post.html', { body });
      await engine.goto(`${blog.origin}/post.html`);
      await expect.poll(() => engine.run(measureInk)).toBeGreaterThan(0.05);
      expect(await engine.run(() => window.replies), 'replies from workers').toBeGreaterThan(3);

      for (const link of LINKS) {
        const expected = hashOf(nativeCounts(link, SIZE));
        expect(expected, link).not.toBe(0);
        expect(await engine.run(hashRenderedCounts, { scriptUrl, link, size: SIZE }), link).toBe(expected);
      }
    } finally {
      await engine.close();
      cdn.close();
      blog.close();
    }
  });
}

/** Runs in the page: exports a file through the dialog, and reads it after its worker has been stopped. */
async function exportAndRead(format) {
  const elementWithText = (selector, text) =>
    [...document.querySelectorAll(selector)].find((element) => element.textContent.trim() === text);
  const saved = new Promise((resolve) => {
    const { createObjectURL } = URL;
    URL.createObjectURL = (blob) => {
      if (blob.type !== 'text/javascript') resolve(blob);
      return createObjectURL(blob);
    };
  });
  // A real download would open a dialog.
  HTMLAnchorElement.prototype.click = () => {};

  elementWithText('button', 'Export').click();
  elementWithText('dialog label', 'Data').click();
  elementWithText('dialog label', format).click();
  elementWithText('dialog button', 'Download').click();
  const file = await saved;
  await new Promise(requestAnimationFrame);
  const text = await file.text();
  return { start: text.slice(0, 4), lineCount: text.trim().split('\n').length };
}

/** Runs in the page. */
function canvasWidth() {
  return document.querySelector('chaos-game').shadowRoot.querySelector('canvas').width;
}

for (const [name, launch] of Object.entries(ENGINES)) {
  test(`${name} exports from a worker, and restores a figure that was scrolled away`, async () => {
    const server = await serve();
    const engine = await launch();
    try {
      await engine.goto(`${server.site}?count=200k`);
      await expect.poll(() => engine.run(measureInk)).toBeGreaterThan(0.05);
      expect(await engine.run(exportAndRead, 'CSV')).toEqual({ start: 'x,y\n', lineCount: 200_001 });

      const body = `<!doctype html>
        <script>addEventListener('done', () => { window.isDone = true; }, true)</script>
        <script type="module" src="${server.site}chaos-game.js"></script>
        <chaos-game n="5" count="1M" style="width:300px"></chaos-game><div style="height:9000px"></div>`;
      server.pages.set('/post.html', { body });
      await engine.goto(`${server.origin}/post.html`);
      await expect.poll(() => engine.run(() => window.isDone)).toBe(true);
      const ink = await engine.run(measureInk);

      await engine.run(() => scrollTo(0, 8000));
      await expect.poll(() => engine.run(canvasWidth)).toBe(1);
      await engine.run(() => scrollTo(0, 0));
      await expect.poll(() => engine.run(measureInk)).toBe(ink);
    } finally {
      await engine.close();
      server.close();
    }
  });
}
