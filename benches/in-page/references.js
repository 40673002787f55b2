// Two plain JavaScript loops that the kernel is compared with. Both run in the page, and return points a second.
//
// A game here is `{ n, noRepeat }`: halfway jumps on a regular polygon, which may forbid the same vertex twice in a row.

/** Points in one call. A JIT compiler optimizes many short calls more reliably than one long loop. */
export const BATCH_POINTS = 10_000;
const PRECOMPUTED_POINTS = 1 << 22;

/** The vertices of a regular polygon that nearly fills a square picture, in pixels. */
function regularPolygon(n, side) {
  const xs = new Float64Array(n);
  const ys = new Float64Array(n);
  for (let vertex = 0; vertex < n; vertex++) {
    const degrees = -90 - 180 / n + (vertex * 360) / n;
    const angle = (degrees * Math.PI) / 180;
    xs[vertex] = side / 2 + 0.49 * side * Math.cos(angle);
    ys[vertex] = side / 2 - 0.49 * side * Math.sin(angle);
  }
  return { xs, ys };
}

/** `walker` holds x, y and the last vertex, from one batch to the next. */
function playBatch({ xs, ys, noRepeat }, counts, side, walker) {
  const n = xs.length;
  let x = walker[0];
  let y = walker[1];
  let lastVertex = walker[2] | 0;
  for (let point = 0; point < BATCH_POINTS; point++) {
    let vertex = Math.floor(Math.random() * n);
    while (noRepeat && vertex === lastVertex) vertex = Math.floor(Math.random() * n);
    lastVertex = vertex;
    x += (xs[vertex] - x) / 2;
    y += (ys[vertex] - y) / 2;
    counts[(y | 0) * side + (x | 0)]++;
  }
  walker.set([x, y, lastVertex]);
}

/** The loop that most programs have: Math.random, rejection sampling for the rule, and counts in a Uint32Array. */
export function plainJavaScriptRate({ n, noRepeat }, side, points) {
  const { xs, ys } = regularPolygon(n, side);
  const game = { xs, ys, noRepeat };
  const counts = new Uint32Array(side * side);
  const walker = Float64Array.of(xs[0], ys[0], 0);

  const start = performance.now();
  for (let played = 0; played < points; played += BATCH_POINTS) playBatch(game, counts, side, walker);
  const seconds = (performance.now() - start) / 1000;
  return points / seconds;
}

/** The indices of the pixels that a game visits, in order. */
function visitedPixels({ n, noRepeat }, side) {
  const { xs, ys } = regularPolygon(n, side);
  const minStep = noRepeat ? 1 : 0;
  const pixels = new Int32Array(PRECOMPUTED_POINTS);
  let x = xs[0];
  let y = ys[0];
  let vertex = 0;
  for (let point = 0; point < pixels.length; point++) {
    const step = minStep + Math.floor(Math.random() * (n - minStep));
    vertex = (vertex + step) % n;
    x = (x + xs[vertex]) / 2;
    y = (y + ys[vertex]) / 2;
    pixels[point] = (y | 0) * side + (x | 0);
  }
  return pixels;
}

/** The loop is unrolled four times. */
function incrementAll(counts, pixels) {
  for (let index = 0; index < pixels.length; index += 4) {
    counts[pixels[index]]++;
    counts[pixels[index + 1]]++;
    counts[pixels[index + 2]]++;
    counts[pixels[index + 3]]++;
  }
}

/** The limit: only the increments of `plainJavaScriptRate`, at pixels that are computed before the timing starts. */
export function incrementOnlyRate(game, side, points) {
  const pixels = visitedPixels(game, side);
  const counts = new Uint32Array(side * side);
  const passes = Math.ceil(points / pixels.length);

  const start = performance.now();
  for (let pass = 0; pass < passes; pass++) incrementAll(counts, pixels);
  const seconds = (performance.now() - start) / 1000;
  return (passes * pixels.length) / seconds;
}
