// A figure, written for each place where people write.
import { readSettings } from '#core';
import { estimateControlsHeight } from '../../element/controls-height.ts';
import { FILE_NAME } from '../files/save.ts';
import { addressOf, addressToShare } from '../history/address.ts';

export interface Shared {
  link: string;
  alt: string;
  controls: string[];
  /** The name of the sequence file that must go with it. */
  file: string | undefined;
}

export interface Place {
  label: string;
  about: string;
  /** Whether readers get a still picture, and so no controls. */
  isStill?: boolean;
  /** Whether readers would see nothing of a figure that plays a file. */
  losesFile?: boolean;
  write(shared: Shared): string;
}

/** Of the picture in an iframe, which cannot size itself. */
const PICTURE_PX = 480;

export const isOnDisk = (): boolean => location.protocol === 'file:';

function tag(name: string, attributes: Record<string, string>): string {
  const given = Object.entries(attributes).filter(([, value]) => value);
  return `<${name}${given.map(([key, value]) => ` ${key}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`).join('')}>`;
}

function element({ link, alt, controls, file }: Shared, style: string): string {
  const src = isOnDisk() ? 'chaos-game.js' : new URL('chaos-game.js', location.href).href;
  const figure = tag('chaos-game', {
    link: isOnDisk() ? link : addressToShare(link),
    src: encodeURIComponent(file ?? ''),
    controls: controls.join(' '),
    alt,
    style,
  });
  // React runs a script in a page only if it is async.
  return `${tag('script', { type: 'module', src }).replace('>', ' async>')}</script>\n${figure}</chaos-game>`;
}

function bare({ link, controls }: Shared): { src: string; height: string } {
  const src = addressOf(readSettings(link, { bare: 'on', controls: controls.join() }).link);
  return { src, height: `${PICTURE_PX + estimateControlsHeight(controls)}` };
}

export const PLACES: Place[] = [
  {
    label: 'Link',
    losesFile: true,
    about: 'Opens the figure here, with all its controls.',
    isStill: true,
    write: ({ link }) => addressToShare(link),
  },
  {
    label: 'HTML',
    about: 'A live figure that follows your page’s light or dark theme, unless it has a palette of its own.',
    write: (shared) => {
      // The size is in the markup, so that the post does not move when the script arrives.
      const room = shared.controls.length
        ? `;box-sizing:content-box;padding-bottom:${estimateControlsHeight(shared.controls)}px`
        : '';
      return element(shared, `display:block;aspect-ratio:4/3${room}`);
    },
  },
  {
    label: 'Markdown, MDX',
    about:
      'For Hugo, Jekyll, Astro, Docusaurus and their like, with raw HTML allowed. GitHub allows none: use Picture there.',
    // MDX takes no style as text.
    write: (shared) => `<div>\n${element(shared, '')}\n</div>`,
  },
  {
    label: 'WordPress, Ghost',
    losesFile: true,
    about: 'Paste it into a Custom HTML block or an HTML card. It suits any site that strips scripts.',
    write: (shared) =>
      `${tag('iframe', { ...bare(shared), width: '100%', title: shared.alt, style: 'border:0' })}</iframe>`,
  },
  {
    label: 'Jupyter, Quarto',
    losesFile: true,
    about: 'A Python cell. In a Quarto page with no Python, the HTML snippet works as it is.',
    write: (shared) =>
      `from IPython.display import IFrame\nIFrame(${JSON.stringify(bare(shared).src)}, width="100%", height=${bare(shared).height})`,
  },
  {
    label: 'Picture',
    about:
      'For sites that allow neither script nor iframe: a picture that links here, in Markdown. Save it beside your post.',
    isStill: true,
    write: ({ link, alt }) =>
      `[![${alt}](${FILE_NAME}.png)](${addressToShare(link).replaceAll('(', '%28').replaceAll(')', '%29')})`,
  },
];
