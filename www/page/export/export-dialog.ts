// The Export dialog: a choice of format, size and transparency, with a preview.
import { backdrop } from '#core';
import { html, setText } from '../../dom/build.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { type Dialog, showDialog } from '../dialog/dialog.ts';
import { checkbox, radioGroup } from '../dialog/inputs.ts';
import { downloadControls } from './download-controls.ts';
import { exportLink } from './export-link.ts';
import { EXPORT_FORMATS, type ExportFormat } from './formats.ts';
import { ExportPreview } from './preview.ts';
import { SizeInputs } from './size-inputs.ts';

export function showExport(viewer: Viewer): void {
  // A spin in progress is not in the link until it is committed.
  viewer.navigation.commitCamera();
  showDialog({ title: 'Export', className: 'narrow export' }, (dialog) => exportContent(viewer, dialog));
}

function exportContent(viewer: Viewer, dialog: Dialog): HTMLElement[] {
  const { model, display } = viewer;
  const formats = EXPORT_FORMATS.filter(({ appliesTo }) => appliesTo?.(model.settings) ?? true);
  let format = formats[0] as ExportFormat;
  let wantsTransparency = backdrop(model.settings.link, 'light').isTransparent;

  const preview = new ExportPreview(dialog.signal);
  const description = html('p', { class: 'aside' });
  const sizeInputs = new SizeInputs(update);
  const transparency = checkbox({
    label: 'Transparent',
    isChecked: wantsTransparency,
    onChange(isChecked) {
      wantsTransparency = isChecked;
      update();
    },
  });
  const formatPicker = radioGroup('Format', formats, (selected) => {
    // A size that the user typed is kept between formats of the same kind.
    if (selected.defaultSide !== format.defaultSide) suggestSize(selected);
    format = selected;
    update();
  });

  function currentLink(): string {
    return exportLink(viewer, { isTransparent: wantsTransparency && !format.isOpaque });
  }

  function suggestSize({ defaultSide }: ExportFormat): void {
    sizeInputs.suggest(display.frame?.size ?? { width: 1, height: 1 }, defaultSide);
  }

  function update(): void {
    const link = currentLink();
    setText(description, `${format.description} ${format.details?.(link) ?? ''}`);
    transparency.hidden = format.isOpaque === true;
    preview.show(link, sizeInputs.size);
  }

  suggestSize(format);
  update();
  return [
    formatPicker,
    preview.element,
    description,
    html('div', { class: 'inputs' }, sizeInputs.width, '×', sizeInputs.height, 'pixels', transparency),
    ...downloadControls(viewer, dialog, (task) => format.createFile(currentLink(), sizeInputs.size, task)),
  ];
}
