// The Export dialog.
import { backdrop, readSettings } from '#core';
import { button, html, setText } from '../../dom/build.ts';
import { messageOf } from '../../dom/format.ts';
import type { Size } from '../../picture/drawing.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { actionButton } from '../action/action.ts';
import { checkBox, tabs } from '../dialog/choices.ts';
import { type Dialog, showDialog } from '../dialog/dialog.ts';
import { extensionOf, FORMATS, type Format } from './formats.ts';
import { exportPreview } from './preview.ts';
import { save } from './save.ts';

/** The link of what is on the screen, for a file: that has no theme to follow, and is held at no step but by its count. */
function linkToExport(viewer: Pick<Viewer, 'model' | 'theme'>, isTransparent: boolean): string {
  const isDarkTheme = viewer.theme.isDark;
  const { link, fields, step, count } = viewer.model.settings;
  const { color } = viewer.theme.backdropOf(link);
  const hasOwnGround = fields.bg !== undefined && fields.bg !== 'transparent';
  const bg = hasOwnGround ? color + (isTransparent ? '00' : '') : isTransparent ? 'transparent' : '';
  const theme = isDarkTheme && !fields.palette && !fields.theme && !hasOwnGround ? { theme: 'dark' } : {};
  const held = step !== undefined && count !== undefined && step < count ? { count: '' } : {};
  return readSettings(link, { bg, ...theme, ...held }).link;
}

function content(viewer: Viewer, dialog: Dialog): HTMLElement[] {
  const formats = FORMATS.filter(({ appliesTo }) => appliesTo?.(viewer.model.settings) ?? true);
  let chosen = formats[0] as Format;
  let { isTransparent } = backdrop(viewer.model.settings.link, 'light');
  const link = (): string => linkToExport(viewer, isTransparent && !chosen.isOpaque);

  const side = (label: string): HTMLInputElement =>
    html('input', { type: 'number', min: 1, max: 16384, 'aria-label': label });
  const [width, height] = [side('Width'), side('Height')];
  const size = (): Size => ({ width: Number(width.value), height: Number(height.value) });
  const suggestSize = ({ longerSide = 2048 }: Format): void => {
    const shape = viewer.display.frame?.size ?? { width: 1, height: 1 };
    const scaled = (side: number): number =>
      2 * Math.ceil((side * longerSide) / Math.max(shape.width, shape.height) / 2);
    [width.valueAsNumber, height.valueAsNumber] = [scaled(shape.width), scaled(shape.height)];
  };

  const [about, preview] = [html('p', { class: 'aside' }), exportPreview(dialog.signal)];
  const update = (): void => {
    setText(about, `${chosen.about} ${chosen.warning?.(link()) ?? ''}`);
    clear.hidden = chosen.isOpaque === true;
    preview.show(link(), size());
  };
  const clear = checkBox('Transparent', isTransparent, (isOn) => {
    isTransparent = isOn;
    update();
  });
  const choices = tabs('Format', formats, (format) => {
    if (format.longerSide !== chosen.longerSide) suggestSize(format);
    chosen = format;
    update();
  });
  for (const input of [width, height]) input.addEventListener('input', update);
  suggestSize(chosen);
  update();

  const error = html('p', { class: 'error', role: 'alert' });
  const bar = html('progress', { 'aria-label': 'Export', hidden: true });
  let job = new AbortController();
  dialog.signal.addEventListener('abort', () => job.abort());
  const cancel = button({ class: 'action', hidden: true }, () => job.abort(), 'Cancel');
  const setBusy = (isBusy: boolean): void => {
    [bar.hidden, cancel.hidden, start.hidden] = [!isBusy, !isBusy, isBusy];
    (isBusy ? cancel : start).focus();
    // The export gets every core.
    viewer.playback.setActive(!isBusy);
  };
  const progress = (part?: number): void =>
    part === undefined ? bar.removeAttribute('value') : bar.setAttribute('value', `${part}`);
  const run = async (): Promise<void> => {
    job = new AbortController();
    setText(error, '');
    progress(0);
    setBusy(true);
    try {
      const file = await chosen.make(link(), size(), { signal: job.signal, progress });
      save(file, extensionOf(file));
    } catch (cause) {
      if (!job.signal.aborted) setText(error, messageOf(cause));
    }
    setBusy(false);
  };
  const start = actionButton('download', 'Download', () => void run());
  start.classList.add('primary');

  const measures = html('div', { class: 'inputs' }, width, '×', height, 'pixels', clear);
  return [choices, preview.element, about, measures, error, html('div', { class: 'inputs' }, start, bar, cancel)];
}

export function showExport(viewer: Viewer): void {
  viewer.navigation.commitCamera();
  showDialog('Export', (dialog) => content(viewer, dialog), 'narrow export');
}
