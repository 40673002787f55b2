// Draws the edges between the markers of a game in space. Without them, it is hard to see where the markers are.
import { svg } from '../dom/build.ts';
import { pathLayer, pathThrough } from '../viewer/overlay.ts';
import type { Viewer } from '../viewer/viewer.ts';

export function addEdges({
  display,
  shown,
  projection,
  updates,
}: Pick<Viewer, 'display' | 'shown' | 'projection' | 'updates'>): void {
  const nearEdges = svg('path', { class: 'edges' });
  const farEdges = svg('path', { class: 'edges far' });
  display.canvas.after(pathLayer(nearEdges, farEdges));

  updates.subscribe(() => {
    const { space, polygon, markers, start } = shown.settings;
    let nearPath = '';
    let farPath = '';
    if (space && (markers || start)) {
      for (const { from, to } of space.edges) {
        const segment = pathThrough(projection, [polygon?.vertices[from], polygon?.vertices[to]]);
        const isFar = (space.depths[from] ?? 0) + (space.depths[to] ?? 0) < 0;
        if (isFar) farPath += segment;
        else nearPath += segment;
      }
    }
    nearEdges.setAttribute('d', nearPath);
    farEdges.setAttribute('d', farPath);
  });
}
