//! The chaos game, exact and fast: a point jumps part of the way to a random vertex, again and again, and a fractal
//! appears.
//!
//! A [`Link`] says what to draw, in the same words as the playground's address bar, and [`render`] draws it.
//! [`export`] writes it to a file, and [`describe`] checks it without drawing.

#[cfg(site)]
mod discover;
mod engine;
mod export;
mod game;
mod paint;
mod picture;
#[cfg(site)]
mod web;

pub use engine::Dimension;
#[cfg(native)]
pub use export::native::{Format, export, export_warning};
pub use export::png_link::link_in_png;
pub use game::Error;
pub use game::ifs_file::{IfsEntry, looks_like_ifs, read_ifs};
pub use game::link::Link;
pub use game::presets::{PRESETS, Preset};
pub use game::sequence::SequenceLength;
#[cfg(native)]
pub use game::sequence::{native::read_sequence, read::is_sequence};
pub use game::table::{Reading, read_table};
#[cfg(native)]
pub use picture::native::{Picture, render};
pub use picture::{Description, describe};
