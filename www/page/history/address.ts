// Keeps the address bar and the model in step.
import { readSettings, type Settings } from '#core';
import { withLink } from '../../dom/address.ts';
import type { Model } from '../../viewer/model.ts';

/** Safari throws after 100 history updates in 30 seconds. This allows at most 12 + 30. */
const BURST = 12;
const REFILL_MS = 1000;
const DRAG_UPDATE_MS = 200;

export function readAddress(): Settings {
  return readSettings(location.search + location.hash);
}

export function addressOf(link: string): string {
  return withLink(location.href, link);
}

/** An address with no link opens on the building-up, so the plain triangle is named. */
export function addressToShare(link: string): string {
  return addressOf(link || 'n=3');
}

export function followAddress(model: Model): void {
  let allowance = BURST;
  let refilledAt = performance.now();
  let written = model.settings.link;
  let startsEntry = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const write = (): void => {
    clearTimeout(timer);
    timer = undefined;
    const { link } = model.settings;
    if (link === written) return;
    const now = performance.now();
    allowance = Math.min(BURST, allowance + (now - refilledAt) / REFILL_MS);
    refilledAt = now;
    if (allowance < 1) {
      timer = setTimeout(write, (1 - allowance) * REFILL_MS);
      return;
    }
    allowance--;
    history[startsEntry ? 'pushState' : 'replaceState'](null, '', addressOf(link));
    written = link;
    startsEntry = false;
  };

  model.subscribe((cause) => {
    if (cause === undefined) return;
    const { isNewGesture } = model;
    startsEntry ||= isNewGesture;
    if (isNewGesture) {
      write();
    } else {
      // A drag is written once it rests, which leaves the allowance for what comes after.
      clearTimeout(timer);
      timer = setTimeout(write, DRAG_UPDATE_MS);
    }
  });

  addEventListener('popstate', () => {
    clearTimeout(timer);
    model.load(readAddress());
    written = model.settings.link;
  });
}
