//! The [`PointSink`] trait, which receives the points that a sampler generates.

use std::ops::Range;

use super::tint::Tint;
use crate::math::{Affine, Affine3, Point, Point3};

/// The number of extra cells at the end of a [`Grid`]. Points that miss the grid are counted there,
/// to avoid a branch.
pub const SPARE_CELLS: usize = 8;

/// Receives points. Pixel coordinates are those of the whole picture, even if the sink wants only
/// some of its rows.
pub trait PointSink {
    /// The rows that it wants. A sampler may skip points that are sure to miss them.
    fn rows(&self) -> Range<u32>;

    /// Adds points, which `map` takes to pixels. `tint` gives the tint of the point at an index.
    fn add_points(&mut self, points: &[Point], map: &Affine, tint: &dyn Fn(usize) -> Tint);

    /// Adds 3D points. The z that `map` gives is in pixels, from the figure's center toward the
    /// viewer.
    fn add_points_3d(&mut self, points: &[Point3], map: &Affine3, tint: &dyn Fn(usize) -> Tint);

    /// Direct access to the cells, for counting up to `point_count` points. `None` if the sink
    /// needs each point.
    fn grid(&mut self, _point_count: usize) -> Option<Grid<'_>> {
        None
    }
}

/// Discards all points. It takes those between the position that a seek reaches and the one that
/// was asked for.
pub struct NullSink;

impl PointSink for NullSink {
    fn rows(&self) -> Range<u32> {
        // An empty range is not enough, since a piece could span it. No piece extends this far
        // below the picture.
        const DISTANT_ROW: u32 = 1 << 30;
        DISTANT_ROW..DISTANT_ROW
    }

    fn add_points(&mut self, _: &[Point], _: &Affine, _: &dyn Fn(usize) -> Tint) {}

    fn add_points_3d(&mut self, _: &[Point3], _: &Affine3, _: &dyn Fn(usize) -> Tint) {}
}

/// Where the pixels of a band are in memory. The address of a pixel is
/// `(row - top) * stride + column`.
#[derive(Clone, Copy)]
pub struct GridLayout {
    pub width: i32,
    pub height: i32,
    /// The band's first row in the picture.
    pub top: i32,
    /// More than the width. Points that miss a row may be counted in the padding after it.
    pub stride: i32,
    /// Includes the [`SPARE_CELLS`].
    pub cell_count: usize,
}

/// Mutable access to a band's per-pixel data. Each slice has an element for every cell, or is empty
/// if it is not kept.
pub struct Grid<'a> {
    pub layout: GridLayout,
    pub counts: &'a mut [u32],
    /// If these are kept, scattered points should be counted here, and only overflows in `counts`.
    pub byte_counters: &'a mut [u8],
    pub tint_sums: &'a mut [u64],
    pub coverage_masks: &'a mut [u16],
    pub depth_keys: &'a mut [u32],
    pub depth_steps_per_pixel: f64,
    /// Whether a count may be so near `u32::MAX` that increments must saturate.
    pub may_saturate: bool,
}
