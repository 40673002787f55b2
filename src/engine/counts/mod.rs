//! The accumulation buffer: the number of points in each pixel of a band, and other per-pixel data.

mod accumulate;
pub mod allocate;
mod buffer;
mod locate;
mod merge;
mod planes;

pub use buffer::Counts;
pub use planes::Planes;
