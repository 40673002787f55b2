//! The chaos game, exact and fast: a point jumps part of the way to a random vertex, again and
//! again, and a fractal appears.
//!
//! A [`Link`] says what to draw, in the same words as the playground's address bar, and [`render`]
//! draws it. [`export`] writes it to a file, and [`describe`] checks it without drawing.

// Every build compiles all modules, and the linker drops what it does not call. The playground
// calls nearly all, so that is the build in which unused code is reported.
#![cfg_attr(not(playground), allow(dead_code, unused_imports))]

// Each module imports only from those above it.
mod math;

mod model;

mod import;

mod link;

mod text;

mod engine;

mod paint;

mod picture;

mod discover;
mod export;

#[cfg(not(native))]
mod web;

pub use engine::Dimension;
pub use export::png_link::link_in_png;
pub use import::file_kind::FileKind;
pub use import::ifs_file::{IfsEntry, looks_like_ifs, read_ifs};
pub use import::maps_file::read_maps;
pub use import::table::{Reading, read_table};
pub use model::presets::{PRESETS, Preset};
pub use model::sequence::SequenceLength;
pub use model::{Error, Link};
pub use picture::{Description, describe};
#[cfg(native)]
pub use {
    export::native::{Format, export, export_warning},
    import::sequence::is_sequence,
    link::sequence_file::read_sequence,
    picture::native::{Picture, render},
};
