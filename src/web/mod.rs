//! The wasm's exports, which the TypeScript in www/ imports as `#core`. This is not a public
//! interface.
//!
//! Structured values cross as plain objects. Each has a struct here that derives `Tsify`, from
//! which its TypeScript type is generated. Counts and pixels bypass serde, and cross as typed
//! arrays.

mod box_counting;
mod camera;
mod catalog;
mod colors;
mod description;
mod dive;
mod file_scanner;
mod mandelbrot;
mod picture;
#[cfg(playground)]
mod playground;
mod sequence_files;
mod settings;
mod snapshot;
mod start;
mod step_mode;
mod types;
mod view;
