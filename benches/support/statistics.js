// Summaries of a list of measurements.

export function geometricMean(values) {
  const product = values.reduce((product, value) => product * value);
  return product ** (1 / values.length);
}

/** Of an even number of values, it takes the greater of the middle two. */
export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.floor(sorted.length / 2)];
}

/** The nearest-rank percentile. */
export function percentile(values, percent) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.ceil((sorted.length * percent) / 100) - 1];
}
