//! The inner loop of counting: sends points through one affine map with SIMD, and counts the pixels
//! that they land in.
//!
//! Its rules:
//! - No branch and no bounds check per point. This is the project's only `unsafe` code.
//! - Every address is within the grid whatever the points are, NaN included. `locator` guarantees
//!   that, and each unchecked access relies on it.
//! - Rounding is the same on every back end (simd128, SSE2 and NEON), and in every band of the
//!   picture.
//! - Whatever runs per point is `#[inline(always)]`. Each loop is in an `#[inline(never)]`
//!   function, so that it has the registers to itself.
#![allow(unsafe_code)]

mod counters;
mod coverage;
mod depth_test;
mod locator;
mod mapping;
mod pipeline;
mod points;
mod scattered;
mod stamp_2d;
mod stamp_3d;
#[cfg(test)]
mod tests;

pub use locator::Clipping;
pub use mapping::{Mapping, Mapping3d};
pub use points::{GROUP_LEN, PointSlice};
pub use scattered::plot_scattered;
pub use stamp_2d::stamp_2d;
pub use stamp_3d::stamp_3d;
