// Pointing at a sequence's picture names the word that lands there, and says how often it occurs.
import { type Settings, WordCounter } from '#core';
import { html, setText, svg } from '../../dom/build.ts';
import { pathLayer, pathThrough } from '../../viewer/overlay.ts';
import { pointerPosition, type StagePoint } from '../../viewer/stage.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { arrival } from '../../worker/lent-files.ts';
import { Slicer } from '../../worker/slicer.ts';

/** From the middle of a word's copy to its corner. A smaller one could not be pointed at. */
const LEAST_PIXELS = 12;

interface Tally {
  of: string;
  words: WordCounter;
  isDone: boolean;
}

/** The longest words whose copies are large enough, at this zoom. */
function wordLength(
  { stage, projection }: Pick<Viewer, 'stage' | 'projection'>,
  { polygon, sequence, fields }: Settings,
): number {
  const [center, corner] = [sequence?.center, polygon?.vertices[0]].map(
    (point) => point && projection.gameToStage(point),
  );
  if (fields.kmer || !center || !corner) return 1;
  const { clientWidth, clientHeight } = stage;
  const pixels = Math.hypot((corner[0] - center[0]) * clientWidth, (corner[1] - center[1]) * clientHeight);
  return Math.max(Math.floor(Math.log(LEAST_PIXELS / pixels) / Math.log(Math.abs(1 - (polygon?.ratios[0] ?? 0)))), 1);
}

export function addPointing({
  model,
  signal,
  stage,
  shown,
  projection,
  updates,
}: Pick<Viewer, 'model' | 'signal' | 'stage' | 'shown' | 'projection' | 'updates'>): void {
  const [outline, word, count] = [svg('path', { class: 'jump' }), html('strong'), html('span')];
  const label = html('p', { class: 'note word', part: 'note' }, word, ' · ', count);
  const layer = html('div', { class: 'layer' }, pathLayer(outline), label);
  stage.append(layer);
  let spot: StagePoint | undefined;
  let tally: Tally | undefined;

  const drop = (): void => {
    tally?.words.free();
    tally = undefined;
  };
  const countAll = async (own: Tally): Promise<void> => {
    const slicer = new Slicer();
    while (tally === own && !own.words.advance()) {
      await arrival();
      await slicer.breathe();
    }
    own.isDone = true;
    show();
  };
  const tallyFor = (settings: Settings): Tally => {
    const length = wordLength({ stage, projection }, settings);
    const of = `${settings.game} ${settings.count} ${length}`;
    if (tally?.of === of) return tally;
    drop();
    const own = { of, words: new WordCounter(settings.link, length), isDone: false };
    tally = own;
    // A file that can no longer be read fails the picture too, which says so.
    queueMicrotask(() => void countAll(own).catch(() => {}));
    return own;
  };
  const show = (): void => {
    const { settings } = model;
    const { sequence, polygon, targetLabels } = settings;
    if (!sequence) drop();
    const isStill = !shown.settings.start && polygon?.morph === undefined;
    const point = spot && sequence?.letters && polygon && isStill ? projection.stageToGame(spot) : undefined;
    const found = point && tallyFor(settings).words.wordAt(...point);
    layer.hidden = !found;
    if (!found || !spot) return;
    const { count: times, outline: corners, targets } = found;
    outline.setAttribute('d', pathThrough(projection, [...corners, corners[0]]));
    setText(
      word,
      targets.map((target) => targetLabels[target]).join(targetLabels.some((mark) => mark.length > 1) ? ' ' : ''),
    );
    const often = times < 2 ? (times ? 'once' : 'never') : `${times.toLocaleString('en')} times`;
    setText(count, tally?.isDone ? often : 'counting…');
    // It leans toward the middle, and so stays on the stage.
    const translate = `${-spot[0] * 100}% ${spot[1] < 0.2 ? '32px' : 'calc(-100% - 28px)'}`;
    Object.assign(label.style, { left: `${spot[0] * 100}%`, top: `${spot[1] * 100}%`, translate });
  };

  for (const type of ['pointermove', 'pointerdown', 'pointerleave'] as const) {
    stage.addEventListener(type, (event) => {
      // A finger must leave before what is under it can be read.
      if (type !== 'pointerleave') spot = pointerPosition(stage, event);
      else if (event.pointerType !== 'touch') spot = undefined;
      show();
    });
  }
  updates.subscribe(show);
  signal.addEventListener('abort', () => {
    spot = undefined;
    drop();
  });
}
