//! Writes pictures, points and maps as files. `native` serves the library and the command line. The
//! playground calls the other modules directly, and renders its PNGs in its own workers.

pub mod hits;
pub mod ifs;
#[cfg(native)]
pub mod native;
pub mod png;
pub mod png_link;
pub mod points;
pub mod svg;
