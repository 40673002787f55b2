//! Pictures as files.

pub mod ifs;
#[cfg(native)]
pub mod native;
pub mod png;
pub mod png_link;
pub mod points;
pub mod svg;
