//! Checks that what each release offered, and the files that people saved with it, still work.
//!
//! Each release has a folder, named by its commit. A later release adds a folder and changes none.
//! The checks that need a browser are in tests/browser/released.spec.js.
#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

mod records;
mod seeded;
mod table;

mod d68f2db;
// A module's name cannot start with a digit.
#[path = "2e48719/mod.rs"]
mod release_2e48719;
