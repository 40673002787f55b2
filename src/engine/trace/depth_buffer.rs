//! A depth buffer (z-buffer): a grid of samples, each with the depth and the tint of the nearest
//! thing that has been drawn there.
//!
//! Both are packed into an integer key, with the depth in fixed point above [`HUE_BITS`] bits of
//! tint. Depth increases toward the viewer, so the depth test keeps the larger key. This is the
//! format of [`depth`], widened to 64 bits so that it has room for any zoom.

use std::ops::Range;

use crate::engine::depth::{self, HUE_BITS};
use crate::engine::tint::Tint;
use crate::math::{Cuboid, Point3};

/// The key of an empty sample. It is behind everything, but not so far that a difference overflows.
pub const EMPTY: i64 = i64::MIN / 2;
/// The bits of a key that hold its tint.
pub const TINT_MASK: i64 = (1 << HUE_BITS) - 1;

/// Coordinates and depths are all measured in samples.
pub struct DepthBuffer {
    pub width: usize,
    pub height: usize,
    /// Row by row.
    pub keys: Vec<i64>,
    /// The number of fixed-point steps in a depth of 1.
    pub scale: f64,
}

/// A rectangle of samples.
pub struct Footprint {
    pub columns: Range<usize>,
    pub rows: Range<usize>,
}

impl DepthBuffer {
    pub fn new(width: usize, height: usize, scale: f64) -> Self {
        Self {
            width,
            height,
            keys: vec![EMPTY; width * height],
            scale,
        }
    }

    /// The finest scale at which every depth in `bounds` fits in a key.
    pub fn scale_for(bounds: Cuboid) -> f64 {
        /// With the tint's bits, this many steps stay well short of [`EMPTY`].
        const MAX_STEPS: f64 = 2e15;

        let max_depth = bounds.center.z.abs() + bounds.half_size.z;
        depth::MAX_STEPS_PER_PIXEL.min(MAX_STEPS / max_depth)
    }

    pub fn depth_at(&self, column: usize, row: usize) -> f64 {
        self.depth_of(self.keys[row * self.width + column])
    }

    /// `None` if the buffer is empty.
    pub fn nearest_depth(&self) -> Option<f64> {
        match *self.keys.iter().max()? {
            EMPTY => None,
            key => Some(self.depth_of(key)),
        }
    }

    /// Whether a box overlaps the buffer in x and y.
    pub fn intersects(&self, Cuboid { center, half_size }: Cuboid) -> bool {
        let half_width = self.width as f64 / 2.0;
        let half_height = self.height as f64 / 2.0;
        (center.x - half_width).abs() < half_size.x + half_width
            && (center.y - half_height).abs() < half_size.y + half_height
    }

    /// The samples under a box, which must intersect the buffer.
    pub fn footprint(&self, Cuboid { center, half_size }: Cuboid) -> Footprint {
        let span = |center: f64, half_size: f64, len: usize| {
            // The cast clamps a negative number to 0.
            let first = (center - half_size) as usize;
            let last = ((center + half_size) as usize).min(len - 1);
            first..last + 1
        };
        Footprint {
            columns: span(center.x, half_size.x, self.width),
            rows: span(center.y, half_size.y, self.height),
        }
    }

    /// Whether all of a box is behind what has been drawn. It must intersect the buffer.
    pub fn occludes(&self, bounds: Cuboid) -> bool {
        let front = self.untinted_key(front_of(bounds));
        let Footprint { columns, mut rows } = self.footprint(bounds);
        rows.all(|row| {
            let row_start = row * self.width;
            let keys = &self.keys[row_start + columns.start..row_start + columns.end];
            keys.iter().all(|&key| key >= front)
        })
    }

    /// Writes a sample, without a depth test.
    pub fn set(&mut self, column: usize, row: usize, depth: f64, tint: Tint) {
        self.keys[row * self.width + column] = self.untinted_key(depth) | tint_bits(tint);
    }

    /// Draws another buffer of the same scale, in one tint and with a depth test. It is moved by
    /// `offset`, whose x and y are rounded to whole samples.
    pub fn blit(&mut self, source: &Self, offset: Point3, tint: Tint) {
        let left = offset.x.round() as isize;
        let top = offset.y.round() as isize;
        let columns = clip(left, source.width, self.width);
        let rows = clip(top, source.height, self.height);
        if columns.is_empty() {
            return;
        }

        let key_offset = self.untinted_key(offset.z) | tint_bits(tint);
        for row in rows {
            let source_start = (row - top) * source.width as isize + columns.start - left;
            let target_start = row * self.width as isize + columns.start;
            let source_keys = &source.keys[source_start as usize..];
            let target_keys = &mut self.keys[target_start as usize..][..columns.len()];
            for (target, &key) in target_keys.iter_mut().zip(source_keys) {
                let moved = if key == EMPTY {
                    EMPTY
                } else {
                    (key & !TINT_MASK) + key_offset
                };
                *target = moved.max(*target);
            }
        }
    }

    fn untinted_key(&self, depth: f64) -> i64 {
        ((depth * self.scale) as i64) << HUE_BITS
    }

    fn depth_of(&self, key: i64) -> f64 {
        (key >> HUE_BITS) as f64 / self.scale
    }
}

/// The low bits of a key that has this tint.
pub fn tint_bits(tint: Tint) -> i64 {
    tint.wheel_index(1) as i64
}

/// The depth of the side of a box that faces the viewer.
pub fn front_of(bounds: Cuboid) -> f64 {
    bounds.center.z + bounds.half_size.z
}

/// The part of `start..start + len` that is within `0..limit`.
fn clip(start: isize, len: usize, limit: usize) -> Range<isize> {
    start.max(0)..(start + len as isize).min(limit as isize)
}
