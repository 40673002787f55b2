// The area under the figure: its caption, and then the controls of step mode or else those of the selected vertex.
import { selectedVertexControl } from '../../controls/selected-vertex.ts';
import { html } from '../../dom/build.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { caption } from './caption.ts';
import { stepControls } from './step-controls.ts';

export function footerContents(viewer: Viewer): HTMLElement[] {
  const { model } = viewer;
  const vertexControls = html('div', {}, selectedVertexControl(model, viewer));
  model.subscribe(() => {
    vertexControls.hidden = model.settings.start !== undefined;
  });
  return [caption(viewer), stepControls(viewer), vertexControls];
}
