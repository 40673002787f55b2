//! The chaos game, exact and fast: a point jumps part of the way to a random vertex, again and again, and a fractal
//! appears.
//!
//! A [`Link`] says what to draw, in the same words as the playground's address bar, and [`render`] draws it.
//! [`export`] writes it to a file, and [`describe`] checks it without drawing.

// Only the playground's wasm uses all of the engine, so that is the build which finds dead code.
#![cfg_attr(not(all(target_arch = "wasm32", feature = "playground")), allow(dead_code, unused_imports))]

mod discover;
mod engine;
mod export;
mod game;
mod paint;
mod picture;
#[cfg(target_arch = "wasm32")]
mod web;

pub use engine::Dimension;
#[cfg(not(target_arch = "wasm32"))]
pub use export::native::{Format, export};
pub use export::png::link_in_png;
pub use game::Error;
pub use game::ifs_file::{IfsEntry, read_ifs};
pub use game::link::Link;
pub use game::presets::{PRESETS, Preset};
#[cfg(not(target_arch = "wasm32"))]
pub use picture::native::{Picture, render};
pub use picture::{Description, describe};
