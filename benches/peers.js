// What the product is measured against. Both run in the page, and return points a second.

function polygon(n, size) {
  const angle = (k) => ((-90 - 180 / n + (k * 360) / n) * Math.PI) / 180;
  const xs = Float64Array.from({ length: n }, (_, k) => size / 2 + 0.49 * size * Math.cos(angle(k)));
  const ys = Float64Array.from({ length: n }, (_, k) => size / 2 - 0.49 * size * Math.sin(angle(k)));
  return { xs, ys };
}

/** Plain JavaScript: Math.random, draw again until legal, and counts in a Uint32Array. */
export function baseline({ n, noRepeat }, size, points, addresses) {
  const { xs, ys } = polygon(n, size);
  const counts = new Uint32Array(size * size);
  let [x, y, last] = [xs[0], ys[0], 0];
  const start = performance.now();
  for (let i = 0; i < points; i++) {
    let k = Math.floor(Math.random() * n);
    while (noRepeat && k === last) k = Math.floor(Math.random() * n);
    last = k;
    x += (xs[k] - x) / 2;
    y += (ys[k] - y) / 2;
    const address = (y | 0) * size + (x | 0);
    counts[address]++;
    if (addresses) addresses[i] = address;
  }
  return points / ((performance.now() - start) / 1000);
}

/** Only the increments, at addresses that the baseline has worked out beforehand. */
export function limit(game, size, points) {
  const addresses = new Int32Array(1 << 22);
  baseline(game, size, addresses.length, addresses);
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
