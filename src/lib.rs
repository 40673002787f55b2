//! The chaos game, exact and fast: a point jumps part of the way to a random vertex, again and again, and a fractal
//! appears.
//!
//! A [`Link`] says what to draw, in the same words as the playground's address bar, and [`render`] draws it.

// Some of the engine serves only the page. The wasm32 build still finds what nothing uses.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod engine;
mod game;
mod paint;
mod picture;
#[cfg(target_arch = "wasm32")]
mod web;

pub use game::Error;
pub use game::link::Link;
pub use game::presets::{PRESETS, Preset};
#[cfg(not(target_arch = "wasm32"))]
pub use picture::native::{Picture, render};
