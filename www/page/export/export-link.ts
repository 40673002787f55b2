// The link from which a file is exported. It spells out what the picture on the screen gets from the page.
import { readSettings } from '#core';
import type { Changes } from '../../viewer/model.ts';
import type { Viewer } from '../../viewer/viewer.ts';

export function exportLink({ model, theme }: Viewer, { isTransparent }: { isTransparent: boolean }): string {
  const { link, fields, step, count } = model.settings;
  const changes: Changes = {};

  const hasOwnBackground = fields.bg !== undefined && fields.bg !== 'transparent';
  if (hasOwnBackground) {
    // With an alpha of zero, the color still decides which default palette is used.
    const { color } = theme.backdropOf(link);
    changes.bg = isTransparent ? `${color}00` : color;
  } else {
    changes.bg = isTransparent ? 'transparent' : '';
  }

  const followsPageTheme = !fields.palette && !fields.theme && !hasOwnBackground;
  if (followsPageTheme && theme.isDark) changes.theme = 'dark';

  // An export plays to the count if there is one, and would pass the step that is on the screen.
  const isPausedBeforeCount = step !== undefined && count !== undefined && step < count;
  if (isPausedBeforeCount) changes.count = '';

  return readSettings(link, changes).link;
}
