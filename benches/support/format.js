// Formats measurements as Markdown tables.

export function printTable(heading, rows) {
  const separator = heading.map(() => '---');
  for (const cells of [heading, separator, ...rows]) console.log(`| ${cells.join(' | ')} |`);
  console.log();
}

/** Inline code. */
export function code(text) {
  return `\`${text}\``;
}

/** In millions: a whole number from ten million up, and two significant digits below that. */
export function millions(value) {
  const scaled = value / 1e6;
  if (scaled >= 10) return scaled.toFixed(0);
  return String(Number(scaled.toPrecision(2)));
}

export function times(ratio) {
  const decimals = ratio < 10 ? 2 : 1;
  return `${ratio.toFixed(decimals)}×`;
}

/** A whole number from 10% up, and one significant digit below that. */
export function percent(ratio) {
  const percentage = ratio * 100;
  if (ratio >= 0.1) return `${Math.round(percentage)}%`;
  return `${Number(percentage.toPrecision(1))}%`;
}

export function megabytes(value) {
  return `${Math.round(value)} MB`;
}

/** The memory that some work adds to a browser tab. Both values are in megabytes. */
export function addedTabMemory({ idle, working }) {
  return `${megabytes(working - idle)}, on top of the tab's ${megabytes(idle)}`;
}

/** The browser reports only tasks over 50 ms, so 0 means that there were none. */
export function longestTask(ms) {
  return ms > 0 ? `up to ${ms} ms` : 'none';
}
