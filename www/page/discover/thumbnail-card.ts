// A button that shows a game as a small picture, with a title and a description.
import { readSettings } from '#core';
import { button, html, setText } from '../../dom/build.ts';
import { messageOf } from '../../dom/format.ts';
import { icon } from '../../dom/icons.ts';
import { render } from '../../picture/api.ts';
import { hasMotion } from '../../player/motion.ts';
import type { Changes } from '../../viewer/model.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { colorsOf } from './suggested-colors.ts';

const SIDE_CSS_PX = 170;
const MAX_PIXEL_RATIO = 2;
const SAMPLES_PER_PIXEL = 25;

export interface Card {
  title: string;
  description?: string;
  /** A card with no link is disabled. */
  link: string | undefined;
  /** By default, those of the figure on the screen. */
  colors?: Changes;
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
  const badge =
    link !== undefined && hasMotion(readSettings(link)) && html('span', { class: 'badge' }, icon('play'), 'moves');
  const element = button({ class: 'card', disabled: link === undefined }, onClick, canvas, title, description, badge);

  const draw = async (signal: AbortSignal): Promise<void> => {
    if (link === undefined) return;
    try {
      const { image } = await render(thumbnailLink(link, colorChanges(viewer, card), side * side), { ...size, signal });
      canvas.getContext('2d')?.putImageData(image, 0, 0);
    } catch (error) {
      element.disabled = !card.onSelect;
      setText(description, messageOf(error));
    }
  };
  return { element, draw };
}

/** The link with these colors and a low count. If those do not suit the game, it is the link unchanged. */
function thumbnailLink(link: string, colors: Changes, pixelCount: number): string {
  const { isWhole, space } = readSettings(link);
  const changes = { ...colors };
  if (!space?.isTraced) {
    // `whole` (also paint the pixels that points rarely reach) defaults to off once there is a count, so it is set.
    changes.whole = isWhole ? 'on' : 'off';
    changes.count = `${pixelCount * SAMPLES_PER_PIXEL}`;
  }
  const settings = readSettings(link, changes);
  return settings.problems.length > 0 ? link : settings.link;
}

/** They name the theme, which `render` does not know. */
function colorChanges({ model, theme }: Viewer, card: Card): Changes {
  const pageTheme = theme.isDark ? 'dark' : 'light';
  return { ...(card.colors ?? colorsOf(model.settings)), theme: model.settings.fields.theme ?? pageTheme };
}

/** Draws them one by one, those in sight first. It stops if they leave the document, as when a tab replaces them. */
export async function drawThumbnails(thumbnails: Thumbnail[], signal: AbortSignal): Promise<void> {
  const waiting = [...thumbnails];
  while (!signal.aborted && waiting[0]?.element.isConnected) {
    const index = waiting.findIndex(({ element }) => isInSight(element));
    const [next] = waiting.splice(Math.max(index, 0), 1);
    await next?.draw(signal);
  }
}

function isInSight(element: HTMLElement): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}
