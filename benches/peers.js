// What the product is measured against. Both run in the page, and return points a second.

function polygon(n, size) {
  const angle = (k) => ((-90 - 180 / n + (k * 360) / n) * Math.PI) / 180;
  const xs = Float64Array.from({ length: n }, (_, k) => size / 2 + 0.49 * size * Math.cos(angle(k)));
  const ys = Float64Array.from({ length: n }, (_, k) => size / 2 - 0.49 * size * Math.sin(angle(k)));
  return { xs, ys };
}

/** Points in one call. Many short calls get the optimizer's best code, which one long loop does not always. */
const BATCH = 10_000;

function play(xs, ys, noRepeat, counts, size, walker) {
  const n = xs.length;
  let x = walker[0];
  let y = walker[1];
  let last = walker[2] | 0;
  for (let i = 0; i < BATCH; i++) {
    let k = Math.floor(Math.random() * n);
    while (noRepeat && k === last) k = Math.floor(Math.random() * n);
    last = k;
    x += (xs[k] - x) / 2;
    y += (ys[k] - y) / 2;
    counts[(y | 0) * size + (x | 0)]++;
  }
  walker.set([x, y, last]);
}

/** Plain JavaScript: Math.random, draw again until legal, and counts in a Uint32Array. */
export function baseline({ n, noRepeat = false }, size, points) {
  const { xs, ys } = polygon(n, size);
  const [counts, walker] = [new Uint32Array(size * size), Float64Array.of(xs[0], ys[0], 0)];
  const start = performance.now();
  for (let played = 0; played < points; played += BATCH) play(xs, ys, noRepeat, counts, size, walker);
  return points / ((performance.now() - start) / 1000);
}

/** The pixels that the game visits, in its order. */
function addressesOf({ n, noRepeat }, size) {
  const { xs, ys } = polygon(n, size);
  let [x, y, last] = [xs[0], ys[0], 0];
  return Int32Array.from({ length: 1 << 22 }, () => {
    const barred = noRepeat ? 1 : 0;
    last = (last + barred + Math.floor(Math.random() * (n - barred))) % n;
    [x, y] = [(x + xs[last]) / 2, (y + ys[last]) / 2];
    return (y | 0) * size + (x | 0);
  });
}

/** Only the increments, at addresses that are worked out beforehand. */
export function limit(game, size, points) {
  const addresses = addressesOf(game, size);
  const counts = new Uint32Array(size * size);
  const laps = Math.ceil(points / addresses.length);
  const start = performance.now();
  for (let lap = 0; lap < laps; lap++) increment(counts, addresses);
  return (laps * addresses.length) / ((performance.now() - start) / 1000);
}

function increment(counts, addresses) {
  for (let i = 0; i < addresses.length; i += 4) {
    counts[addresses[i]]++;
    counts[addresses[i + 1]]++;
    counts[addresses[i + 2]]++;
    counts[addresses[i + 3]]++;
  }
}
