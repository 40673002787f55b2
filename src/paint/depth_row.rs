//! Compares the depths in a row with those of nearby pixels, four pixels at a time. Ambient
//! occlusion and cast shadows are both computed from such comparisons.

use std::ops::Range;

use bytemuck::cast;
use wide::{f32x4, i32x4};

use crate::engine::depth::HUE_BITS;
use crate::engine::{Counts, PointSink, Size};
use crate::math::Point;

/// The depth keys (see [`crate::engine::depth`]) of four adjacent pixels.
pub type KeyGroup = [u32; 4];

/// The largest distance, in pixels, at which one part of a surface can shade another.
pub fn shadow_reach(size: Size) -> u32 {
    (size.shorter_side() / 13.0).clamp(2.0, 240.0) as u32
}

/// The position of a neighbor relative to the pixel that is being shaded.
#[derive(Clone, Copy)]
pub struct Offset {
    pub dx: i32,
    pub dy: i32,
    /// In pixels.
    distance: f32,
}

impl Offset {
    /// Returns `count` offsets, at distances from 1 to [`shadow_reach`]. `degrees` gives the
    /// direction for each index.
    pub fn pattern(count: usize, size: Size, degrees: impl Fn(f64) -> f64) -> Vec<Self> {
        let reach = f64::from(shadow_reach(size));
        let offset = |index: usize| {
            // A fractal has detail at every scale, so short distances are sampled more densely.
            let t = (index as f64 + 0.5) / count as f64;
            let distance = 1.0 + (reach - 1.0) * t * t;
            Self::nearest_to(Point::from_degrees(degrees(index as f64)) * distance)
        };
        (0..count).map(offset).collect()
    }

    fn nearest_to(exact: Point) -> Self {
        let rounded = Point::new(exact.x.round(), exact.y.round());
        Self {
            dx: rounded.x as i32,
            dy: rounded.y as i32,
            distance: rounded.length() as f32,
        }
    }

    pub fn opposite(self) -> Self {
        Self {
            dx: -self.dx,
            dy: -self.dy,
            ..self
        }
    }
}

/// A row of depth keys that is being shaded, with access to the rows around it.
pub struct DepthRow<'a> {
    counts: &'a Counts,
    row: u32,
    pub keys: &'a [u32],
    /// The columns from the first non-empty pixel to the last.
    pub occupied: Range<usize>,
    /// The number of depth steps in the length of one pixel.
    pub steps_per_pixel: f32,
}

impl<'a> DepthRow<'a> {
    /// Returns `None` if the row is empty.
    pub fn new(counts: &'a Counts, row: u32, steps_per_pixel: f32) -> Option<Self> {
        let keys = counts.depth_keys(row);
        let first = keys.iter().position(|&key| key != 0)?;
        let last = keys.iter().rposition(|&key| key != 0)?;
        Some(Self {
            counts,
            row,
            keys,
            occupied: first..last + 1,
            steps_per_pixel,
        })
    }

    /// The occupied columns that have a neighbor at each of `offsets`, as a whole number of groups
    /// of four. Returns `None` if there is no such group.
    pub fn columns_with_neighbors(&self, offsets: &[Offset]) -> Option<Range<usize>> {
        let width = self.keys.len();
        let mut start = self.occupied.start;
        // Three more columns make up for rounding down to whole groups, except at the border.
        let mut end = (self.occupied.end + 3).min(width);

        for offset in offsets {
            let neighbor_row = self.row.checked_add_signed(offset.dy)?;
            if !self.counts.rows().contains(&neighbor_row) {
                return None;
            }
            let margin = offset.dx.unsigned_abs() as usize;
            if offset.dx < 0 {
                start = start.max(margin);
            } else {
                end = end.min(width.saturating_sub(margin));
            }
        }

        match end.saturating_sub(start) / 4 {
            0 => None,
            groups => Some(start..start + 4 * groups),
        }
    }

    /// The keys of `columns`, which must come from [`Self::columns_with_neighbors`].
    pub fn groups(&self, columns: &Range<usize>) -> &'a [KeyGroup] {
        self.keys[columns.clone()].as_chunks().0
    }

    /// Like [`Self::groups`], for the neighbors of those pixels at `offset`.
    pub fn neighbor_groups(&self, columns: &Range<usize>, offset: Offset) -> &'a [KeyGroup] {
        let keys = self
            .counts
            .depth_keys(self.row.wrapping_add_signed(offset.dy));
        let start = columns.start.wrapping_add_signed(offset.dx as isize);
        keys[start..][..columns.len()].as_chunks().0
    }

    /// The factor that converts a result of [`heights_above`] to a slope, for neighbors at
    /// `offset`.
    pub fn slope_per_step(&self, offset: Offset) -> f32x4 {
        f32x4::splat(1.0 / (offset.distance * self.steps_per_pixel))
    }
}

/// How much nearer to the viewer each neighbor is than its pixel, in depth steps. An empty neighbor
/// counts as very far away.
pub fn heights_above(pixels: KeyGroup, neighbors: KeyGroup) -> f32x4 {
    let pixels: i32x4 = cast(pixels);
    let neighbors: i32x4 = cast(neighbors);
    let is_empty = neighbors.simd_eq(i32x4::ZERO);
    let differences = is_empty.select(i32x4::splat(i32::MIN), neighbors - pixels);
    f32x4::from_i32x4(differences >> HUE_BITS)
}
