// Remembers a game that the user has left, so that a control can return to it.
import { readSettings, type Settings } from '#core';
import { type Changes, changesForGame, type Model } from './model.ts';

/** Returns a function that gives the changes which restore the last game that passed a test, if any has. */
export function rememberLastGame(model: Model, test: (settings: Settings) => boolean): () => Changes | undefined {
  let last: Settings | undefined;
  model.subscribe(() => {
    if (test(model.settings)) last = model.settings;
  });

  return () => {
    if (!last) return undefined;
    const { fields } = readSettings(last.game);
    const { camera = '', shade = '', view = '' } = last.fields;
    return changesForGame(model.settings, { ...fields, camera, shade, view });
  };
}
