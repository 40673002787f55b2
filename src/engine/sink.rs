//! Where played points go.

use std::ops::Range;

use super::tint::Tint;
use crate::math::{Affine, Point};
use crate::math::{Affine3, Point3};

/// Cells at the end of a grid that take the points which miss it.
pub const SPARE_CELLS: usize = 8;

/// Positions are in the whole picture's pixels.
pub trait PointSink {
    /// The rows that are wanted. Points that are sure to miss them need not be played.
    fn rows(&self) -> Range<u32>;

    /// Lands points through a map, in f64. `tint` takes a point's index.
    fn add_points(&mut self, points: &[Point], map: &Affine, tint: &dyn Fn(usize) -> Tint);

    /// The same in space, where the map also gives a depth in pixels, toward the viewer from the figure's middle.
    fn add_points_3d(&mut self, points: &[Point3], map: &Affine3, tint: &dyn Fn(usize) -> Tint);

    /// The cells themselves, for counting this many landings directly. `None` where each point is wanted.
    fn grid(&mut self, _landings: usize) -> Option<Grid<'_>> {
        None
    }
}

/// For the points that a play passes over after a leap.
pub struct NullSink;

impl PointSink for NullSink {
    fn rows(&self) -> Range<u32> {
        // Far below any picture, since a piece may reach a little outside it.
        1 << 30..1 << 30
    }

    fn add_points(&mut self, _: &[Point], _: &Affine, _: &dyn Fn(usize) -> Tint) {}

    fn add_points_3d(&mut self, _: &[Point3], _: &Affine3, _: &dyn Fn(usize) -> Tint) {}
}

/// Some rows of counts. Misses go to the last `SPARE_CELLS` cells, which are no pixel's.
pub struct Grid<'a> {
    pub counts: &'a mut [u32],
    /// These three are as long as `cells`, or empty.
    pub tints: &'a mut [u64],
    pub coverage_masks: &'a mut [u16],
    pub depths: &'a mut [u32],
    /// Steps of depth to a pixel.
    pub depth_scale: f64,
    pub stride: i32,
    pub width: i32,
    pub top: i32,
    pub height: i32,
    /// Whether a cell may be so full that an increment must be checked.
    pub may_saturate: bool,
}

#[inline(always)]
pub fn add_tinted(cell: &mut u32, sum: &mut u64, tint: Tint) {
    if *cell < Tint::MAX_SUMMED {
        *cell += 1;
        *sum += tint.0;
    } else {
        *cell = cell.saturating_add(1);
    }
}
