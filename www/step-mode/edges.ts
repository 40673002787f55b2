// Draws the edges between the markers of a game in space. Without them, it is hard to see where the markers are.
import { html, svg } from '../dom/build.ts';
import { pathLayer, pathThrough } from '../viewer/overlay.ts';
import type { Viewer } from '../viewer/viewer.ts';

interface EdgePaths {
  near: SVGElement;
  far: SVGElement;
}

export function addEdges({
  display,
  shown,
  projection,
  updates,
}: Pick<Viewer, 'display' | 'shown' | 'projection' | 'updates'>): void {
  const layer = html('div');
  display.canvas.after(layer);

  // Most figures never show edges, so the paths are made on first use.
  let paths: EdgePaths | undefined;
  updates.subscribe(() => {
    const { space, polygon, markers, start } = shown.settings;
    const hasEdges = space && (markers || start);
    layer.hidden = !hasEdges;
    if (!hasEdges) return;

    let nearPath = '';
    let farPath = '';
    for (const { from, to } of space.edges) {
      const segment = pathThrough(projection, [polygon?.vertices[from], polygon?.vertices[to]]);
      const isFar = (space.depths[from] ?? 0) + (space.depths[to] ?? 0) < 0;
      if (isFar) farPath += segment;
      else nearPath += segment;
    }
    paths ??= addPaths(layer);
    paths.near.setAttribute('d', nearPath);
    paths.far.setAttribute('d', farPath);
  });
}

function addPaths(layer: HTMLElement): EdgePaths {
  const near = svg('path', { class: 'edges' });
  const far = svg('path', { class: 'edges far' });
  layer.append(pathLayer(near, far));
  return { near, far };
}
