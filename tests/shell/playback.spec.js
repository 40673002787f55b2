// The player's states, with no browser and no core.
import { expect, test } from '@playwright/test';
import { after, INITIAL, isOutdated, nextTask } from '../../www/player/playback.ts';

const settingsOf = (scene, more = {}) => ({ scene, link: scene, ...more });
const [TRIANGLE, SQUARE] = [settingsOf('n=3'), settingsOf('n=4')];
const MORPH = settingsOf('morph=0.7', { polygon: { morph: 0.7 } });
const WISH = {
  settings: TRIANGLE,
  size: { width: 4, height: 3 },
  seed: 1n,
  morphMs: 0,
  isDarkTheme: false,
  isVisible: true,
};

/** The state once a wish has been opened, played this far, and painted. */
function showing(changes = {}, played = 100, isDone = false) {
  const { scene, settings } = nextTask({ ...WISH, ...changes }, INITIAL);
  return [
    { kind: 'opened', scene },
    { kind: 'accepted', settings, isNewest: true },
    { kind: 'played', played, isDone },
    { kind: 'painted', link: settings.link, isDarkTheme: false },
  ].reduce(after, INITIAL);
}

const next = (state, changes = {}) => nextTask({ ...WISH, ...changes }, state);

test('a picture is opened, played, painted once more when done, and left to rest', () => {
  expect(next(INITIAL)).toMatchObject({ kind: 'open', most: Infinity, scene: { link: 'n=3', width: 4, seed: 1n } });
  expect(next(showing()).kind).toBe('playFlatOut');
  expect(next(after(showing(), { kind: 'played', played: 200, isDone: true })).kind).toBe('paint');
  expect(next(showing({}, 200, true)).kind).toBe('rest');
});

test('nothing is done out of sight, or with no room', () => {
  expect(next(showing(), { isVisible: false })).toBeUndefined();
  expect(next(showing(), { size: undefined })).toBeUndefined();
});

test('a new game, size or seed is played afresh, and a new look is only painted', () => {
  for (const changes of [{ settings: SQUARE }, { size: { width: 4, height: 4 } }, { seed: 2n }]) {
    expect(next(showing(), changes).kind).toBe('open');
    expect(isOutdated({ ...WISH, ...changes }, showing())).toBe(true);
  }
  for (const changes of [{ settings: { ...TRIANGLE, link: 'palette=ink' } }, { isDarkTheme: true }]) {
    for (const isPaused of [false, true]) expect(next(showing(), { ...changes, isPaused }).kind).toBe('paint');
    expect(isOutdated({ ...WISH, ...changes }, showing())).toBe(false);
  }
});

test('a dropped picture is opened again even if the wish goes back to it', () => {
  const dropped = after(showing(), { kind: 'dropped' });
  expect(next(after(dropped, { kind: 'played', played: 5, isDone: true })).kind).toBe('open');
});

test('while a game is refused the last good one goes on, and the refusal ends with the next good one', () => {
  const refused = after(showing(), { kind: 'refused', scene: next(showing(), { settings: SQUARE }).scene });
  expect(next(refused, { settings: SQUARE })).toEqual({ kind: 'playFlatOut', settings: TRIANGLE });
  expect(isOutdated({ ...WISH, settings: SQUARE }, refused)).toBe(false);
  const accepted = (isNewest) => after(refused, { kind: 'accepted', settings: TRIANGLE, isNewest });
  expect(next(accepted(false), { settings: SQUARE }).kind).toBe('playFlatOut');
  expect(next(accepted(true), { settings: SQUARE }).kind).toBe('open');
});

test('a picture that failed is not tried again, until a restart', () => {
  const failed = after(showing(), { kind: 'failed' });
  expect(next(failed)).toBeUndefined();
  expect(next(failed, { seed: 2n }).kind).toBe('open');
});

test('a step holds the picture, goes on without a repaint, and goes back by starting over', () => {
  const at = (step) => ({ settings: { ...TRIANGLE, link: `step=${step}`, step, start: [0, 0], speed: 1 } });
  const state = showing(at(5), 5);
  expect(next(state, at(5)).kind).toBe('rest');
  expect(next(state, at(6)).kind).toBe('playFlatOut');
  expect(next(state, at(4))).toMatchObject({ kind: 'open', most: 4 });
});

test('at a set speed a new game keeps the count, a restart does not, and a calm picture has no speed', () => {
  const [slow, other] = [TRIANGLE, SQUARE].map((settings) => ({ settings: { ...settings, speed: 7 } }));
  expect(next(showing(slow), slow)).toMatchObject({ kind: 'playAtSpeed', speed: 7 });
  expect(next(showing(slow), { ...slow, isPaused: true }).kind).toBe('rest');
  expect(next(showing(slow), other).most).toBe(100);
  expect(next(showing(slow), { ...slow, seed: 2n }).most).toBe(1);
  expect(next(showing(slow), { ...slow, isCalm: true }).kind).toBe('playFlatOut');
});

const SPONGE = settingsOf('solid=cube', { space: { isTraced: true, spin: 0 } });
const drafted = (settings) =>
  after(INITIAL, {
    kind: 'drafted',
    scene: next(INITIAL, { settings }).scene,
    link: settings.link,
    isDarkTheme: false,
  });

test('a lit surface is drafted, and refined only once the wish has stood still', () => {
  const [wish, waited] = [{ settings: SPONGE }, after(drafted(SPONGE), { kind: 'waited' })];
  expect([INITIAL, drafted(SPONGE), waited].map((state) => next(state, wish).kind)).toEqual([
    'draft',
    'wait',
    'refine',
  ]);
  for (const changed of [{ scene: 'camera=1,2' }, { link: 'palette=ink' }])
    expect(next(waited, { settings: { ...SPONGE, ...changed } }).kind).toBe('draft');
  for (const slow of [{ speed: 7 }, { start: [0, 0] }])
    expect(next(INITIAL, { settings: { ...SPONGE, ...slow } }).kind).toBe('open');
});

test('a spinning surface stays a draft, until it is paused', () => {
  const settings = { ...SPONGE, space: { isTraced: true, spin: 15 } };
  expect(next(drafted(settings), { settings }).kind).toBe('rest');
  for (const still of ['isPaused', 'isCalm'])
    expect(next(drafted(settings), { settings, [still]: true }).kind).toBe('wait');
});

test('a morph moves, and fills in where it is paused', () => {
  const [wish, state] = [{ settings: MORPH }, showing({ settings: MORPH })];
  expect(next(state, wish).kind).toBe('moveMorph');
  // Halfway through its ten seconds, it is at the far end.
  expect(next(state, { ...wish, morphMs: 5000 })).toMatchObject({ kind: 'open', scene: { phase: 1 } });
  for (const still of ['isPaused', 'isCalm']) expect(next(state, { ...wish, [still]: true }).kind).toBe('playFlatOut');
});
