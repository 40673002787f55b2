// The Gallery dialog: a thumbnail of every preset, in sections, with a search.
import { catalog, readSettings, type Settings } from '#core';
import { button, html } from '../../dom/build.ts';
import { withoutAccents } from '../../dom/format.ts';
import { LatestTask } from '../../dom/latest-task.ts';
import { hasMotion } from '../../player/motion.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { type Dialog, showDialog } from '../dialog/dialog.ts';
import { checkbox } from '../dialog/inputs.ts';
import { FAMILIES } from '../panel/game-choosers.ts';
import { GALLERY_SECTIONS, type GalleryEntry, MOVING_EXAMPLES, MOVING_SECTION } from './gallery-sections.ts';
import { colorsOf, hasOwnColors, openWithColors } from './suggested-colors.ts';
import { type Card, drawThumbnails, type Thumbnail, thumbnailCard } from './thumbnail-card.ts';

/** A card whose link has colors of its own. */
type GalleryCard = Card & { link: string };

type GalleryThumbnail = Thumbnail & { keywords: string[] };

interface Section {
  element: HTMLElement;
  thumbnails: (Thumbnail & { searchText: string })[];
}

export function showGallery(viewer: Viewer): void {
  showDialog({ title: 'Gallery', className: 'wide gallery' }, (dialog) => galleryContent(viewer, dialog));
}

function galleryContent(viewer: Viewer, dialog: Dialog): HTMLElement[] {
  const drawing = new LatestTask(dialog.signal);
  const search = html('input', { type: 'search', placeholder: 'Search', 'aria-label': 'Search the gallery' });
  const noMatch = html('p', { class: 'aside', role: 'status' });
  const list = html('div', { class: 'gallery-list' });
  let sections: Section[] = [];

  function build(keepsColors: boolean): void {
    sections = GALLERY_SECTIONS.map(({ title, entries }) => {
      const cards = [...(title === MOVING_SECTION ? MOVING_EXAMPLES : []), ...presetCards(entries)];
      return createSection(title, cards, (card) => galleryThumbnail(viewer, dialog, card, keepsColors));
    });
    list.replaceChildren(noMatch, ...sections.map(({ element }) => element));
    filter();
    const thumbnails = sections.flatMap((section) => section.thumbnails);
    void drawThumbnails(thumbnails, drawing.start());
  }

  function filter(): void {
    const words = simplify(search.value).split(/\s+/);
    for (const { element, thumbnails } of sections) {
      for (const each of thumbnails) each.element.hidden = !words.every((word) => each.searchText.includes(word));
      element.hidden = thumbnails.every((each) => each.element.hidden);
    }
    const hasMatch = sections.some(({ element }) => !element.hidden);
    noMatch.textContent = hasMatch ? '' : `Nothing matches “${search.value.trim()}”.`;
    list.scrollTop = 0;
  }

  function scrollTo(index: number): void {
    search.value = '';
    filter();
    sections[index]?.element.scrollIntoView();
  }

  const keepsColors = hasOwnColors(viewer.model);
  const colorsOption = keepsColors && checkbox({ label: 'Keep my colors', isChecked: true, onChange: build });
  const links = GALLERY_SECTIONS.map(({ title }, index) => button({ class: 'chip' }, () => scrollTo(index), title));
  search.addEventListener('input', filter);
  // Drawing needs the list to be in the document.
  queueMicrotask(() => build(keepsColors));

  return [
    html('div', { class: 'inputs' }, search, colorsOption),
    html('nav', { class: 'gallery-links', 'aria-label': 'Sections' }, ...links),
    list,
  ];
}

function presetCards(entries: GalleryEntry[]): GalleryCard[] {
  const { presets } = catalog();
  return entries.flatMap(([name, palette, isColoredByVertex]) => {
    const link = `preset=${name}&palette=${palette}${isColoredByVertex ? '&color=vertex' : ''}`;
    const preset = presets.find((each) => each.name === name);
    return preset ? { title: preset.title, description: preset.about, link } : [];
  });
}

function createSection(title: string, cards: GalleryCard[], create: (card: GalleryCard) => GalleryThumbnail): Section {
  const thumbnails = cards.map((card) => {
    const thumbnail = create(card);
    const words = [title, thumbnail.element.textContent, ...thumbnail.keywords];
    return { ...thumbnail, searchText: simplify(words.join(' ')) };
  });
  const grid = html('div', { class: 'cards' }, ...thumbnails.map(({ element }) => element));
  return { thumbnails, element: html('section', {}, html('h3', {}, title), grid) };
}

/** Words that find a figure although its card lacks them, such as “3D” for a solid among the showpieces. */
function keywordsOf(settings: Settings): string[] {
  const keywords = [settings.preset ?? '', FAMILIES[settings.family].label];
  if (hasMotion(settings)) keywords.push('animated', 'animation', 'moving');
  if (settings.dive) keywords.push('zoom');
  return keywords;
}

function galleryThumbnail(viewer: Viewer, dialog: Dialog, card: GalleryCard, keepsColors: boolean): GalleryThumbnail {
  const { model } = viewer;
  const settings = readSettings(card.link);
  const colors = colorsOf(keepsColors ? model.settings : settings);
  const open = (): void => {
    dialog.close();
    if (keepsColors) model.swapGame(readSettings(card.link, colors).link, 'choice');
    else openWithColors(model, card.link);
  };
  return { ...thumbnailCard(viewer, { ...card, colors }, open), keywords: keywordsOf(settings) };
}

/** In lower case and without accents, so that “sierpinski” finds “Sierpiński”. */
function simplify(text: string): string {
  return withoutAccents(text).toLowerCase().trim();
}
