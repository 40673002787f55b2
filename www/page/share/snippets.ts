// The snippets of the Share dialog: a figure as a URL, as HTML, or as code for each kind of site.
import { readSettings } from '#core';
import { estimateControlsHeight } from '../../element/controls-height.ts';
import { BASE_FILE_NAME } from '../export/save-file.ts';
import { playgroundUrl, shareUrl } from '../history/urls.ts';

export interface SharedFigure {
  link: string;
  alt: string;
  /** The names of the controls that readers get. */
  controls: string[];
  /** The name of the sequence file that must be published with the figure. */
  fileName: string | undefined;
}

export interface SnippetFormat {
  label: string;
  description: string;
  /** Whether the author can choose the controls that readers get. */
  hasControls: boolean;
  /** Whether it works for a figure that plays a sequence file. */
  supportsSequenceFile: boolean;
  /** Whether it refers to a PNG, which the author must export. */
  needsPng?: boolean;
  write(figure: SharedFigure): string;
}

/** An iframe cannot size itself, so its snippet gives a height: this, and that of the controls. */
const IFRAME_PICTURE_HEIGHT_PX = 480;

export const SNIPPET_FORMATS: SnippetFormat[] = [
  {
    label: 'Link',
    description: 'Opens the figure here, with all its controls.',
    hasControls: false,
    supportsSequenceFile: false,
    write: ({ link }) => shareUrl(link),
  },
  {
    label: 'HTML',
    description: 'A live figure that follows your page’s light or dark theme, unless it has a palette of its own.',
    hasControls: true,
    supportsSequenceFile: true,
    write: (figure) => elementSnippet(figure, placeholderStyle(figure)),
  },
  {
    label: 'Markdown, MDX',
    description:
      'For Hugo, Jekyll, Astro, Docusaurus and their like, with raw HTML allowed. GitHub allows none: use Picture there.',
    hasControls: true,
    supportsSequenceFile: true,
    // MDX does not accept a string as a `style` attribute.
    write: (figure) => `<div>\n${elementSnippet(figure)}\n</div>`,
  },
  {
    label: 'WordPress, Ghost',
    description: 'Paste it into a Custom HTML block or an HTML card. It suits any site that strips scripts.',
    hasControls: true,
    supportsSequenceFile: false,
    write: iframeSnippet,
  },
  {
    label: 'Jupyter, Quarto',
    description: 'A Python cell. In a Quarto page with no Python, the HTML snippet works as it is.',
    hasControls: true,
    supportsSequenceFile: false,
    write: pythonSnippet,
  },
  {
    label: 'Picture',
    description:
      'For sites that allow neither script nor iframe: a picture that links here, in Markdown. Save it beside your post.',
    hasControls: false,
    supportsSequenceFile: true,
    needsPng: true,
    write: markdownImageSnippet,
  },
];

/** Whether the playground was opened from the disk, so that its URL is of no use to others. */
export function isLocalFile(): boolean {
  return location.protocol === 'file:';
}

function elementSnippet({ link, alt, controls, fileName }: SharedFigure, style = ''): string {
  const scriptUrl = isLocalFile() ? 'chaos-game.js' : new URL('chaos-game.js', location.href).href;
  // React runs a script in a page only if it is async.
  const script = `<script ${formatAttributes({ type: 'module', src: scriptUrl })} async></script>`;
  const attributes = formatAttributes({
    link: isLocalFile() ? link : shareUrl(link),
    src: encodeURIComponent(fileName ?? ''),
    controls: controls.join(' '),
    alt,
    style,
  });
  return `${script}\n<chaos-game ${attributes}></chaos-game>`;
}

/** Reserves the element's space, so that the page does not shift when the script arrives. */
function placeholderStyle({ controls }: SharedFigure): string {
  const pictureStyle = 'display:block;aspect-ratio:4/3';
  if (controls.length === 0) return pictureStyle;
  return `${pictureStyle};box-sizing:content-box;padding-bottom:${estimateControlsHeight(controls)}px`;
}

function iframeSnippet(figure: SharedFigure): string {
  const attributes = formatAttributes({
    src: iframeUrl(figure),
    height: `${iframeHeight(figure)}`,
    width: '100%',
    title: figure.alt,
    style: 'border:0',
  });
  return `<iframe ${attributes}></iframe>`;
}

function pythonSnippet(figure: SharedFigure): string {
  const quotedUrl = JSON.stringify(iframeUrl(figure));
  return `from IPython.display import IFrame\nIFrame(${quotedUrl}, width="100%", height=${iframeHeight(figure)})`;
}

function markdownImageSnippet({ link, alt }: SharedFigure): string {
  // A parenthesis could end the URL of a Markdown link early.
  const url = shareUrl(link).replaceAll('(', '%28').replaceAll(')', '%29');
  return `[![${alt}](${BASE_FILE_NAME}.png)](${url})`;
}

function iframeUrl({ link, controls }: SharedFigure): string {
  return playgroundUrl(readSettings(link, { bare: 'on', controls: controls.join() }).link);
}

function iframeHeight({ controls }: SharedFigure): number {
  return IFRAME_PICTURE_HEIGHT_PX + estimateControlsHeight(controls);
}

/** Leaves out the attributes whose values are empty. */
function formatAttributes(attributes: Record<string, string>): string {
  return Object.entries(attributes)
    .filter(([, value]) => value !== '')
    .map(([name, value]) => `${name}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`)
    .join(' ');
}
