// Measures of the playground itself, driven from outside.

const SIDE_PANEL = 348;
const CAPTION_AND_TOOLBAR = 87;

async function openPage(browser, url, [width, height], before) {
  const page = await browser.newPage({ viewport: { width: width + SIDE_PANEL, height: height + CAPTION_AND_TOOLBAR } });
  await page.addInitScript(() => {
    window.longTasks = [];
    new PerformanceObserver((list) => longTasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    });
    const { putImageData } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.putImageData = function (...rest) {
      putImageData.apply(this, rest);
      window.onBlit?.(rest[2]);
    };
    window.played = () => Number(document.querySelector('.points')?.dataset.points ?? 0);
    window.nextFrame = () =>
      new Promise((shown) => {
        window.onBlit = shown;
      });
    window.move = (label, value) => {
      const input = document.querySelector(`[aria-label="${label} slider"]`);
      input.value = value;
      input.dispatchEvent(new Event('input', { bubbles: true }));
    };
  });
  if (before) await page.addInitScript(before);
  await page.goto(url);
  await page.waitForFunction(() => played() > 0);
  return page;
}

/** Points a second from a change of the game to its last frame, at best of three. */
export async function liveRate(browser, site, link, count) {
  const page = await openPage(browser, `${site}?${link}&count=${count}`, [1024, 1024]);
  const rate = await page.evaluate(async (count) => {
    while (played() < count) await nextFrame();
    const corners = Number(document.querySelector('[aria-label="Corners slider"]').value);
    let best = 0;
    for (let run = 0; run < 3; run++) {
      move('Corners', corners + 1);
      await nextFrame();
      const start = performance.now();
      move('Corners', corners);
      do await nextFrame();
      while (played() < count);
      best = Math.max(best, count / ((performance.now() - start) / 1000));
    }
    return best;
  }, count);
  await page.close();
  return rate;
}

/** Milliseconds from a change of the ratio to its picture, in the middle of drawing, and the long tasks of a drag. */
export async function responsiveness(browser, site, size) {
  const page = await openPage(browser, `${site}?n=6&count=1T`, size);
  const result = await page.evaluate(async () => {
    longTasks.length = 0;
    const waits = [];
    for (let change = 0; change < 100; change++) {
      await new Promise((later) => setTimeout(later, 150 + (change % 17)));
      const [start, before] = [performance.now(), played()];
      move('Ratio', 0.45 + change / 1000);
      // The tally falls back when the new picture replaces the old.
      do await nextFrame();
      while (played() >= before && performance.now() - start < 1000);
      waits.push(performance.now() - start);
    }
    for (let frame = 0; frame < 180; frame++) {
      move('Ratio', 0.4 + frame / 1000);
      await new Promise(requestAnimationFrame);
    }
    return { p95: waits.sort((a, b) => a - b)[94], longest: Math.max(0, ...longTasks) };
  });
  await page.close();
  return result;
}

/** Megabytes at 3840×2160 on eight workers: their wasm memories, which never shrink, and the pixels on their way. */
export async function memory(browser, site, changes) {
  const page = await openPage(browser, `${site}?n=6&count=2M`, [3840, 2160], () => {
    Object.defineProperty(navigator, 'hardwareConcurrency', { value: 8 });
    const spy = `WebAssembly.Instance = class extends WebAssembly.Instance {
      constructor(...rest) { super(...rest); self.memory = this.exports.memory; } };`;
    window.Blob = class extends Blob {
      constructor(parts, options) {
        super([spy, ...parts], options);
      }
    };
  });
  const megabytes = async () => {
    const memories = await Promise.all(
      page.workers().map((worker) => worker.evaluate(() => self.memory.buffer.byteLength).catch(() => 0)),
    );
    return (memories.reduce((sum, bytes) => sum + bytes) + 3840 * 2160 * 4) / 1e6;
  };
  const readings = [0, 0, 0, 0];
  for (let change = 1; change <= changes; change++) {
    await page.evaluate(async (change) => {
      const presets = [...document.querySelectorAll('select[name=preset] option:enabled')].map(({ value }) => value);
      const shrink = change % 5 ? (change * 617) % 1500 : 0;
      document.getElementById('figure').style.margin = `0 ${shrink}px ${shrink >> 1}px 0`;
      history.replaceState(
        null,
        '',
        `?preset=${presets[change % presets.length]}&count=2M&seed=${change}${change % 2 ? '&color=vertex' : ''}`,
      );
      dispatchEvent(new PopStateEvent('popstate'));
      await nextFrame();
    }, change);
    const quarter = Math.floor(((change - 1) / changes) * 4);
    readings[quarter] = Math.max(readings[quarter], await megabytes());
  }
  await page.close();
  return readings;
}

/** A real drag round a figure in space, on two workers. */
export async function turning(browser, site, link) {
  const page = await openPage(browser, `${site}?${link}`, [1024, 1024], () => {
    Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 });
  });
  await page.getByText('done').waitFor();
  await page.mouse.move(512, 512);
  await page.mouse.down();
  const result = await page.evaluate(async () => {
    const [stage, sides] = [document.querySelector('.stage'), []];
    window.onBlit = (top) => top === 0 && sides.push(stage.querySelector('canvas').width);
    longTasks.length = 0;
    const start = performance.now();
    for (let ms = 0; ms < 6000; ms = performance.now() - start) {
      const [clientX, clientY] = [512 + 400 * Math.sin(ms / 700), 512 + 200 * Math.sin(ms / 500)];
      stage.dispatchEvent(new PointerEvent('pointermove', { pointerId: 1, clientX, clientY }));
      await new Promise(requestAnimationFrame);
    }
    const [stop, drafts] = [performance.now(), sides.toSorted((a, b) => a - b)];
    while (sides.at(-1) !== 1024) await new Promise(requestAnimationFrame);
    return {
      perSecond: drafts.length / ((stop - start) / 1000),
      side: drafts[drafts.length >> 1],
      sharpMs: performance.now() - stop,
      longest: Math.max(0, ...longTasks),
    };
  });
  await page.close();
  return result;
}
