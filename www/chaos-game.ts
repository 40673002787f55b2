// dist/chaos-game.js. Everything exported here is public, and stays.
export { describe, render } from './engine/api.ts';
