// What the plain JavaScript loops share. Runs in the page.

/** The vertices of a regular polygon on the unit circle, with its first edge at the bottom. */
export function polygon(n) {
  const angle = (vertex) => ((2 * vertex - 1) / n - 0.5) * Math.PI;
  return {
    xs: Float64Array.from({ length: n }, (_, vertex) => Math.cos(angle(vertex))),
    ys: Float64Array.from({ length: n }, (_, vertex) => Math.sin(angle(vertex))),
  };
}

/** The view holds the whole figure, so no point needs clipping. */
export function plot({ counts, side, left, top, scale }, x, y) {
  counts[(((top - y) * scale) | 0) * side + (((x - left) * scale) | 0)]++;
}
