// Draws the edges between the markers of a game in space. Without them, it is hard to see where the markers are.
import { html, svg } from '../dom/build.ts';
import { pathLayer, pathThrough } from '../viewer/overlay.ts';
import type { Viewer } from '../viewer/viewer.ts';

export function addEdges({
  display,
  shown,
  projection,
  updates,
}: Pick<Viewer, 'display' | 'shown' | 'projection' | 'updates'>): void {
  const layer = html('div');
  display.canvas.after(layer);

  updates.subscribe(() => {
    const { space, polygon, markers, start } = shown.settings;
    if (!space || !(markers || start)) {
      layer.replaceChildren();
      return;
    }

    let nearPath = '';
    let farPath = '';
    for (const { from, to } of space.edges) {
      const segment = pathThrough(projection, [polygon?.vertices[from], polygon?.vertices[to]]);
      const isFar = (space.depths[from] ?? 0) + (space.depths[to] ?? 0) < 0;
      if (isFar) farPath += segment;
      else nearPath += segment;
    }
    const nearEdges = svg('path', { class: 'edges', d: nearPath });
    const farEdges = svg('path', { class: 'edges far', d: farPath });
    layer.replaceChildren(pathLayer(nearEdges, farEdges));
  });
}
