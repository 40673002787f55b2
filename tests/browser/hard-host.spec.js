// The element on a hard host page, in each of the three browser engines.
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { ENGINES } from './support/engines.js';
import { serve } from './support/server.js';

test.use({ launchOptions: {} });

/** Runs in the page. */
function survey() {
  const [shaped, colored] = ['shaped', 'colored'].map((id) => document.getElementById(id).shadowRoot);
  const pixelsOf = (root) => {
    const canvas = root?.querySelector('canvas');
    const { data } = canvas?.getContext('2d').getImageData(0, 0, canvas.width, canvas.height) ?? { data: [] };
    return Array.from(
      { length: data.length / 4 },
      (_, at) => `${data[4 * at]},${data[4 * at + 1]},${data[4 * at + 2]}`,
    );
  };
  const [box, label, controls] = ['.stage', '.label', '.controls'].map((part) => shaped?.querySelector(part));
  const inks = new Set(pixelsOf(colored));
  return {
    ground: pixelsOf(shaped)[0],
    inks: ['255,0,0', '255,255,255', '0,0,255'].filter((ink) => inks.has(ink)),
    picture: [box?.offsetWidth, box?.offsetHeight],
    isLabelOnTheLeft: label?.getBoundingClientRect().left - box?.getBoundingClientRect().left < 20,
    scrolls: controls?.scrollHeight > controls?.clientHeight + 1,
    footer: document.querySelector('footer').offsetTop,
  };
}

for (const [name, launch] of Object.entries(ENGINES)) {
  test(`${name} fits the figure to a hard host, and follows its theme switch`, async () => {
    const [server, engine] = [await serve(), await launch()];
    try {
      const policy =
        "default-src 'none'; style-src 'nonce-host'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:";
      // It notes where the footer is as soon as the element is defined, which is before the core has loaded.
      const early = `import '${server.site}chaos-game.js'; window.early = document.querySelector('footer').offsetTop;`;
      server.pages.set('/early.js', { body: early });
      const body = `${readFileSync('tests/files/hard-host.html', 'utf8')}<script type="module" src="/early.js"></script>`;
      server.pages.set('/post.html', { body, headers: { 'content-security-policy': policy } });
      await engine.goto(`${server.origin}/post.html`);
      const dark = {
        ground: '13,11,20',
        inks: ['255,0,0', '255,255,255'],
        picture: [240, 180],
        isLabelOnTheLeft: true,
        scrolls: false,
      };
      await expect.poll(() => engine.run(survey)).toMatchObject(dark);
      expect((await engine.run(survey)).footer).toBe(await engine.run(() => window.early));

      await engine.run(() => document.body.classList.add('light'));
      await expect.poll(() => engine.run(survey)).toMatchObject({ ground: '251,250,246', inks: ['0,0,255'] });
    } finally {
      await engine.close();
      server.close();
    }
  });
}
