import type { Changes } from '../../viewer/model.ts';
import type { Viewer } from '../../viewer/viewer.ts';

/** The parts of a viewer that decide its colors. */
export type LookContext = Pick<Viewer, 'model' | 'theme'>;

/** The changes that give another link the colors that are on the screen, whatever the theme. */
export function lookOf(viewer: LookContext): Changes {
  const { settings } = viewer.model;
  const {
    color = '',
    bg = '',
    palette = '',
    colors = '',
    theme = viewer.theme.isDark ? 'dark' : 'light',
  } = settings.fields;
  return { color, bg, palette, colors, theme };
}
