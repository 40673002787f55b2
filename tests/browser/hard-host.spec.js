// <chaos-game> in each browser engine, on a page that is dark, narrow and right to left, with a strict
// Content-Security-Policy and intrusive styles.
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { ENGINES } from './support/engines.js';
import { serve } from './support/server.js';

// The configured options are Chromium's, and Playwright would pass them to the other engines too.
test.use({ launchOptions: {} });

const POLICY = "default-src 'none'; style-src 'nonce-host'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:";

/** Runs in the page: measures the colors and layout of its two elements, which may not have loaded yet. */
function measurePage() {
  /** Each pixel as "red,green,blue". */
  function pixelColors(root) {
    const canvas = root?.querySelector('canvas');
    if (!canvas) return [];
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const colors = [];
    for (let offset = 0; offset < data.length; offset += 4) {
      colors.push(`${data[offset]},${data[offset + 1]},${data[offset + 2]}`);
    }
    return colors;
  }

  const shaped = document.getElementById('shaped').shadowRoot;
  const stage = shaped?.querySelector('.stage');
  const label = shaped?.querySelector('.label');
  const controls = shaped?.querySelector('.controls');
  const labelIndent = label?.getBoundingClientRect().left - stage?.getBoundingClientRect().left;
  const colorsDrawn = new Set(pixelColors(document.getElementById('colored').shadowRoot));
  return {
    background: pixelColors(shaped)[0],
    hostColorsDrawn: ['255,0,0', '255,255,255', '0,0,255'].filter((color) => colorsDrawn.has(color)),
    stageSize: [stage?.offsetWidth, stage?.offsetHeight],
    isLabelOnTheLeft: labelIndent < 20,
    doControlsOverflow: controls?.scrollHeight > controls?.clientHeight + 1,
    footerTop: document.querySelector('footer').offsetTop,
  };
}

function addHostPage(server) {
  // This records the footer's position as soon as the element is defined, before the wasm has loaded.
  const script = `
    import '${server.site}chaos-game.js';
    window.initialFooterTop = document.querySelector('footer').offsetTop;`;
  server.pages.set('/main.js', { body: script });

  const markup = readFileSync('tests/files/hard-host.html', 'utf8');
  server.pages.set('/post.html', {
    body: `${markup}<script type="module" src="/main.js"></script>`,
    headers: { 'content-security-policy': POLICY },
  });
}

for (const [name, launch] of Object.entries(ENGINES)) {
  test(`in ${name}, the element fits a restrictive page and follows its theme switch`, async () => {
    const server = await serve();
    const engine = await launch();
    const measure = () => engine.run(measurePage);
    try {
      addHostPage(server);
      await engine.goto(`${server.origin}/post.html`);
      await expect.poll(measure).toMatchObject({
        background: '13,11,20',
        hostColorsDrawn: ['255,0,0', '255,255,255'],
        stageSize: [240, 180],
        isLabelOnTheLeft: true,
        doControlsOverflow: false,
      });
      const { footerTop } = await measure();
      expect(footerTop).toBe(await engine.run(() => window.initialFooterTop));

      await engine.run(() => document.body.classList.add('light'));
      await expect.poll(measure).toMatchObject({ background: '251,250,246', hostColorsDrawn: ['0,0,255'] });
    } finally {
      await engine.close();
      server.close();
    }
  });
}
