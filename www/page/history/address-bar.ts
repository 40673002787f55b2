// Keeps the address bar and the model in sync. Each gesture adds one entry to the browser's history,
// unless the rate limit merges several.
//
// A dialog adds an entry too, so that Back closes it. Removing that entry with `history.back()`, which is asynchronous,
// could undo the next edit. So it stays: the next edit or dialog takes it over, and Back skips it.
import { readSettings, type Settings } from '#core';
import type { Model } from '../../viewer/model.ts';
import { closeAllDialogs, DIALOG_OPENED } from '../dialog/dialog.ts';
import { TokenBucket } from './token-bucket.ts';
import { playgroundUrl } from './urls.ts';

/** Safari throws after 100 history updates in 30 seconds. This allows at most 12 + 30. */
const RATE_LIMIT = { capacity: 12, msPerToken: 1000 };
/** A drag is written only when it pauses for this long, so that it does not use up the rate limit. */
const DRAG_DEBOUNCE_MS = 200;
/** The state of a dialog's entry. */
const DIALOG_STATE = 'dialog';

export function readAddressBar(): Settings {
  return readSettings(location.search + location.hash);
}

export function syncAddressBar(model: Model): void {
  const { signal } = model;
  const rateLimiter = new TokenBucket(RATE_LIMIT);
  let writtenLink = model.settings.link;
  /** The link of the last edit, which may not have been written yet. */
  let editedLink = writtenLink;
  let needsNewEntry = false;
  let isOnDialogEntry = history.state === DIALOG_STATE;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function write(): void {
    clearTimeout(timer);
    if (editedLink === writtenLink) return;
    if (!rateLimiter.tryTake()) {
      writeAfter(rateLimiter.msUntilNextToken);
      return;
    }

    if (needsNewEntry && !isOnDialogEntry) history.pushState(null, '', playgroundUrl(editedLink));
    else history.replaceState(null, '', playgroundUrl(editedLink));
    writtenLink = editedLink;
    needsNewEntry = false;
    isOnDialogEntry = false;
  }

  function addDialogEntry(): void {
    write();
    if (isOnDialogEntry || !rateLimiter.tryTake()) return;
    history.pushState(DIALOG_STATE, '');
    isOnDialogEntry = true;
  }

  function writeAfter(delayMs: number): void {
    clearTimeout(timer);
    timer = setTimeout(write, delayMs);
  }

  function onBackOrForward(): void {
    const wasDialogOpen = closeAllDialogs();
    const hasLeftDialogEntry = isOnDialogEntry && readAddressBar().link === writtenLink;
    isOnDialogEntry = history.state === DIALOG_STATE;
    if (hasLeftDialogEntry) {
      if (!wasDialogOpen) history.back();
      return;
    }

    clearTimeout(timer);
    model.load(readAddressBar());
    writtenLink = model.settings.link;
    editedLink = writtenLink;
  }

  model.subscribe((cause) => {
    const isUserEdit = cause !== undefined;
    if (!isUserEdit) return;
    // The end of the last gesture may still be waiting, and belongs in that gesture's entry.
    if (model.isNewGesture) write();
    editedLink = model.settings.link;
    if (model.isNewGesture) {
      needsNewEntry = true;
      write();
    } else {
      writeAfter(DRAG_DEBOUNCE_MS);
    }
  });
  addEventListener('popstate', onBackOrForward, { signal });
  document.addEventListener(DIALOG_OPENED, addDialogEntry, { signal });
  signal.addEventListener('abort', () => clearTimeout(timer));
}
