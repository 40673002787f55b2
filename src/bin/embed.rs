//! The wasm inside chaos-game.js: as `playground`, less what only the playground needs.

use chaos_game as _;

fn main() {}
