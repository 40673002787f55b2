// The snippets of the Share dialog: a figure as a URL, as HTML, or as code for each kind of site.
import { readSettings, type Size } from '#core';
import { estimateControlsHeight } from '../../element/controls-height.ts';
import { playgroundUrl, shareUrl } from '../history/urls.ts';
import { formatAttributes, formatStyle, type Style, type Syntax } from './markup.ts';

export interface SharedFigure {
  /** It names the controls too, because some build tools drop the value of a `controls` attribute. */
  link: string;
  alt: string;
  /** The names of the controls that readers get. */
  controls: string[];
  /** The name of the sequence file that must be published with the figure. */
  fileName: string | undefined;
  /** The name of the PNG that is published with the figure, if one is. */
  pictureName: string | undefined;
}

export interface SnippetFormat {
  label: string;
  description: string;
  /** What the snippet puts in a post. The dialog's options depend on it. */
  kind: 'url' | 'element' | 'iframe' | 'picture';
  /** Where the snippet looks for its picture and its sequence file, if that is not beside the post. */
  fileLocation?: string;
  write(figure: SharedFigure): string;
}

/** The size of the PNG. It has the element's default shape. */
export const PICTURE_SIZE: Size = { width: 1280, height: 960 };
/** Without `height: auto` the picture would keep its full height in a narrow column. */
const PICTURE_STYLE: Style = { display: 'block', width: '100%', height: 'auto', margin: '0' };
/** An iframe cannot size itself, so its snippet gives a height: this, and that of the controls. */
const IFRAME_PICTURE_HEIGHT_PX = 480;

export const SNIPPET_FORMATS: SnippetFormat[] = [
  {
    label: 'Link',
    description: 'Opens the figure here, with all its controls.',
    kind: 'url',
    write: ({ link }) => shareUrl(link),
  },
  {
    label: 'HTML, Markdown',
    description:
      'A live figure that follows your page’s light or dark theme, unless it has a palette of its own. Your site must allow raw HTML.',
    kind: 'element',
    write: (figure) => elementSnippet(figure, 'html'),
  },
  {
    label: 'MDX',
    description: 'The same live figure, for .mdx files and for Docusaurus, which reads every post as MDX.',
    kind: 'element',
    fileLocation: 'in public/ (Astro) or static/ (Docusaurus)',
    write: (figure) => elementSnippet(figure, 'mdx'),
  },
  {
    label: 'WordPress, Ghost',
    description:
      'An iframe, for a Custom HTML block or an HTML card. WordPress keeps it only if an Editor or Administrator saves the post. Otherwise use Picture.',
    kind: 'iframe',
    write: iframeSnippet,
  },
  {
    label: 'Jupyter, Quarto',
    description: 'A Python cell. In a Quarto page with no Python, the HTML snippet works as it is.',
    kind: 'iframe',
    write: pythonSnippet,
  },
  {
    label: 'Picture',
    description:
      'For GitHub and other sites that allow neither script nor iframe: a picture that links here, in Markdown.',
    kind: 'picture',
    write: markdownImageSnippet,
  },
];

/** Whether the playground was opened from the disk, so that its URL is of no use to others. */
export function isLocalFile(): boolean {
  return location.protocol === 'file:';
}

function elementSnippet(figure: SharedFigure, syntax: Syntax): string {
  const { link, alt, fileName, pictureName } = figure;
  const scriptUrl = isLocalFile() ? 'chaos-game.js' : new URL('chaos-game.js', location.href).href;
  // React runs a script in a page only if it is async.
  const script = `<script ${formatAttributes({ type: 'module', src: scriptUrl })} async></script>`;
  const attributes = formatAttributes({
    link: isLocalFile() ? link : shareUrl(link),
    src: fileName ? fileUrl(fileName, syntax) : '',
    // The element takes the text of a picture in it, so the author has one text to edit.
    alt: pictureName ? '' : alt,
  });
  const style = formatStyle(placeholderStyle(figure), syntax);
  const picture = pictureName ? `\n${imageTag(pictureName, alt, syntax)}\n` : '';
  // Markdown would put an unknown tag in a paragraph, but leaves the contents of a div alone.
  return `<div>\n${script}\n<chaos-game ${attributes} ${style}>${picture}</chaos-game>\n</div>`;
}

/** Reserves the element's space, so that the page does not shift when the script arrives. */
function placeholderStyle({ controls }: SharedFigure): Style {
  const pictureStyle = { display: 'block', 'aspect-ratio': '4/3' };
  if (controls.length === 0) return pictureStyle;
  return { ...pictureStyle, 'box-sizing': 'content-box', 'padding-bottom': `${estimateControlsHeight(controls)}px` };
}

function imageTag(pictureName: string, alt: string, syntax: Syntax): string {
  const { width, height } = PICTURE_SIZE;
  const src = fileUrl(pictureName, syntax);
  const attributes = formatAttributes({ src, width: `${width}`, height: `${height}`, alt });
  return `<img ${attributes} ${formatStyle(PICTURE_STYLE, syntax)} />`;
}

/**
 * MDX sites do not publish the files beside a post, but serve one folder at their root. Elsewhere, without `./`, a
 * bundler would take the name for that of a package.
 */
function fileUrl(name: string, syntax: Syntax): string {
  const folder = syntax === 'mdx' ? '/' : './';
  return folder + encodeURIComponent(name);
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

function markdownImageSnippet({ link, alt, pictureName }: SharedFigure): string {
  // A parenthesis could end the URL of a Markdown link early.
  const url = shareUrl(link).replaceAll('(', '%28').replaceAll(')', '%29');
  return `[![${alt}](${pictureName})](${url})`;
}

function iframeUrl({ link }: SharedFigure): string {
  return playgroundUrl(readSettings(link, { bare: 'on' }).link);
}

function iframeHeight({ controls }: SharedFigure): number {
  return IFRAME_PICTURE_HEIGHT_PX + estimateControlsHeight(controls);
}
