//! The playground's wasm. It only links the library's exports: as a program it gets link-time optimization, which
//! Cargo skips for a library that is both a `cdylib` and an `rlib`.

use chaos_game as _;

fn main() {}
