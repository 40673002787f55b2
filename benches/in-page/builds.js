// Loads chaos-game.js from the current build and, if one is served, from a baseline build. Runs in the page.

const URLS = { current: '/some/folder/chaos-game.js', baseline: '/baseline/chaos-game.js' };

/** Each build's exports. Builds share no workers and no wasm module. */
export const builds = { current: await import(URLS.current) };

const baselineResponse = await fetch(URLS.baseline, { method: 'HEAD' });
if (baselineResponse.ok) builds.baseline = await import(URLS.baseline);

/** A second instance of a build, with workers of its own. */
export function loadCopy(name) {
  return import(`${URLS[name]}?copy`);
}
