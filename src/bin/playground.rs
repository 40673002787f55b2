//! The playground's wasm module, which only links the library's exports. It is a binary because
//! Cargo skips link-time optimization for a library that is both a `cdylib` and an `rlib`.

use chaos_game as _;

fn main() {}
