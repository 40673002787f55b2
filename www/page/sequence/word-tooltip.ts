// On the picture of a sequence, outlines the word (k-mer) under the pointer, and says how often it occurs.
import type { Word } from '#core';
import { html, setText, svg } from '../../dom/build.ts';
import { pathLayer, pathThrough } from '../../viewer/overlay.ts';
import { pointerPosition, type StagePoint } from '../../viewer/stage.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { WordCounts } from './word-counts.ts';

/** From the center of a word's outline to its vertices. A smaller outline would be hard to point at. */
const MIN_OUTLINE_RADIUS_PX = 12;
/** In this top fraction of the stage, the tooltip goes below the pointer. Elsewhere it goes above. */
const TOP_MARGIN = 0.2;

export function addWordTooltip(viewer: Viewer): void {
  const { model, stage, projection, updates, signal } = viewer;
  const outline = svg('path', { class: 'jump' });
  const wordText = html('strong');
  const countText = html('span');
  const tooltip = html('p', { class: 'note word', part: 'note' }, wordText, ' · ', countText);
  const layer = html('div', { class: 'layer' }, pathLayer(outline), tooltip);
  stage.append(layer);

  const lookup = new WordLookup(viewer, update);
  let pointer: StagePoint | undefined;

  function update(): void {
    if (!model.settings.sequence) lookup.clear();
    const word = pointer && lookup.wordAt(pointer);
    layer.hidden = !word;
    if (!word || !pointer) return;

    outline.setAttribute('d', pathThrough(projection, [...word.outline, word.outline[0]]));
    setText(wordText, spell(word, model.settings.targetLabels));
    setText(countText, lookup.isComplete ? describeCount(word) : 'counting…');
    placeTooltip(tooltip, pointer);
  }

  function onPointerMove(event: PointerEvent): void {
    pointer = pointerPosition(stage, event);
    update();
  }

  function onPointerLeave({ pointerType }: PointerEvent): void {
    // A finger covers the word until it is lifted, so the tooltip stays after a touch.
    if (pointerType !== 'touch') pointer = undefined;
    update();
  }

  stage.addEventListener('pointerdown', onPointerMove, { signal });
  stage.addEventListener('pointermove', onPointerMove, { signal });
  stage.addEventListener('pointerleave', onPointerLeave, { signal });
  updates.subscribe(update);
  signal.addEventListener('abort', () => lookup.clear());
}

/** Finds words on the stage. It caches the counts, and counts again when the game or the word length changes. */
class WordLookup {
  readonly #viewer: Viewer;
  readonly #onCounted: () => void;
  #cached: { key: string; counts: WordCounts } | undefined;

  constructor(viewer: Viewer, onCounted: () => void) {
    this.#viewer = viewer;
    this.#onCounted = onCounted;
  }

  get isComplete(): boolean {
    return this.#cached?.counts.isComplete ?? false;
  }

  wordAt(position: StagePoint): Word | undefined {
    const { model, shown, projection } = this.#viewer;
    const { sequence, polygon } = model.settings;
    if (!sequence?.letters || !polygon) return undefined;
    const isAnimated = shown.settings.start !== undefined || polygon.morph !== undefined;
    if (isAnimated) return undefined;

    const point = projection.stageToGame(position);
    return point && this.#currentCounts().wordAt(point);
  }

  clear(): void {
    this.#cached?.counts.close();
    this.#cached = undefined;
  }

  #currentCounts(): WordCounts {
    const { link, game, count } = this.#viewer.model.settings;
    const wordLength = longestVisibleWordLength(this.#viewer);
    const key = `${game} ${count} ${wordLength}`;
    if (this.#cached?.key !== key) {
      this.clear();
      this.#cached = { key, counts: new WordCounts(link, wordLength, this.#onCounted) };
    }
    return this.#cached.counts;
  }
}

/** The length of the longest words whose outlines are large enough at this zoom. */
function longestVisibleWordLength({ model, stage, projection }: Viewer): number {
  const { polygon, sequence, fields } = model.settings;
  const firstVertex = polygon?.vertices[0];
  const center = sequence && projection.gameToStage(sequence.center);
  const vertex = firstVertex && projection.gameToStage(firstVertex);
  // If the link has a `kmer`, the core uses that length and ignores this one.
  if (fields.kmer || !center || !vertex) return 1;

  const dx = (vertex[0] - center[0]) * stage.clientWidth;
  const dy = (vertex[1] - center[1]) * stage.clientHeight;
  const polygonRadiusPx = Math.hypot(dx, dy);
  const scalePerLetter = Math.abs(1 - (polygon.ratios[0] ?? 0));
  const length = Math.log(MIN_OUTLINE_RADIUS_PX / polygonRadiusPx) / Math.log(scalePerLetter);
  return Math.max(Math.floor(length), 1);
}

function spell({ targets }: Word, symbols: string[]): string {
  const separator = symbols.some((symbol) => symbol.length > 1) ? ' ' : '';
  return targets.map((target) => symbols[target]).join(separator);
}

function describeCount({ count }: Word): string {
  if (count === 0) return 'never';
  if (count === 1) return 'once';
  return `${count.toLocaleString('en')} times`;
}

function placeTooltip({ style }: HTMLElement, [x, y]: StagePoint): void {
  style.left = `${x * 100}%`;
  style.top = `${y * 100}%`;
  // Shifting it left by the fraction x of its own width keeps it on the stage at both edges.
  const shiftX = `${-x * 100}%`;
  const shiftY = y < TOP_MARGIN ? '32px' : 'calc(-100% - 28px)';
  style.translate = `${shiftX} ${shiftY}`;
}
