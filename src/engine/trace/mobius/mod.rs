//! Finds the pixels that a limit set touches, by recursive subdivision.
//!
//! As for affine maps, a piece is split until it is small, however deep that is, and only pixels
//! under known points of the set are marked. `cycle` speeds up the way into a cusp.

mod cycle;
mod path;
mod search;

pub use search::limit_set;
