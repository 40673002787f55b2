// Numbered marks on the targets.
import { html } from '../dom/build.ts';
import type { Spot } from './gestures.ts';
import type { Viewer } from './viewer.ts';

/** Puts an element of a stage's layer at a spot, or hides it if that is off the stage. */
export function place(element: HTMLElement, spot: Spot | undefined): void {
  element.hidden = !spot?.every((share) => share > -0.1 && share < 1.1);
  if (spot) Object.assign(element.style, { left: `${spot[0] * 100}%`, top: `${spot[1] * 100}%` });
}

export function addMarkers(viewer: Viewer): void {
  const layer = html('div', { class: 'layer', 'aria-hidden': 'true' });
  viewer.stage.append(layer);
  viewer.subscribe(() => {
    const points = (viewer.model.settings.markers && viewer.frame?.settings.polygon?.markers) || [];
    while (layer.children.length > points.length) layer.lastChild?.remove();
    layer.classList.toggle('crowded', points.length > 24);
    points.forEach((point, index) => {
      const marker =
        layer.children[index] ?? layer.appendChild(html('span', { class: 'marker', part: 'marker' }, `${index}`));
      place(marker as HTMLElement, viewer.spotAt(point));
    });
  });
}
