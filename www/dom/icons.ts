// The line icons, and buttons that show one.
import { button, svg } from './build.ts';

/** SVG path data on a 20 × 20 grid. The styles stroke it. */
const PATHS = {
  play: 'M6.5 4.5v11l9-5.5z',
  pause: 'M7 4.5v11M13 4.5v11',
  restart: 'M4.2 8.5a6 6 0 1 1 .6 4.5M4 4.5v4h4',
  plus: 'M10 5v10M5 10h10',
  minus: 'M5 10h10',
  fit: 'M3.5 3.5h13v13h-13zM10 6.8l3.4 6H6.6z',
  link: 'M8.5 11.5l3-3M9 6l1.2-1.2a3.5 3.5 0 0 1 5 5L14 11M11 14l-1.2 1.2a3.5 3.5 0 0 1-5-5L6 9',
  external: 'M6.5 13.5l7-7M8 6.5h5.5V12',
  close: 'M5.5 5.5l9 9M14.5 5.5l-9 9',
  share: 'M7 6.5l-3.5 3.5L7 13.5M13 6.5l3.5 3.5-3.5 3.5',
  download: 'M10 3.5v9M6.5 9l3.5 3.5L13.5 9M4 16h12',
  open: 'M3.5 15.5v-11H8l1.5 2h7v9z',
  next: 'M7.5 5l5 5-5 5',
  back: 'M12.5 5l-5 5 5 5',
  undo: 'M7.5 4.5L4 8l3.5 3.5M4 8h8a3.8 3.8 0 0 1 0 7.6H9',
  redo: 'M12.5 4.5L16 8l-3.5 3.5M16 8H8a3.8 3.8 0 0 0 0 7.6h3',
  help: 'M7 7.3a3 3 0 1 1 4.4 2.6c-.9.5-1.4 1.1-1.4 2.1M10 15.3v.2',
  expand: 'M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4',
  gallery: 'M4 4h5v5H4zM11 4h5v5h-5zM4 11h5v5H4zM11 11h5v5h-5z',
  atlas: 'M3.5 5.5l4.3-1.5 4.4 1.5 4.3-1.5v10.5l-4.3 1.5-4.4-1.5-4.3 1.5zM7.8 4v10.5M12.2 5.5V16',
  spark: 'M9 3.5l1.5 4.5L15 9.5 10.5 11 9 15.5 7.5 11 3 9.5 7.5 8zM15.5 13.5v3M14 15h3',
  steps: 'M4 16l4-10 3 7 5-8M16 5v.1',
  polygon: 'M10 3.5l7 12.5H3zM6.5 9.75h7L10 16z',
  cube: 'M10 3l6 3.3v7.4L10 17l-6-3.3V6.3zM4 6.3l6 3.4 6-3.4M10 9.7V17',
  leaf: 'M4.5 16.5L12 8.5M6 13.5C4.5 7.5 9 4 16 4c0 7-3.5 11.5-9.5 10z',
  spiral: 'M10 10.5a1.3 1.3 0 1 1 1.5-1.3a3 3 0 0 1-6 .3a5.2 5.2 0 0 1 10.4 0a6.6 6.6 0 0 1-8.4 6.8',
  formula: 'M3.5 16c3.5.5 2.5-12.5 6.5-12M4.5 8.5H9M11.5 10l5 6M16.5 10l-5 6',
  circles: 'M10 3a3.3 3.3 0 1 0 .01 0M6.5 9.8a3.3 3.3 0 1 0 .01 0M13.5 9.8a3.3 3.3 0 1 0 .01 0',
  theme: 'M10 3.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13zM10 3.5v13M12.2 4v12M14.3 5.3v9.4',
} as const;

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGElement {
  return svg('svg', { class: 'icon', viewBox: '0 0 20 20', 'aria-hidden': 'true' }, svg('path', { d: PATHS[name] }));
}

/** `label` is its tooltip and its accessible name. */
export function iconButton(name: IconName, label: string, onClick: () => void): HTMLButtonElement {
  const element = button({ class: 'icon-button', part: 'button' }, onClick);
  setIcon(element, name, label);
  return element;
}

/** Does nothing if the button already has this label, so it is cheap to call on every frame. */
export function setIcon(element: HTMLButtonElement, name: IconName, label: string): void {
  if (element.title === label) return;
  element.title = label;
  element.setAttribute('aria-label', label);
  element.replaceChildren(icon(name));
}
