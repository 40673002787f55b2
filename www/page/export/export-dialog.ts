// The Export dialog. It asks what to make, then in which format, and then for that format's options.
import { backdrop } from '#core';
import { html, setText } from '../../dom/build.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { type Dialog, showDialog } from '../dialog/dialog.ts';
import { checkbox, radioGroup } from '../dialog/inputs.ts';
import { ClipInputs } from './clip-inputs.ts';
import { downloadControls } from './download-controls.ts';
import { exportLink } from './export-link.ts';
import { CLIP, type ExportFormat, type ExportRequest, PRODUCTS, type Product } from './formats.ts';
import { ExportPreview } from './preview.ts';
import { SizeInputs } from './size-inputs.ts';

export function showExport(viewer: Viewer): void {
  // A spin in progress is not in the link until it is committed.
  viewer.navigation.commitCamera();
  showDialog({ title: 'Export', className: 'narrow export' }, (dialog) => exportContent(viewer, dialog));
}

function exportContent(viewer: Viewer, dialog: Dialog): HTMLElement[] {
  const { model, display } = viewer;
  const preview = new ExportPreview(dialog.signal);
  const description = html('p', { class: 'aside description' });
  const formatSlot = html('div');
  const clipInputs = new ClipInputs(model.settings, update);
  const sizeInputs = new SizeInputs(display.measure() ?? { width: 1, height: 1 }, update);

  let format: ExportFormat;
  let wantsTransparency = backdrop(model.settings.link, 'light').isTransparent;
  const transparency = checkbox({
    label: 'Transparent',
    isChecked: wantsTransparency,
    onChange(isChecked) {
      wantsTransparency = isChecked;
      update();
    },
  });

  function selectProduct(product: Product): void {
    const formats = product.formats.filter(({ appliesTo }) => appliesTo?.(model.settings) ?? true);
    formatSlot.replaceChildren(radioGroup('Format', formats, selectFormat));
    clipInputs.element.hidden = product !== CLIP;
    selectFormat(formats[0] as ExportFormat);
  }

  function selectFormat(selected: ExportFormat): void {
    format = selected;
    transparency.hidden = !format.canBeTransparent;
    sizeInputs.element.hidden = !format.sides;
    if (format.sides) sizeInputs.setSides(format.sides);
    update();
  }

  function currentRequest(): ExportRequest {
    const link = exportLink(viewer, { isTransparent: wantsTransparency && format.canBeTransparent === true });
    return { link, size: sizeInputs.size, clip: clipInputs.clip, seconds: clipInputs.seconds };
  }

  function update(): void {
    const request = currentRequest();
    const clipDescription = clipInputs.element.hidden ? undefined : request.clip.description;
    const sentences = [clipDescription, format.description, format.details?.(request.link)];
    setText(description, sentences.filter(Boolean).join(' '));
    preview.show(format, request);
  }

  const firstProduct = clipInputs.clip.isOnScreen ? CLIP : PRODUCTS[0];
  selectProduct(firstProduct);
  return [
    radioGroup('What to make', PRODUCTS, selectProduct, firstProduct),
    html('div', { class: 'inputs formats' }, formatSlot, transparency),
    preview.element,
    description,
    clipInputs.element,
    sizeInputs.element,
    ...downloadControls(viewer, dialog, (operation) => format.createFile(currentRequest(), operation)),
  ];
}
