//! The wasm module inside chaos-game.js. It is like `playground.rs`, but is built without the
//! exports that only the playground needs.

use chaos_game as _;

fn main() {}
