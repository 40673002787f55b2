// A button that shows a game as a small picture, with a title and a description.
import { readSettings } from '#core';
import { button, html, setText } from '../../dom/build.ts';
import { messageOf } from '../../dom/format.ts';
import { render } from '../../picture/api.ts';
import type { Changes } from '../../viewer/model.ts';
import type { Viewer } from '../../viewer/viewer.ts';

const SIDE_CSS_PX = 170;
const MAX_PIXEL_RATIO = 2;
const SAMPLES_PER_PIXEL = 25;

export interface Card {
  title: string;
  description?: string;
  /** A card with no link is disabled. */
  link: string | undefined;
  /** If given, the grid calls this when the card is chosen, instead of loading the link. */
  onSelect?: () => void;
}

export interface Thumbnail {
  element: HTMLElement;
  /** Renders the picture, which is blank until then. An error replaces the description, and is not thrown. */
  draw(signal: AbortSignal): Promise<void>;
}

export function thumbnailCard(viewer: Viewer, card: Card, onClick: () => void): Thumbnail {
  const { link } = card;
  const side = Math.round(SIDE_CSS_PX * Math.min(devicePixelRatio, MAX_PIXEL_RATIO));
  const size = { width: side, height: side };

  const canvas = html('canvas', size);
  const title = html('strong', {}, card.title);
  const description = html('span', { class: 'aside' }, card.description);
  const element = button({ class: 'card', disabled: link === undefined }, onClick, canvas, title, description);

  const draw = async (signal: AbortSignal): Promise<void> => {
    if (link === undefined) return;
    try {
      const { image } = await render(thumbnailLink(viewer, link, side * side), { ...size, signal });
      canvas.getContext('2d')?.putImageData(image, 0, 0);
    } catch (error) {
      element.disabled = !card.onSelect;
      setText(description, messageOf(error));
    }
  };
  return { element, draw };
}

/** The link with the viewer's colors and a low count. If those do not suit the game, it is the link unchanged. */
function thumbnailLink(viewer: Viewer, link: string, pixelCount: number): string {
  const { isWhole, space } = readSettings(link);
  const changes = currentColors(viewer);
  if (!space?.isTraced) {
    // `whole` (also paint the pixels that points rarely reach) defaults to off once there is a count, so it is set.
    changes.whole = isWhole ? 'on' : 'off';
    changes.count = `${pixelCount * SAMPLES_PER_PIXEL}`;
  }
  const settings = readSettings(link, changes);
  return settings.problems.length > 0 ? link : settings.link;
}

/** The changes that give a link the colors on the screen. They name the theme, which `render` does not know. */
function currentColors({ model, theme }: Viewer): Changes {
  const { fields } = model.settings;
  const pageTheme = theme.isDark ? 'dark' : 'light';
  return {
    color: fields.color ?? '',
    bg: fields.bg ?? '',
    palette: fields.palette ?? '',
    colors: fields.colors ?? '',
    theme: fields.theme ?? pageTheme,
  };
}
