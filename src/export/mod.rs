//! Pictures as files.

#[cfg(exports)]
pub mod ifs;
#[cfg(native)]
pub mod native;
#[cfg(exports)]
pub mod png;
pub mod png_link;
#[cfg(exports)]
pub mod points;
#[cfg(exports)]
pub mod svg;
