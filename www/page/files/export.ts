// The Export dialog.
import { asIfs, backdrop, pointsFile, readSettings, type Settings, writeIfs } from '#core';
import { button, html, setText, uniqueId } from '../../dom/build.ts';
import { messageOf } from '../../dom/format.ts';
import type { Size } from '../../picture/drawing.ts';
import { makePng, type Task } from '../../picture/poster.ts';
import { hasMorph } from '../../player/morph.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { actionButton } from '../action/action.ts';
import { type Dialog, showDialog } from '../dialog/dialog.ts';
import { LONGEST_GIF_SIDE, makeGif } from './animation.ts';

export const FILE_NAME = 'chaos-game';

interface Format {
  extension: string;
  label: string;
  about: string;
  /** In pixels, to start with. */
  longerSide?: number;
  appliesTo?(settings: Settings): boolean;
  make(link: string, size: Size, task: Task): Promise<Blob> | Blob;
}

const POINT_LIMIT = 'as many as the count, which may be up to 1 million, or else 100,000.';

const FORMATS: Format[] = [
  {
    extension: 'png',
    label: 'PNG',
    about: 'Played afresh at this size. It carries its link: drop it on this page to get the figure back.',
    make: makePng,
  },
  {
    extension: 'svg',
    label: 'SVG',
    about: `A dot for each point: ${POINT_LIMIT}`,
    make: (link, { width, height }) => new Blob([pointsFile(link, true, width, height)], { type: 'image/svg+xml' }),
  },
  {
    extension: 'csv',
    label: 'CSV',
    about: `The x and y of each point: ${POINT_LIMIT}`,
    make: (link, { width, height }) => new Blob([pointsFile(link, false, width, height)], { type: 'text/csv' }),
  },
  {
    extension: 'gif',
    label: 'GIF',
    about: `The morph as a loop, played frame by frame, up to ${LONGEST_GIF_SIDE} pixels a side.`,
    appliesTo: hasMorph,
    longerSide: 480,
    make: makeGif,
  },
  {
    extension: 'ifs',
    label: 'IFS',
    about: 'The maps and their odds, for Fractint and its like.',
    appliesTo: ({ link }) => asIfs(link) !== undefined,
    make: (link) => new Blob([writeIfs(link)], { type: 'text/plain' }),
  },
];

function save(blob: Blob, name: string): void {
  const url = URL.createObjectURL(blob);
  html('a', { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** A file has no theme to follow, so it names the palette that is on the screen. */
function linkToExport(viewer: Viewer, isTransparent: boolean): string {
  const { link, fields } = viewer.model.settings;
  const background = isTransparent ? 'transparent' : fields.bg === 'transparent' ? '' : (fields.bg ?? '');
  const pinsPalette = viewer.isDarkTheme || (isTransparent && fields.bg);
  const palette = pinsPalette ? ['palette', backdrop(link, viewer.isDarkTheme).palette] : [];
  return readSettings(link, ['bg', background, ...palette]).link;
}

function content(viewer: Viewer, dialog: Dialog): HTMLElement[] {
  const formats = FORMATS.filter(({ appliesTo }) => appliesTo?.(viewer.model.settings) ?? true);
  const [group, about] = [uniqueId(), html('p', { class: 'aside' })];
  let chosen = formats[0] as Format;
  const choices = formats.map((format) => {
    const input = html('input', { type: 'radio', name: group, checked: format === chosen });
    input.addEventListener('change', () => {
      if (format.longerSide !== chosen.longerSide) suggestSize(format);
      chosen = format;
      setText(about, format.about);
    });
    return html('label', { class: 'toggle' }, input, html('span', {}, format.label));
  });
  setText(about, chosen.about);

  const shape = viewer.frame?.size ?? { width: 1, height: 1 };
  const side = (label: string): HTMLInputElement =>
    html('input', { type: 'number', min: 1, max: 16384, 'aria-label': label });
  const [width, height] = [side('Width'), side('Height')];
  const suggestSize = ({ longerSide = 2048 }: Format): void => {
    const scale = longerSide / Math.max(shape.width, shape.height);
    [width.valueAsNumber, height.valueAsNumber] = [Math.round(shape.width * scale), Math.round(shape.height * scale)];
  };
  suggestSize(chosen);
  const clear = html('input', { type: 'checkbox', checked: viewer.model.settings.fields.bg === 'transparent' });

  const error = html('p', { class: 'error', role: 'alert' });
  const bar = html('progress', { 'aria-label': 'Export', hidden: true });
  let job = new AbortController();
  dialog.signal.addEventListener('abort', () => job.abort());
  const cancel = button({ class: 'action', hidden: true }, () => job.abort(), 'Cancel');
  const setBusy = (isBusy: boolean): void => {
    [bar.hidden, cancel.hidden, start.hidden] = [!isBusy, !isBusy, isBusy];
    (isBusy ? cancel : start).focus();
    // The export gets every core.
    viewer.setInView(!isBusy);
  };
  const run = async (): Promise<void> => {
    job = new AbortController();
    const { extension, make } = chosen;
    const task = {
      signal: job.signal,
      progress: (part?: number) =>
        part === undefined ? bar.removeAttribute('value') : bar.setAttribute('value', `${part}`),
    };
    setText(error, '');
    task.progress(0);
    setBusy(true);
    try {
      const size = { width: Number(width.value), height: Number(height.value) };
      save(await make(linkToExport(viewer, clear.checked), size, task), `${FILE_NAME}.${extension}`);
    } catch (cause) {
      if (!job.signal.aborted) setText(error, messageOf(cause));
    }
    setBusy(false);
  };
  const start = actionButton('download', 'Download', () => void run());
  start.classList.add('primary');

  return [
    html('div', { class: 'segments', role: 'group', 'aria-label': 'Format' }, ...choices),
    about,
    html(
      'div',
      { class: 'inputs' },
      width,
      '×',
      height,
      'pixels',
      html('label', { class: 'toggle' }, clear, html('span', {}, 'Transparent')),
    ),
    error,
    html('div', { class: 'inputs' }, start, bar, cancel),
  ];
}

export function showExport(viewer: Viewer): void {
  showDialog('Export', (dialog) => content(viewer, dialog), 'narrow');
}
