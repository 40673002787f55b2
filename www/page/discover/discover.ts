// The gallery, the atlas, and Surprise me.
import { catalog, freshSeed, type KeyValues, readSettings, trySurprise } from '#core';
import { button, html } from '../../dom/build.ts';
import type { Model } from '../../viewer/model.ts';
import { Slicer } from '../../worker/slicer.ts';
import { type Dialog, showDialog } from '../dialog/dialog.ts';
import type { LookContext } from './look.ts';
import { type Listing, thumbnails } from './thumbnails.ts';

const PER_PAGE = 24;
/** A larger ring has too many bans to page through, and gets a random sample. */
const MOST_PAGED = 10;
const SAMPLED = 10 * PER_PAGE;
const RATIOS = [
  30, 35, 40, 45, 50, 53, 56, 59, 62, 65, 68, 72, 76, 82, 120, 127, 133, 138, 144, 150, 155, 160, 165, 175,
];

export function showGallery(viewer: LookContext): void {
  const choices = catalog().presets.map(({ name, title, about }) => ({ title, about, link: `preset=${name}` }));
  showDialog('Gallery', (dialog) => [thumbnails(viewer, dialog, listing(choices, choices.length))], 'wide');
}

function listing(choices: ReturnType<Listing['at']>[], perPage = PER_PAGE): Listing {
  return { length: choices.length, perPage, at: (index) => choices[index] ?? { title: '', link: undefined } };
}

/** Every set of offsets but the full one, the smallest first. */
function bansOf(ring: number): number[][] {
  const offsets = Array.from({ length: ring }, (_, offset) => (offset > ring / 2 ? offset - ring : offset));
  const sets =
    ring > MOST_PAGED
      ? Array.from({ length: SAMPLED }, (_, index) =>
          offsets.filter(() => Math.random() < 0.3 + (0.6 * index) / SAMPLED),
        )
      : Array.from({ length: 2 ** ring - 1 }, (_, bits) => offsets.filter((_, offset) => (bits >> offset) & 1));
  return sets.sort((a, b) => a.length - b.length);
}

/** No ban has a hold on a sequence. */
function hasOwnAtlas({ settings }: Model): boolean {
  return settings.polygon !== undefined && !settings.sequence;
}

function atlas(viewer: LookContext, dialog: Dialog): HTMLElement[] {
  const { game, polygon, space } = hasOwnAtlas(viewer.model) ? viewer.model.settings : readSettings('n=5');
  const ring = polygon?.ringSize ?? 3;
  const variant = (title: string, changes: KeyValues) => ({ title, link: readSettings(game, changes).link });
  const bans = () =>
    bansOf(ring).map((ban) => variant(ban.length ? `ban ${ban.join(', ')}` : 'no ban', { ban: ban.join(), when: '' }));
  const rules = () =>
    catalog().rules.flatMap(({ name, label, suitsSolid }) => (suitsSolid ? variant(label, { rule: name }) : []));
  const pages = {
    ...(space?.solid ? { 'Every rule': rules } : { [ring > MOST_PAGED ? 'A sample of bans' : 'Every ban']: bans }),
    'A range of ratios': () => RATIOS.map((percent) => variant(`ratio ${percent / 100}`, { r: `${percent}%` })),
  };
  const holder = html('div');
  const tabs = Object.entries(pages).map(([label, choices]) => {
    const open = (): void => {
      for (const other of tabs) other.setAttribute('aria-pressed', String(other === tab));
      holder.replaceChildren(thumbnails(viewer, dialog, listing(choices())));
    };
    const tab: HTMLButtonElement = button({ class: 'chip' }, open, label);
    return tab;
  });
  tabs[0]?.click();
  const key = space?.solid
    ? 'On a solid, two corners are neighbors if they share an edge.'
    : 'A ban forbids steps round the polygon from the last choice: 0 is the same corner, and 1 the next.';
  return [html('div', { class: 'inputs' }, ...tabs), html('p', { class: 'aside' }, key), holder];
}

export function showAtlas(viewer: LookContext): void {
  const own = viewer.model.settings.space?.solid ? 'this solid' : 'this polygon';
  showDialog(`Atlas of ${hasOwnAtlas(viewer.model) ? own : 'the pentagon'}`, (dialog) => atlas(viewer, dialog), 'wide');
}

export async function surprise(model: Model): Promise<void> {
  const slicer = new Slicer();
  const staysInSpace = model.settings.space !== undefined && Math.random() < 1 / 2;
  let link: string | undefined;
  while (link === undefined || (staysInSpace && !readSettings(link).space)) {
    await slicer.breathe();
    link = trySurprise(freshSeed());
  }
  model.swapGame(link, 'choice');
}
