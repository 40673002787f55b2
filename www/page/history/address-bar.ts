// Keeps the address bar and the model in sync. Each gesture adds one entry to the browser's history,
// unless the rate limit merges several.
import { readSettings, type Settings } from '#core';
import type { Model } from '../../viewer/model.ts';
import { TokenBucket } from './token-bucket.ts';
import { playgroundUrl } from './urls.ts';

/** Safari throws after 100 history updates in 30 seconds. This allows at most 12 + 30. */
const RATE_LIMIT = { capacity: 12, msPerToken: 1000 };
/** A drag is written only when it pauses for this long, so that it does not use up the rate limit. */
const DRAG_DEBOUNCE_MS = 200;

export function readAddressBar(): Settings {
  return readSettings(location.search + location.hash);
}

export function syncAddressBar(model: Model): void {
  const { signal } = model;
  const rateLimiter = new TokenBucket(RATE_LIMIT);
  let writtenLink = model.settings.link;
  let needsNewEntry = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function write(): void {
    clearTimeout(timer);
    const { link } = model.settings;
    if (link === writtenLink) return;
    if (!rateLimiter.tryTake()) {
      writeAfter(rateLimiter.msUntilNextToken);
      return;
    }

    if (needsNewEntry) history.pushState(null, '', playgroundUrl(link));
    else history.replaceState(null, '', playgroundUrl(link));
    writtenLink = link;
    needsNewEntry = false;
  }

  function writeAfter(delayMs: number): void {
    clearTimeout(timer);
    timer = setTimeout(write, delayMs);
  }

  function onBackOrForward(): void {
    clearTimeout(timer);
    model.load(readAddressBar());
    writtenLink = model.settings.link;
  }

  model.subscribe((cause) => {
    const isUserEdit = cause !== undefined;
    if (!isUserEdit) return;
    if (model.isNewGesture) {
      needsNewEntry = true;
      write();
    } else {
      writeAfter(DRAG_DEBOUNCE_MS);
    }
  });
  addEventListener('popstate', onBackOrForward, { signal });
  signal.addEventListener('abort', () => clearTimeout(timer));
}
