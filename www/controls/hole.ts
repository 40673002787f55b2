// The control for holes, the discs in which no jump may land. Its slider resizes the hole that was touched last.
import type { Hole, Point } from '#core';
import { button } from '../dom/build.ts';
import { roundToDigits } from '../dom/format.ts';
import type { Changes, Model } from '../viewer/model.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { addHoleHandles, HOLE_DIGITS, pointOnRim } from './hole-handles.ts';
import { slider } from './inputs.ts';
import { followSection, row } from './row.ts';

const MAX_HOLES = 16;
/** An index that is beyond every hole, and so selects the last. */
const LAST_HOLE = MAX_HOLES;
/** These two are fractions of the fitted view's half side, as the slider's value is. */
const NEW_HOLE_RADIUS = 0.12;
const NEW_HOLE_DISTANCE = 0.5;
/** In full turns. Each new hole is this much further round, which spreads them evenly. */
const GOLDEN_ANGLE = 0.382;

function setHoles(holes: Hole[]): Changes {
  return { hole: holes.map(({ center, radius }) => [...center, radius]).join(';') };
}

export function holeControl(model: Model, viewer: Viewer): HTMLElement {
  let lastTouched = LAST_HOLE;
  const holes = (): Hole[] => model.settings.holes;
  const selectedHole = (): number => Math.max(Math.min(lastTouched, holes().length - 1), 0);
  const scale = (): number => viewer.projection.fittedHalfSide;
  const center = (): Point => {
    const isRegularPolygon = model.settings.polygon && !model.settings.fields.points;
    return isRegularPolygon ? [0, 0] : viewer.projection.figureCenter;
  };

  /** A size of zero removes the hole. */
  const resize = (size: number): Changes => {
    const radius = roundToDigits(size * scale(), HOLE_DIGITS);
    const disc = { center: holes()[selectedHole()]?.center ?? center(), radius };
    const replacement = size === 0 ? [] : [disc];

    // Once a drag has removed a hole, the rest of that drag makes a new one, and leaves the others alone.
    const wasRemoved = lastTouched === holes().length && lastTouched > 0;
    if (wasRemoved) return setHoles([...holes(), ...replacement]);

    if (size === 0) lastTouched = holes().length - 1;
    return setHoles(holes().toSpliced(selectedHole(), 1, ...replacement));
  };
  const input = slider(model, {
    label: 'Hole slider',
    range: { min: 0, max: 0.8, step: 0.005 },
    read: () => (holes()[selectedHole()]?.radius ?? 0) / scale(),
    write: resize,
  });

  const addHole = (): void => {
    const count = holes().length;
    const circle = { center: center(), radius: NEW_HOLE_DISTANCE * scale() };
    const [x, y] = count === 0 ? center() : pointOnRim(circle, GOLDEN_ANGLE * count);
    const round = (value: number): number => roundToDigits(value, HOLE_DIGITS);
    const disc: Hole = { center: [round(x), round(y)], radius: round(NEW_HOLE_RADIUS * scale()) };
    lastTouched = LAST_HOLE;
    model.edit(setHoles([...holes(), disc]));
  };
  const addButton = button({ class: 'chip', part: 'button', 'aria-label': 'Add a hole' }, addHole, 'Add');
  model.subscribe(() => {
    addButton.disabled = holes().length === MAX_HOLES;
  });

  const hint = 'A jump that would land in a hole is drawn again. Drag them on the figure.';
  const element = row(model, { keys: ['hole'], input, hint }, input, addButton);

  addHoleHandles(viewer, {
    isShown: followSection(model, element),
    onChange: (hole, disc) => {
      lastTouched = hole;
      model.edit(setHoles(holes().with(hole, disc)));
    },
  });
  return element;
}
