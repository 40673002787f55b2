// The edges that join the markers of a game in space, without which the eye could not place them.
import { svg } from '../dom/build.ts';
import { pathLayer, pathThrough } from '../viewer/handles.ts';
import type { Viewer } from '../viewer/viewer.ts';

export function addEdges(viewer: Viewer): void {
  const [near, far] = [svg('path', { class: 'edges' }), svg('path', { class: 'edges far' })];
  viewer.canvas.after(pathLayer(near, far));
  viewer.subscribe(() => {
    const { space, polygon, markers, start } = viewer.settings;
    const edges = ((markers || start) && space?.edges) || [];
    const pathOf = (isFar: boolean): string =>
      edges
        .filter(([from, to]) => (space?.depths[from] ?? 0) + (space?.depths[to] ?? 0) < 0 === isFar)
        .map((ends) =>
          pathThrough(
            viewer,
            ends.map((vertex) => polygon?.vertices[vertex]),
          ),
        )
        .join('');
    near.setAttribute('d', pathOf(false));
    far.setAttribute('d', pathOf(true));
  });
}
