// The controls under an element's figure, as named by its `controls` attribute.
import { CONTROLS } from '../controls/all.ts';
import { html } from '../dom/build.ts';
import type { Viewer } from '../viewer/viewer.ts';

/** The top border of `.controls`. */
const BORDER_PX = 1;

export class ControlPanel {
  /** Undefined if there are no controls. */
  readonly element: HTMLElement | undefined;
  /** It has the natural height of the controls, while `element` may be shorter and scroll. */
  readonly #content: HTMLElement;

  constructor(viewer: Viewer, names: string[], onResize: (height: number) => void) {
    const controls = createControls(viewer, names);
    this.#content = html('div', {}, ...controls);
    if (controls.length > 0) this.element = html('div', { class: 'controls', part: 'controls' }, this.#content);

    const reportHeight = (): void => {
      if (!viewer.signal.aborted) onResize(this.height);
    };
    // The report changes the layout, which the browser treats as an error inside a ResizeObserver's callback.
    const observer = new ResizeObserver(() => requestAnimationFrame(reportHeight));
    observer.observe(this.#content);
    viewer.signal.addEventListener('abort', () => observer.disconnect());
  }

  /** The height in CSS pixels that shows all the controls without scrolling. */
  get height(): number {
    const { offsetHeight } = this.#content;
    return offsetHeight > 0 ? offsetHeight + BORDER_PX : 0;
  }
}

function createControls(viewer: Viewer, names: string[]): HTMLElement[] {
  const allNames = Object.keys(CONTROLS);
  const controls: HTMLElement[] = [];
  for (const name of names.includes('all') ? allNames : names) {
    const create = Object.hasOwn(CONTROLS, name) ? CONTROLS[name] : undefined;
    if (create) controls.push(create(viewer.model, viewer));
    else console.warn(`<chaos-game>: “${name}” is not a control. There are: ${allNames.join(', ')}.`);
  }
  return controls;
}
