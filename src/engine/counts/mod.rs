//! The accumulation buffer: the number of points in each pixel of a band, and other per-pixel data.

mod accumulate;
mod allocate;
mod buffer;
mod locate;
mod merge;
mod planes;

#[allow(
    unused_imports,
    reason = "only native builds use it outside this module"
)]
pub use allocate::zeroed;
pub use buffer::Counts;
pub use planes::Planes;
