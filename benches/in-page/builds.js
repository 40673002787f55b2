// Loads chaos-game.js from the current build and, if one is served, from a baseline build. Runs in the page.

const BASELINE_URL = '/baseline/chaos-game.js';

/** Each build's exports. Builds share no workers and no wasm module. */
export const builds = { current: await import('/some/folder/chaos-game.js') };

const baselineResponse = await fetch(BASELINE_URL, { method: 'HEAD' });
if (baselineResponse.ok) builds.baseline = await import(BASELINE_URL);
