//! Which pixels the figure touches, with no regard to odds: what `whole` paints under the landings, and the
//! surface that `shade=solid` lights.
//!
//! A pixel's strength is 0 if it is not touched, and otherwise up to 255. Strips of rows are traced on their own, so
//! the result does not depend on who traces which.

mod affine;
mod cloud;
mod envelope;
mod facets;
mod holes;
mod julia;
mod samples;
mod skins;
mod sprites;
pub mod surface;

use std::ops::Range;

pub use affine::affine;
pub use julia::julia;

use super::viewport::Size;

const STRIP_ROWS: u32 = 32;

/// How well a surface is traced.
#[derive(Clone, Copy, PartialEq)]
pub enum SurfaceQuality {
    /// Quick enough to follow a hand.
    Draft,
    /// One sample to a pixel.
    Plain,
    /// Two each way.
    Smooth,
}

/// The strips that hold some rows.
pub fn strips_of(rows: Range<u32>) -> Range<u32> {
    rows.start / STRIP_ROWS..rows.end.div_ceil(STRIP_ROWS)
}

pub fn rows_of(strip: u32, size: Size) -> Range<u32> {
    strip * STRIP_ROWS..((strip + 1) * STRIP_ROWS).min(size.height)
}
