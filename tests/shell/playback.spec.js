// The player's states, with no browser and no core.
import { expect, test } from '@playwright/test';
import { isOutdated, nextAction } from '../../www/player/next-action.ts';
import { INITIAL_STATE, reduce } from '../../www/player/state.ts';

const settingsOf = (link, more = {}) => ({ countsId: link, link, dive: 0, ...more });
const [TRIANGLE, SQUARE] = [settingsOf('n=3'), settingsOf('n=4')];
const MORPH = settingsOf('morph=0.7', { polygon: { morph: 0.7 } });
const REQUEST = {
  settings: TRIANGLE,
  size: { width: 4, height: 3 },
  seed: 1n,
  morphMs: 0,
  colorScheme: 'light',
  isVisible: true,
};

/** The state once a request has been opened, played this far, and painted. */
function showing(changes = {}, played = 100, isDone = false) {
  const { scene, settings } = nextAction({ ...REQUEST, ...changes }, INITIAL_STATE);
  return [
    { kind: 'opened', scene },
    { kind: 'accepted', settings, isRequested: true },
    { kind: 'played', played, isDone },
    { kind: 'painted', look: { link: settings.link, colorScheme: 'light' } },
  ].reduce(reduce, INITIAL_STATE);
}

const next = (state, changes = {}) => nextAction({ ...REQUEST, ...changes }, state);

test('a picture is opened, played, painted once more when done, and left idle', () => {
  expect(next(INITIAL_STATE)).toMatchObject({
    kind: 'open',
    maxPoints: Infinity,
    scene: { countsId: 'n=3', width: 4, seed: 1n },
  });
  expect(next(showing()).kind).toBe('playAtFullSpeed');
  expect(next(reduce(showing(), { kind: 'played', played: 200, isDone: true })).kind).toBe('paint');
  expect(next(showing({}, 200, true)).kind).toBe('idle');
});

test('nothing is done out of sight, or with no room', () => {
  expect(next(showing(), { isVisible: false })).toBeUndefined();
  expect(next(showing(), { size: undefined })).toBeUndefined();
});

test('a new game, size or seed is played afresh, and a new look is only painted', () => {
  for (const changes of [{ settings: SQUARE }, { size: { width: 4, height: 4 } }, { seed: 2n }]) {
    expect(next(showing(), changes).kind).toBe('open');
    expect(isOutdated({ ...REQUEST, ...changes }, showing())).toBe(true);
  }
  for (const changes of [{ settings: { ...TRIANGLE, link: 'palette=ink' } }, { colorScheme: 'dark' }]) {
    for (const isPaused of [false, true]) expect(next(showing(), { ...changes, isPaused }).kind).toBe('paint');
    expect(isOutdated({ ...REQUEST, ...changes }, showing())).toBe(false);
  }
});

test('a cancelled picture is opened again even if the request goes back to it', () => {
  const cancelled = reduce(showing(), { kind: 'cancelled' });
  expect(next(reduce(cancelled, { kind: 'played', played: 5, isDone: true })).kind).toBe('open');
});

test('while a game is rejected the last good one goes on, and the rejection ends with the next good one', () => {
  const rejected = reduce(showing(), { kind: 'rejected', scene: next(showing(), { settings: SQUARE }).scene });
  expect(next(rejected, { settings: SQUARE })).toEqual({ kind: 'playAtFullSpeed', settings: TRIANGLE });
  expect(isOutdated({ ...REQUEST, settings: SQUARE }, rejected)).toBe(false);
  const accepted = (isRequested) => reduce(rejected, { kind: 'accepted', settings: TRIANGLE, isRequested });
  expect(next(accepted(false), { settings: SQUARE }).kind).toBe('playAtFullSpeed');
  expect(next(accepted(true), { settings: SQUARE }).kind).toBe('open');
});

test('a picture that failed is not tried again, until a restart', () => {
  const failed = reduce(showing(), { kind: 'failed' });
  expect(next(failed)).toBeUndefined();
  expect(next(failed, { seed: 2n }).kind).toBe('open');
});

test('a step holds the picture, goes on without a repaint, and goes back by starting over', () => {
  const at = (step) => ({ settings: { ...TRIANGLE, link: `step=${step}`, step, start: [0, 0], speed: 1 } });
  const state = showing(at(5), 5);
  expect(next(state, at(5)).kind).toBe('idle');
  expect(next(state, at(6)).kind).toBe('playAtFullSpeed');
  expect(next(state, at(4))).toMatchObject({ kind: 'open', maxPoints: 4 });
});

test('at a set speed a new game keeps the count, a restart does not, and reduced motion ignores the speed', () => {
  const [slow, other] = [TRIANGLE, SQUARE].map((settings) => ({ settings: { ...settings, speed: 7 } }));
  expect(next(showing(slow), slow)).toMatchObject({ kind: 'playAtSpeed', speed: 7 });
  expect(next(showing(slow), { ...slow, isPaused: true }).kind).toBe('idle');
  expect(next(showing(slow), other).maxPoints).toBe(100);
  expect(next(showing(slow), { ...slow, seed: 2n }).maxPoints).toBe(1);
  expect(next(showing(slow), { ...slow, isMotionReduced: true }).kind).toBe('playAtFullSpeed');
});

const SPONGE = settingsOf('solid=cube', { space: { isTraced: true, spin: 0 } });
const drafted = (settings) =>
  reduce(INITIAL_STATE, {
    kind: 'drafted',
    scene: next(INITIAL_STATE, { settings }).scene,
    look: { link: settings.link, colorScheme: 'light' },
  });

test('a lit surface is drafted, and refined only once the request has stopped changing', () => {
  const [request, settled] = [{ settings: SPONGE }, reduce(drafted(SPONGE), { kind: 'settled' })];
  expect([INITIAL_STATE, drafted(SPONGE), settled].map((state) => next(state, request).kind)).toEqual([
    'draft',
    'waitToSettle',
    'refine',
  ]);
  for (const changed of [{ countsId: 'camera=1,2' }, { link: 'palette=ink' }])
    expect(next(settled, { settings: { ...SPONGE, ...changed } }).kind).toBe('draft');
  for (const slow of [{ speed: 7 }, { start: [0, 0] }])
    expect(next(INITIAL_STATE, { settings: { ...SPONGE, ...slow } }).kind).toBe('open');
});

test('a spinning or diving surface stays a draft, until it is paused', () => {
  for (const motion of [{ space: { isTraced: true, spin: 15 } }, { dive: 0.5 }]) {
    const settings = { ...SPONGE, ...motion };
    expect(next(drafted(settings), { settings }).kind).toBe('idle');
    for (const still of ['isPaused', 'isMotionReduced'])
      expect(next(drafted(settings), { settings, [still]: true }).kind).toBe('waitToSettle');
  }
});

test('a morph moves, and fills in where it is paused', () => {
  const [request, state] = [{ settings: MORPH }, showing({ settings: MORPH })];
  expect(next(state, request).kind).toBe('advanceMorph');
  // Halfway through its ten seconds, it is at the far end.
  expect(next(state, { ...request, morphMs: 5000 })).toMatchObject({ kind: 'open', scene: { phase: 1 } });
  for (const still of ['isPaused', 'isMotionReduced'])
    expect(next(state, { ...request, [still]: true }).kind).toBe('playAtFullSpeed');
});

const released = (state) => reduce(state, { kind: 'released' });
const reopened = (state) => reduce(released(state), { kind: 'reopened' });
const afterPlaying = (state, played) => reduce(state, { kind: 'played', played, isDone: false });

test('a released picture is reopened only if it has something to play or to paint', () => {
  const finished = released(showing({}, 100, true));
  expect(next(finished).kind).toBe('idle');
  expect(next(finished, { colorScheme: 'dark' }).kind).toBe('reopen');
  expect(next(reduce(finished, { kind: 'erased' })).kind).toBe('reopen');
  expect(next(finished, { settings: SQUARE }).kind).toBe('open');

  expect(next(released(showing())).kind).toBe('reopen');
  expect(next(released(showing()), { isPaused: true }).kind).toBe('idle');
});

test('a reopened picture plays its points again even if paused, and paints only what improves the canvas', () => {
  const halfway = afterPlaying(reopened(showing()), 50);
  expect(next(halfway, { isPaused: true })).toMatchObject({ kind: 'replay', goal: 100, paints: 'never' });
  expect(next(halfway, { colorScheme: 'dark' })).toMatchObject({ kind: 'replay', paints: 'now' });
  expect(next(reopened(halfway))).toMatchObject({ kind: 'replay', goal: 100 });

  const repainted = reduce(halfway, { kind: 'painted', look: { link: 'n=3', colorScheme: 'light' } });
  expect(next(afterPlaying(repainted, 70))).toMatchObject({ kind: 'replay', paints: 'whenDue' });

  expect(next(afterPlaying(halfway, 100)).kind).toBe('playAtFullSpeed');
  expect(next(afterPlaying(halfway, 100), { isPaused: true }).kind).toBe('idle');
});
