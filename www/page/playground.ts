// Assembles the playground: creates its viewer, and fills the empty containers of index.html.
import { isBlank, type Settings } from '#core';
import { playButtons } from '../controls/playback.ts';
import { pointCounter } from '../controls/point-counter.ts';
import { zoomButtons } from '../controls/zoom.ts';
import { withLink } from '../dom/address.ts';
import { html } from '../dom/build.ts';
import { iconButton } from '../dom/icons.ts';
import { addMarkers } from '../step-mode/markers.ts';
import { addTrail } from '../step-mode/trail.ts';
import { Model } from '../viewer/model.ts';
import { viewWarning } from '../viewer/view-warning.ts';
import { createViewer, type Viewer } from '../viewer/viewer.ts';
import { actionButton } from './buttons/action-button.ts';
import { copyButton } from './buttons/copy-button.ts';
import { showExport } from './export/export-dialog.ts';
import { footerContents } from './footer/footer.ts';
import { syncAddressBar } from './history/address-bar.ts';
import { UndoStack, undoButtons } from './history/undo.ts';
import { shareUrl } from './history/urls.ts';
import { listenForDropAndPaste } from './import/drop-and-paste.ts';
import { showFilePicker } from './import/file-picker.ts';
import { openFile } from './import/open-file.ts';
import { listenForShortcuts, showHelp } from './keyboard/shortcuts.ts';
import { toggleFullScreen } from './layout/full-screen.ts';
import { notices } from './layout/notices.ts';
import { themeButton } from './layout/theme-button.ts';
import { addMapHandles } from './maps/map-handles.ts';
import { followReducedMotion, reducedMotionQuery } from './motion/reduced-motion.ts';
import { panelSections } from './panel/panel.ts';
import { projectorPanel } from './projector/projector.ts';
import { addWordTooltip } from './sequence/word-tooltip.ts';
import { showShare } from './share/share-dialog.ts';

/** An element that index.html must have. */
export function pageElement(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}

export function startPlayground(settings: Settings): void {
  // The playground lasts as long as its window, so this signal never aborts.
  const model = new Model(settings, new AbortController().signal);
  // first-paint.ts sets this class from a rough test of the URL, which can be wrong.
  document.documentElement.classList.remove('bare');

  const viewer = createViewer(model);
  const undoStack = new UndoStack(model);
  viewer.display.canvas.setAttribute('aria-label', 'The figure that this chaos game draws');
  addMarkers(viewer, { isEditable: true });
  addTrail(viewer);
  addMapHandles(viewer);
  addWordTooltip(viewer);

  syncAddressBar(model);
  carryLinkToArticle(model);
  followReducedMotion(viewer);
  listenForDropAndPaste(viewer);
  listenForShortcuts(viewer, undoStack);

  fillPanel(viewer, undoStack);
  fillMainArea(viewer);

  const hasNoLink = isBlank(location.search + location.hash);
  if (hasNoLink && !reducedMotionQuery.matches) playIntroduction(viewer);
}

function fillPanel(viewer: Viewer, undoStack: UndoStack): void {
  const { model } = viewer;
  const chooseFile = (): void => showFilePicker((file) => void openFile(viewer, file));

  pageElement('heading').append(
    ...undoButtons(model, undoStack),
    iconButton('help', 'Help and shortcuts', showHelp),
    themeButton(viewer),
  );
  pageElement('controls').prepend(...panelSections(viewer));
  pageElement('actions').append(
    copyButton('Copy link', () => shareUrl(model.settings.link)),
    actionButton('share', 'Share', () => showShare(viewer)),
    actionButton('download', 'Export', () => showExport(viewer)),
    iconButton('open', 'Open a table, a PNG or an .ifs file', chooseFile),
  );
}

function fillMainArea(viewer: Viewer): void {
  const messages = html('div', { class: 'messages' }, notices(viewer, pageElement('controls')), viewWarning(viewer));
  pageElement('figure').replaceChildren(viewer.stage, messages);
  pageElement('figure-footer').replaceChildren(...footerContents(viewer));

  const toolbar = pageElement('toolbar');
  toolbar.append(playButtons(viewer), pointCounter(viewer), zoomButtons(viewer));
  if (document.fullscreenEnabled) toolbar.append(iconButton('expand', 'Full screen', toggleFullScreen));
  toolbar.after(projectorPanel(viewer));
}

/** The article's way back then leads to the same figure. */
function carryLinkToArticle(model: Model): void {
  // standalone.html has no link to the article.
  const anchor = pageElement('article').querySelector('a');
  model.subscribe(() => anchor?.setAttribute('href', withLink(anchor.getAttribute('href') ?? '', model.settings.link)));
}

/** Plays the build-up animation, until it ends or the visitor clicks a control. */
function playIntroduction({ playback, signal }: Viewer): void {
  const endBuildUp = playback.startBuildUp();
  const onClick = ({ target }: MouseEvent): void => {
    const isOnControl = target instanceof Element && target.closest('button, input, select, summary, label');
    if (isOnControl) endBuildUp();
  };
  pageElement('panel').addEventListener('click', onClick, { signal });
}
