// Opens the playground with instruments for measuring it.

/** The CSS pixels of the window that are not part of the stage. */
const SIDE_PANEL_WIDTH = 348;
const CAPTION_AND_TOOLBAR_HEIGHT = 87;

/** Runs in the page before its own scripts, and defines globals for `evaluate` callbacks. */
function defineInstruments() {
  /** The durations, in milliseconds, of main-thread tasks over 50 ms. */
  window.longTasks = [];
  const observer = new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longTasks.push(duration);
  });
  observer.observe({ type: 'longtask' });

  // `onPaint` is called with the top row of each band that is copied to a canvas.
  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (image, left, top, ...rest) {
    putImageData.call(this, image, left, top, ...rest);
    window.onPaint?.(top);
  };

  window.nextPaint = () =>
    new Promise((resolve) => {
      window.onPaint = resolve;
    });

  window.pointsPlayed = () => Number(document.querySelector('[data-points]')?.dataset.points ?? 0);

  window.setSlider = (label, value) => {
    const input = document.querySelector(`[aria-label="${label} slider"]`);
    input.value = value;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  };
}

/** Runs in the page. The playground starts one worker for each core, up to 8. */
function overrideCoreCount(value) {
  Object.defineProperty(navigator, 'hardwareConcurrency', { value });
}

/** Opens a playground's URL with a stage of the given size, and waits for the first points. */
export async function openPlayground(browser, url, { width, height, workers, initScript }) {
  const viewport = { width: width + SIDE_PANEL_WIDTH, height: height + CAPTION_AND_TOOLBAR_HEIGHT };
  const page = await browser.newPage({ viewport });
  await page.addInitScript(defineInstruments);
  if (workers) await page.addInitScript(overrideCoreCount, workers);
  if (initScript) await page.addInitScript(initScript);

  await page.goto(url);
  await page.waitForFunction(() => pointsPlayed() > 0);
  return page;
}
